package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;

/** A route takes only orders whose specialties it offers, and which lie in its hard zone. */
final class EligibilityCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Route route = trip.route();
        RouteZone zone = route.zone();
        for (Order order : trip.openOrders()) {
            order.specialties().stream()
                    .filter(needed -> !route.specialties().contains(needed))
                    .forEach(needed -> faults.add(
                            Constraint.SPECIALTY,
                            "serves %s without the specialty \"%s\"".formatted(Faults.name(order), needed)));
            GeoPoint point = order.site().point();
            double outside = zone != null && zone.hard() && point != null ? zone.metersFrom(point) : 0;
            if (outside > Tolerance.EXACT.meters()) {
                faults.add(
                        Constraint.HARD_ZONE,
                        "serves %s, %s outside its hard zone"
                                .formatted(
                                        Faults.name(order),
                                        Faults.distance(trip.problem().units(), outside)));
            }
        }
    }
}
