package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.time.Instant;

/** No delivery is loaded before its {@code ReleaseTime}, and nothing else makes a route wait at its start depot. */
final class ReleaseCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        for (int row : trip.tripStarts()) {
            Stop depot = trip.stops().get(row);
            boolean awaited = false;
            for (Order order : trip.unpairedOrdersAfter(row)) {
                Instant release = order.delivers() ? order.release() : null;
                awaited |= release != null && release.isAfter(depot.arrival());
                if (release != null && trip.tolerance().isAfter(release, depot.serviceStart())) {
                    faults.add(
                            Constraint.TIME_WINDOW,
                            "loads %s %s before its ReleaseTime"
                                    .formatted(
                                            Faults.name(order),
                                            Faults.span(Duration.between(depot.serviceStart(), release))));
                }
            }
            if (trip.firstOpenRow() == 0
                    && row == 0
                    && !awaited
                    && trip.tolerance().differ(depot.waiting(), Duration.ZERO)) {
                faults.add("waits before it starts");
            }
        }
    }
}
