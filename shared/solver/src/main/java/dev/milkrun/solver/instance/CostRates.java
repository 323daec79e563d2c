package dev.milkrun.solver.instance;

import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.RouteCosts;

/**
 * What a used route costs, in the solver's units.
 *
 * @param perSquaredMilli the balance penalty on the route's total time. Squares are least when the work is even, and
 *     unlike a spread they never reward padding a short route
 */
public record CostRates(
        double fixed,
        double perTick,
        double perMilli,
        long overtimeAfter,
        double perOvertimeMilli,
        double perSquaredMilli) {
    public static final CostRates FREE = new CostRates(0, 0, 0, Window.NEVER, 0, 0);

    static CostRates of(RouteCosts costs, LegMatrix legs, double perSquaredMilli) {
        double hour = DurationUnit.HOURS.millis();
        return new CostRates(
                costs.fixed(),
                costs.perKilometer() * legs.metersPerTick() / 1000,
                costs.perHour() / hour,
                TimeBase.limit(costs.overtimeAfter()),
                costs.perOvertimeHour() / hour,
                perSquaredMilli);
    }

    public double ofTime(long duration, long unpaid) {
        long paid = duration - unpaid;
        long overtime = DurationSegment.positive(paid - overtimeAfter);
        return (double) (paid - overtime) * perMilli
                + (double) overtime * perOvertimeMilli
                + perSquaredMilli * (double) duration * (double) duration;
    }

    /** The part of the cost that the schedule does not change. */
    public double ofDistance(long ticks) {
        return fixed + (double) ticks * perTick;
    }

    public double leastPerMilli() {
        return overtimeAfter == Window.NEVER ? perMilli : Math.min(perMilli, perOvertimeMilli);
    }
}
