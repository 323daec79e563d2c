package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.TravelMatrix;
import java.time.Duration;
import java.util.Optional;

/** A problem's penalties in money. */
record Prices(double lateMinute, double excessMinute, double kilometerOutside) {
    static Prices of(Sample sample) {
        double mean = sample.problem().routes().stream()
                .filter(Route::included)
                .mapToDouble(route -> route.costs().perHour() / 60
                        + route.costs().perKilometer() * kilometersPerMinute(sample, route))
                .average()
                .orElseThrow();
        double unit = mean == 0 ? 1 : mean;
        Penalties weights = sample.problem().penalties();
        return new Prices(unit * weights.lateness(), unit * weights.excessTransit(), unit * weights.softZone());
    }

    private static double kilometersPerMinute(Sample sample, Route route) {
        Problem problem = sample.problem();
        TravelMatrix matrix = sample.travel().of(route).matrix();
        double meters = 0;
        double millis = 0;
        for (int depot = 0; depot < problem.depots().size(); depot++) {
            for (int order = 0; order < problem.orders().size(); order++) {
                int point = problem.placeOfOrder(order);
                if (problem.orders().get(order).rule() != AssignmentRule.EXCLUDE && matrix.reaches(depot, point)) {
                    meters += matrix.meters(depot, point);
                    millis += matrix.millis(depot, point);
                }
            }
        }
        return millis == 0 ? 0 : (meters / 1_000) / (millis / 60_000);
    }

    double ofLateness(Duration lateness) {
        return lateMinute * DurationUnit.MINUTES.amountOf(lateness);
    }

    /** A ride with no direct way to compare it with has no excess. */
    double ofRide(Duration ride, Optional<Duration> direct) {
        return excessMinute * Math.max(0, DurationUnit.MINUTES.amountOf(ride.minus(direct.orElse(ride))));
    }

    double ofZone(Route route, Order order) {
        RouteZone zone = route.zone();
        return zone == null || zone.hard()
                ? 0
                : kilometerOutside * zone.metersFrom(order.site().point()) / 1_000;
    }
}
