package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.schedule.Scheduler;

/** PenaltyWeights a sequence from nothing, with the exact scheduler. It is the slow twin of a route's running summaries. */
public final class RouteEvaluator {
    public final Scheduler scheduler;
    private final Cargo cargo;
    private final Surcharges surcharges;

    public RouteEvaluator(Instance instance) {
        scheduler = new Scheduler(instance);
        cargo = Cargo.of(instance);
        surcharges = new Surcharges(instance);
    }

    public double overload(Sequence sequence) {
        cargo.refresh(sequence);
        return cargo.overload();
    }

    /** Cost and penalties, whatever the load; infinite when a rule of time or distance is broken. */
    public double cost(Sequence sequence) {
        if (sequence.orders == 0) {
            return 0;
        }
        if (sequence.exceedsDrivingLimits()) {
            return Double.POSITIVE_INFINITY;
        }
        surcharges.refresh(sequence);
        return sequence.vehicle.rates.ofDistance(sequence.ticks) + scheduler.price(sequence) + surcharges.total();
    }

    /** The cost, or infinity when the sequence is also overloaded or has too many orders. */
    public double feasibleCost(Sequence sequence) {
        return sequence.orders > sequence.vehicle.maxOrders || overload(sequence) > 0
                ? Double.POSITIVE_INFINITY
                : cost(sequence);
    }
}
