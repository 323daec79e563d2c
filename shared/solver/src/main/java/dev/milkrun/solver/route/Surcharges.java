package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;

/**
 * The penalties that depend on which orders a route takes and not on their sequence: soft zones and clustering. Scatter
 * is the orders' root-mean-square distance from their middle, times their number, which sums give in constant time.
 */
public final class Surcharges {
    private final Job[] jobs;
    private final double scatterWeight;
    private final boolean any;
    private double zone;
    private int count;
    private double east;
    private double north;
    private double squares;
    private double scatter;

    Surcharges(Instance instance) {
        jobs = instance.jobs;
        scatterWeight = instance.weights.scatter();
        any = instance.features.surcharges();
    }

    void refresh(Sequence sequence) {
        if (!any) {
            return;
        }
        zone = 0;
        count = 0;
        east = 0;
        north = 0;
        squares = 0;
        for (int at = 1; at < sequence.size - 1; at++) {
            Node node = sequence.nodes[at];
            if (node.isOrder()) {
                Job.Call call = jobs[node.job].callOf(node);
                zone += node.kind == Node.Kind.PAIR_SECOND ? 0 : sequence.vehicle.surcharge(jobs[node.job]);
                count++;
                east += call.east();
                north += call.north();
                squares += call.east() * call.east() + call.north() * call.north();
            }
        }
        scatter = scatter(count, east, north, squares);
    }

    double total() {
        return zone + scatter;
    }

    /** What taking a job adds: infinite when the vehicle may not take it. */
    public double added(Vehicle vehicle, Job job) {
        double added = vehicle.surcharge(job);
        if (scatterWeight == 0) {
            return added;
        }
        double x = east;
        double y = north;
        double sum = squares;
        for (Job.Call call : job.calls) {
            x += call.east();
            y += call.north();
            sum += call.east() * call.east() + call.north() * call.north();
        }
        return added + scatter(count + job.calls.length, x, y, sum) - scatter;
    }

    private double scatter(int orders, double x, double y, double sum) {
        return scatterWeight * Math.sqrt(Math.max(0, orders * sum - x * x - y * y));
    }
}
