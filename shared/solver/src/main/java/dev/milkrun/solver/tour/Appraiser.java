package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.schedule.Scheduler;

/** Prices a sequence from nothing, with the exact scheduler. It is the slow twin of a tour's running summaries. */
public final class Appraiser {
    public final Scheduler scheduler;
    private final Cargo cargo;
    private final Surcharges surcharges;

    public Appraiser(Instance instance) {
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
        return sequence.vehicle.tariff.ofDistance(sequence.ticks) + scheduler.price(sequence) + surcharges.total();
    }

    /** The cost, or infinity when the sequence is also overloaded or has too many orders. */
    public double soundCost(Sequence sequence) {
        return sequence.orders > sequence.vehicle.maxOrders || overload(sequence) > 0
                ? Double.POSITIVE_INFINITY
                : cost(sequence);
    }
}
