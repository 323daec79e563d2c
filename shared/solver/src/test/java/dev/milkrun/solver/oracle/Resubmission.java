package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The request that a dispatcher makes by copying a plan's routes and sequences back into its problem. */
record Resubmission(Sample sample, Plan plan) {
    /** Every served order keeps its route and sequence, and so does every break and renewal. */
    Sample pinned() {
        return sample.withOrders(orders(rule -> AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE))
                .withRoutes(routes(true));
    }

    /** The solver has to find the breaks and renewals again. */
    Sample withOnlyOrdersPinned() {
        return pinned().withRoutes(routes(false));
    }

    /** Every order keeps the rule that it had. */
    Sample asStart() {
        return sample.withOrders(orders(rule -> rule)).withRoutes(routes(true));
    }

    private List<Order> orders(UnaryOperator<AssignmentRule> ruleOfServed) {
        List<Order> orders = new ArrayList<>(sample.problem().orders());
        orders.replaceAll(order -> order.rule().pins()
                ? order
                : order.toBuilder().preassignment(null).build());
        for (Itinerary itinerary : plan.itineraries()) {
            for (Stop stop : itinerary.stopsOf(Stop.Kind.ORDER)) {
                Order order = orders.get(stop.index());
                AssignmentRule rule = ruleOfServed.apply(order.rule());
                Preassignment place =
                        new Preassignment(itinerary.route(), itinerary.stops().indexOf(stop) + 1);
                orders.set(
                        stop.index(),
                        order.toBuilder().rule(rule).preassignment(place).build());
            }
        }
        return orders;
    }

    private List<Route> routes(boolean sequenced) {
        List<Route> routes = new ArrayList<>(sample.problem().routes());
        for (Itinerary itinerary : plan.itineraries()) {
            Route route = routes.get(itinerary.route());
            List<Stop> stops = sequenced ? itinerary.stops() : List.of();
            routes.set(
                    itinerary.route(),
                    route.toBuilder()
                            .breaks(IntStream.range(0, route.breaks().size())
                                    .mapToObj(index ->
                                            at(route.breaks().get(index), sequencesOf(stops, Stop.Kind.BREAK, index)))
                                    .toList())
                            .renewals(route.renewals().stream()
                                    .map(renewal -> new Renewal(
                                            renewal.depot(),
                                            renewal.serviceTime(),
                                            sequencesOf(stops, Stop.Kind.DEPOT, renewal.depot())))
                                    .toList())
                            .build());
        }
        return routes;
    }

    private static Break at(Break rest, List<Integer> sequences) {
        return new Break(
                rest.length(),
                rest.window(),
                rest.maxTravelTime(),
                rest.maxWorkTime(),
                rest.paid(),
                sequences.isEmpty() ? null : sequences.get(0));
    }

    private static List<Integer> sequencesOf(List<Stop> stops, Stop.Kind kind, int index) {
        return IntStream.range(1, stops.size() - 1)
                .filter(row -> stops.get(row).kind() == kind && stops.get(row).index() == index)
                .mapToObj(row -> row + 1)
                .toList();
    }
}
