package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Units;
import java.time.Duration;

/** A route stays within its caps on orders, time, driving and distance. */
final class LimitCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        RouteLimits limits = trip.route().limits();
        RouteTotals totals = RouteTotals.of(trip.problem(), trip.itinerary());
        if (totals.orderCount() > limits.orderCount()) {
            faults.add(
                    Constraint.ORDER_COUNT,
                    "exceeds MaxOrderCount by " + Units.counted(totals.orderCount() - limits.orderCount(), "order"));
        }
        Duration totalTime = limits.totalTime();
        if (totalTime != null && trip.tolerance().exceeds(totals.totalTime(), totalTime)) {
            faults.add(
                    Constraint.TOTAL_TIME,
                    "exceeds MaxTotalTime by " + Faults.span(totals.totalTime().minus(totalTime)));
        }
        Duration travelTime = limits.travelTime();
        if (travelTime != null && trip.tolerance().exceeds(totals.travelTime(), travelTime)) {
            faults.add(
                    Constraint.TRAVEL_TIME,
                    "exceeds MaxTotalTravelTime by "
                            + Faults.span(totals.travelTime().minus(travelTime)));
        }
        Double meters = limits.meters();
        if (meters != null && totals.meters() > meters + trip.tolerance().meters()) {
            faults.add(
                    Constraint.DISTANCE,
                    "exceeds MaxTotalDistance by "
                            + Faults.distance(trip.problem().units(), totals.meters() - meters));
        }
    }
}
