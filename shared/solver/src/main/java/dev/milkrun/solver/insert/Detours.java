package dev.milkrun.solver.insert;

import static dev.milkrun.solver.instance.DurationSegment.positive;
import static dev.milkrun.solver.instance.LegMatrix.millis;
import static dev.milkrun.solver.instance.LegMatrix.ticks;

import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.WorkingRoute;

/** The least that one order of a pair adds to a route's value on each leg, by its own detour and the lateness that it causes. */
final class Detours {
    private static final double HOPELESS = Double.POSITIVE_INFINITY;

    private final boolean windows;
    private double[] least = new double[0];

    /** The first and last positions that it could follow. */
    int first;

    int last;

    Detours(Instance instance) {
        windows = instance.features.windows();
    }

    double after(int position) {
        return position < first || position > last ? HOPELESS : least[position];
    }

    /** Measures the legs that leave a range of positions, and returns the lowest figure. */
    double measure(WorkingRoute route, Node order, int from, int to, double perLateMilli) {
        Sequence sequence = route.sequence;
        if (sequence.size > least.length) {
            least = new double[2 * sequence.size];
        }
        first = from;
        last = to;
        LegMatrix legs = sequence.vehicle.legs;
        double lowest = HOPELESS;
        for (int at = from; at <= to; at++) {
            long in = legs.arriving(sequence.points[at], order.point);
            long out = legs.leaving(order.point, sequence.points[at + 1]);
            least[at] = leastCost(route, at, in, 0, out)
                    + (windows ? (double) lateness(route, at, in, order, out) * perLateMilli : 0);
            lowest = Math.min(lowest, least[at]);
        }
        return lowest;
    }

    /** Of up to three legs, in place of the one that leaves a position. Waiting can absorb a detour's time. */
    static double leastCost(WorkingRoute route, int at, long in, long between, long out) {
        CostRates rates = route.sequence.vehicle.rates;
        long old = route.sequence.legs[at];
        return (double) (ticks(in) + ticks(between) + ticks(out) - ticks(old)) * rates.perTick()
                + route.leastForDriving(millis(in) + millis(between) + millis(out) - millis(old));
    }

    /** Beyond what the route has already: at the order itself, and at the stops after it. */
    private static long lateness(WorkingRoute route, int at, long in, Node order, long out) {
        Vehicle vehicle = route.sequence.vehicle;
        long arrives = route.allowed.earliestLeave(at) + vehicle.quickest(in);
        long late = positive(arrives - order.allowed.latest);
        long leaves = arrives - late + positive(order.allowed.earliest - arrives) + order.service;
        return positive(
                late + positive(leaves + vehicle.quickest(out) - route.allowed.latestBegin(at + 1)) - route.warp);
    }
}
