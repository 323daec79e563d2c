package dev.milkrun.model.check;

import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import java.time.Duration;

/** The clock adds up: each arrival follows from the drive, and each departure from the wait and the service. */
final class TimelineCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Tolerance tolerance = trip.tolerance();
        Stop first = trip.stops().get(0);
        if (tolerance.differ(first.travelTime(), Duration.ZERO) || tolerance.metersDiffer(first.meters(), 0)) {
            faults.add("drives before it starts");
        }
        for (int row = trip.firstOpenRow(); row < trip.stops().size(); row++) {
            Stop stop = trip.stops().get(row);
            if (stop.travelTime().isNegative()
                    || stop.waiting().isNegative()
                    || !(stop.meters() >= -tolerance.meters())) {
                faults.add("has a negative drive or wait at " + trip.name(stop));
            }
            Duration onTheWay = row == 0
                    ? stop.travelTime()
                    : Duration.between(trip.stops().get(row - 1).departure(), stop.arrival());
            if (tolerance.differ(onTheWay, stop.travelTime())) {
                faults.add("reaches %s after %s, but the drive takes %s"
                        .formatted(trip.name(stop), Faults.span(onTheWay), Faults.span(stop.travelTime())));
            }
            Duration service = serviceTime(trip, row);
            if (tolerance.differ(stop.serviceTime(), service)) {
                faults.add("spends %s at %s, whose ServiceTime is %s"
                        .formatted(Faults.span(stop.serviceTime()), trip.name(stop), Faults.span(service)));
            }
        }
    }

    private static Duration serviceTime(CheckedRoute trip, int row) {
        Route route = trip.route();
        if (trip.isTerminal(row)) {
            return (row == 0 ? route.start() : route.end()).serviceTime();
        }
        Stop stop = trip.stops().get(row);
        return switch (stop.kind()) {
            case ORDER -> trip.order(stop).serviceTime();
            case BREAK -> trip.rest(stop).length();
            case DEPOT ->
                route.renewals().stream()
                        .filter(renewal -> renewal.depot() == stop.index())
                        .findFirst()
                        .orElseThrow()
                        .serviceTime();
        };
    }
}
