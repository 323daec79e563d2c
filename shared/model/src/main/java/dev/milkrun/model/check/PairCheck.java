package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A pair rides one route, pickup first and within its MaxTransitTime, or is not served at all. */
record PairCheck(Problem problem, Tolerance tolerance) {
    private record Visit(int route, int row, Stop stop) {}

    void check(Plan plan, Faults faults) {
        Map<Integer, Visit> visits = visitsByOrder(plan);
        for (OrderPair pair : problem.pairs()) {
            Visit first = visits.get(pair.first());
            Visit second = visits.get(pair.second());
            if (first == null) {
                if (second != null) {
                    addHalf(second, pair.first(), faults);
                }
            } else if (second == null || second.route() != first.route()) {
                addHalf(first, pair.second(), faults);
            } else {
                checkRide(pair, first, second, faults.on(problem.routes().get(first.route())));
            }
        }
    }

    private void addHalf(Visit served, int missing, Faults faults) {
        faults.on(problem.routes().get(served.route()))
                .add(
                        Constraint.OTHER_OF_PAIR,
                        "serves %s without %s, the other of its pair"
                                .formatted(name(served.stop().index()), name(missing)));
    }

    private void checkRide(OrderPair pair, Visit first, Visit second, Faults faults) {
        Duration ride = Duration.between(first.stop().departure(), second.stop().arrival());
        Duration limit = pair.maxTransitTime();
        if (second.row() < first.row()) {
            faults.add(
                    Constraint.OTHER_OF_PAIR,
                    "serves %s before %s, the first of its pair".formatted(name(pair.second()), name(pair.first())));
        } else if (limit != null && tolerance.exceeds(ride, limit)) {
            faults.add(
                    Constraint.TRANSIT_TIME,
                    "exceeds MaxTransitTime from %s to %s by %s"
                            .formatted(name(pair.first()), name(pair.second()), Faults.span(ride.minus(limit))));
        }
    }

    private String name(int order) {
        return Faults.name(problem.orders().get(order));
    }

    private static Map<Integer, Visit> visitsByOrder(Plan plan) {
        Map<Integer, Visit> visits = new HashMap<>();
        for (Itinerary itinerary : plan.itineraries()) {
            List<Stop> orders = itinerary.stopsOf(Stop.Kind.ORDER);
            for (int row = 0; row < orders.size(); row++) {
                visits.put(orders.get(row).index(), new Visit(itinerary.route(), row, orders.get(row)));
            }
        }
        return visits;
    }
}
