package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Features;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;

/**
 * PenaltyWeights a changed route in constant time, from a head of the route, the nodes that follow it and a tail. The price is
 * exact where {@link Features#spansAreExact()}. Elsewhere it ranks the moves that the scheduler then prices.
 */
public final class InsertionEvaluator {
    private final boolean windows;
    private final boolean softWindows;
    private final boolean cargoTimes;
    private final double latenessWeight;
    private final DurationSegment allowed = new DurationSegment();
    private final DurationSegment punctual;
    private final DurationSegment moment = new DurationSegment();

    double cost;
    long warp;
    long duration;

    public InsertionEvaluator(Instance instance) {
        windows = instance.features.windows();
        softWindows = instance.features.softWindows();
        cargoTimes = instance.features.cargoTimes();
        latenessWeight = instance.weights.lateness();
        punctual = softWindows ? new DurationSegment() : allowed;
    }

    /** Begins with a route's nodes through a position, and one more. */
    public void start(WorkingRoute route, int through, long drive, Node node) {
        if (windows) {
            allowed.join(route.allowed.head(through), drive, node.allowed);
        }
        if (softWindows) {
            punctual.join(route.punctual.head(through), drive, node.punctual);
        }
    }

    /** Becomes another quote's nodes, or its own, and one more. */
    public void extend(InsertionEvaluator from, long drive, Node node) {
        if (windows) {
            allowed.join(from.allowed, drive, node.allowed);
        }
        if (softWindows) {
            punctual.join(from.punctual, drive, node.punctual);
        }
    }

    /** The warp so far, which nothing that follows can undo. */
    public long warpSoFar() {
        return allowed.warp;
    }

    /** Ends with a route's nodes from a position on. */
    public void finish(WorkingRoute route, long drive, int from) {
        if (windows) {
            allowed.join(allowed, drive, route.allowed.tail(from));
        }
        if (softWindows) {
            punctual.join(punctual, drive, route.punctual.tail(from));
        }
    }

    /** What a finished quote adds to the route's price, given what it adds to the route's totals. */
    public double added(WorkingRoute route, Job job, long driving, long ticks, long service, PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        if (sequence.driving + driving > vehicle.maxDriving || sequence.ticks + ticks > vehicle.maxTicks) {
            return Double.POSITIVE_INFINITY;
        }
        if (cargoTimes) {
            confine(Math.max(route.inbound, job.inbound), Math.min(route.outbound, job.outbound));
        }
        appraise(route, sequence.driving + driving + sequence.service + service, sequence.ticks + ticks);
        return cost - route.quoted + (double) (warp - route.warp) * penalties.warp();
    }

    /** PenaltyWeights a route as it stands. */
    void of(WorkingRoute route) {
        Sequence sequence = route.sequence;
        if (windows) {
            allowed.copy(route.allowed.head(sequence.size - 1));
            punctual.copy(route.punctual.head(sequence.size - 1));
        }
        if (cargoTimes) {
            confine(route.inbound, route.outbound);
        }
        appraise(route, sequence.driving + sequence.service, sequence.ticks);
    }

    private void confine(long inbound, long outbound) {
        moment.set(0, inbound, Window.NEVER);
        allowed.join(moment, 0, allowed);
        moment.set(0, -Window.NEVER, outbound);
        allowed.join(allowed, 0, moment);
    }

    private void appraise(WorkingRoute route, long work, long ticks) {
        Vehicle vehicle = route.sequence.vehicle;
        long least = work + route.breakTime;
        duration = least + DurationSegment.positive(punctual.duration - least);
        warp = allowed.warp
                + DurationSegment.positive(
                        least + DurationSegment.positive(allowed.duration - least) - vehicle.maxDuration);
        cost = vehicle.rates.ofDistance(ticks)
                + vehicle.rates.ofTime(duration, route.unpaid)
                + (double) DurationSegment.positive(punctual.warp - allowed.warp) * latenessWeight;
    }
}
