package dev.milkrun.model;

import java.time.Duration;
import java.util.List;

/** What a used route adds up to. */
public record RouteTotals(
        int orderCount,
        double fixedCost,
        double regularTimeCost,
        double overtimeCost,
        double distanceCost,
        Duration totalTime,
        Duration travelTime,
        double meters,
        Duration orderServiceTime,
        Duration breakTime,
        Duration waiting,
        Duration lateness,
        int renewalCount,
        Duration renewalServiceTime) {

    public static RouteTotals of(Problem problem, Itinerary itinerary) {
        Route route = problem.routes().get(itinerary.route());
        RouteCosts costs = route.costs();
        List<Stop> stops = itinerary.stops();
        List<Stop> orders = itinerary.stopsOf(Stop.Kind.ORDER);
        List<Stop> breaks = itinerary.stopsOf(Stop.Kind.BREAK);
        List<Stop> unpaid = breaks.stream()
                .filter(stop -> !route.breaks().get(stop.index()).paid())
                .toList();
        Duration total = Duration.between(itinerary.start(), itinerary.end());
        Duration paid = total.minus(Stop.sum(unpaid, Stop::serviceTime));
        Duration overtimeAfter = costs.overtimeAfter();
        Duration regular = overtimeAfter != null && overtimeAfter.compareTo(paid) < 0 ? overtimeAfter : paid;
        double meters = stops.stream().mapToDouble(Stop::meters).sum();
        return new RouteTotals(
                orders.size(),
                costs.fixed(),
                DurationUnit.HOURS.amountOf(regular) * costs.perHour(),
                DurationUnit.HOURS.amountOf(paid.minus(regular)) * costs.perOvertimeHour(),
                DistanceUnit.KILOMETERS.amountOf(meters) * costs.perKilometer(),
                total,
                Stop.sum(stops, Stop::travelTime),
                meters,
                Stop.sum(orders, Stop::serviceTime),
                Stop.sum(breaks, Stop::serviceTime),
                Stop.sum(stops, Stop::waiting),
                Stop.sum(stops, Stop::lateness),
                itinerary.renewals().size(),
                Stop.sum(itinerary.renewals(), Stop::serviceTime));
    }

    public double cost() {
        return fixedCost + regularTimeCost + overtimeCost + distanceCost;
    }
}
