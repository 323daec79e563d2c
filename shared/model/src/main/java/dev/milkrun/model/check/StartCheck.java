package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A route starts within its start times and once its goods are in, and ends before they must go out. */
final class StartCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Instant start = trip.itinerary().start();
        Instant end = trip.itinerary().end();
        Route route = trip.route();
        overrun(trip, route.earliestStart(), start)
                .ifPresent(span ->
                        faults.add(Constraint.TIME_WINDOW, "starts %s before its EarliestStartTime".formatted(span)));
        overrun(trip, start, route.latestStart())
                .ifPresent(span ->
                        faults.add(Constraint.TIME_WINDOW, "starts %s after its LatestStartTime".formatted(span)));
        overrun(trip, end, trip.problem().firstStart().plus(Problem.HORIZON))
                .ifPresent(span -> faults.add(
                        Constraint.TOTAL_TIME,
                        "ends %s beyond the %d days that a plan may span".formatted(span, Problem.HORIZON.toDays())));
        for (Order order : trip.orders()) {
            overrun(trip, order.inbound(), start)
                    .ifPresent(span -> faults.add(
                            Constraint.INBOUND_OR_OUTBOUND,
                            "starts %s before the InboundArriveTime of %s".formatted(span, Faults.name(order))));
            overrun(trip, end, order.outbound())
                    .ifPresent(span -> faults.add(
                            Constraint.INBOUND_OR_OUTBOUND,
                            "ends %s after the OutboundDepartTime of %s".formatted(span, Faults.name(order))));
        }
    }

    /** By how much the moment that should come first does not. */
    private static Optional<String> overrun(CheckedRoute trip, @Nullable Instant sooner, @Nullable Instant later) {
        return sooner != null && later != null && trip.tolerance().isAfter(sooner, later)
                ? Optional.of(Faults.span(Duration.between(later, sooner)))
                : Optional.empty();
    }
}
