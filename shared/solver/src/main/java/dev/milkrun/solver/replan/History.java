package dev.milkrun.solver.replan;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Travel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What one vehicle has done by now, and what that leaves aboard.
 *
 * @param past the stops that can no longer change; never empty
 * @param ahead the rest of the earlier plan
 */
record History(Problem problem, int routeIndex, List<Stop> past, List<Stop> ahead) {

    /** None for a route that has not started. One that has dropped out keeps only the stops that it reached. */
    static Optional<History> of(Problem problem, Travel travel, Itinerary earlier, Instant now) {
        Itinerary today = Retiming.of(problem, travel, earlier, now);
        List<Stop> stops = today.stops();
        int settled = problem.replanning().settledStops(today);
        if (!problem.routes().get(today.route()).included()) {
            while (settled > 0
                    && (stops.get(settled - 1).arrival().isAfter(now)
                            || stops.get(settled - 1).kind() == Stop.Kind.BREAK)) {
                settled--;
            }
        }
        return settled == 0
                ? Optional.empty()
                : Optional.of(new History(
                        problem, today.route(), stops.subList(0, settled), stops.subList(settled, stops.size())));
    }

    Route route() {
        return problem.routes().get(routeIndex);
    }

    boolean goesOn() {
        return route().included() && !ahead.isEmpty();
    }

    Stop last() {
        return past.get(past.size() - 1);
    }

    /** The orders that are done. */
    List<Integer> served() {
        return ordersAmong(past.stream());
    }

    /** Those that it has picked up since it was last at a depot. */
    List<Integer> collected() {
        return unpaired(ordersAmong(after(Stop.Kind.DEPOT).stream()), Order::collects);
    }

    /** The deliveries that were loaded for this trip, and are still to be made. */
    List<Integer> loaded() {
        return unpaired(
                ordersAmong(ahead.stream().takeWhile(stop -> stop.kind() != Stop.Kind.DEPOT)), History::needsLoading);
    }

    /** The goods of cancelled orders that it has had no chance to leave at a depot. */
    Quantities surplus() {
        return problem.replanning().surplus().stream()
                .filter(surplus -> surplus.route().equalsIgnoreCase(route().name()))
                .filter(surplus -> last().kind() != Stop.Kind.DEPOT
                        && past.stream()
                                .noneMatch(stop -> stop.kind() == Stop.Kind.DEPOT
                                        && stop.arrival().isAfter(surplus.loaded())))
                .map(Replanning.Surplus::goods)
                .reduce(Quantities.NONE, Quantities::plus);
    }

    /** An order with no quantities, kind of goods or release time is a mere visit, which any vehicle can make. */
    static boolean needsLoading(Order order) {
        return order.delivers()
                && (!order.delivery().allZero() || !order.goods().isEmpty() || order.release() != null);
    }

    /** The pairs that it has picked up and not yet delivered. */
    List<OrderPair> riding() {
        Set<Integer> served = Set.copyOf(served());
        return problem.pairs().stream()
                .filter(pair -> served.contains(pair.first())
                        && !served.contains(pair.second())
                        && problem.orders().get(pair.second()).rule() != AssignmentRule.EXCLUDE)
                .toList();
    }

    Instant departureFrom(int order) {
        return past.stream()
                .filter(stop -> stop.kind() == Stop.Kind.ORDER && stop.index() == order)
                .findFirst()
                .orElseThrow()
                .departure();
    }

    /** The stops since the last one of a kind, or all of them. */
    List<Stop> after(Stop.Kind kind) {
        int from = past.size();
        while (from > 0 && past.get(from - 1).kind() != kind) {
            from--;
        }
        return past.subList(from, past.size());
    }

    /** How many of the route's breaks lie behind it. */
    int breaksBehind() {
        return past.stream()
                .filter(stop -> stop.kind() == Stop.Kind.BREAK)
                .mapToInt(stop -> stop.index() + 1)
                .max()
                .orElse(0);
    }

    Duration drivenSinceBreak() {
        return Stop.sum(after(Stop.Kind.BREAK), Stop::travelTime);
    }

    /** The whole day of a vehicle that goes no further. It has none if it has served nobody. */
    Optional<Itinerary> closed() {
        return served().isEmpty()
                ? Optional.empty()
                : Optional.of(ahead.isEmpty() ? new Itinerary(routeIndex, past) : endingAt(Stop.NONE));
    }

    /** The past alone, as if the vehicle had then been at a depot at once. */
    Itinerary endingAt(int depot) {
        Instant end = last().departure();
        List<Stop> stops = new ArrayList<>(past);
        stops.add(
                new Stop(Stop.Kind.DEPOT, depot, Stop.NONE, Duration.ZERO, 0, end, Duration.ZERO, end, Duration.ZERO));
        return new Itinerary(routeIndex, stops);
    }

    /** The whole day of one that goes on. The rest begins with a virtual depot and stand-ins, and has its own numbers for breaks. */
    Itinerary followedBy(Itinerary rest) {
        Set<Integer> served = Set.copyOf(served());
        List<Stop> stops = new ArrayList<>(past);
        for (Stop stop : rest.stops().subList(1, rest.stops().size())) {
            if (stop.kind() == Stop.Kind.BREAK) {
                stops.add(new Stop(
                        stop.kind(),
                        stop.index() + breaksBehind(),
                        stop.point(),
                        stop.travelTime(),
                        stop.meters(),
                        stop.arrival(),
                        stop.waiting(),
                        stop.departure(),
                        stop.lateness()));
            } else if (stop.kind() == Stop.Kind.DEPOT || !served.contains(stop.index())) {
                stops.add(stop);
            }
        }
        return new Itinerary(routeIndex, stops);
    }

    private List<Integer> unpaired(List<Integer> orders, Predicate<Order> wanted) {
        Set<Integer> paired = OrderPair.ordersOf(problem.pairs());
        return orders.stream()
                .filter(order ->
                        !paired.contains(order) && wanted.test(problem.orders().get(order)))
                .toList();
    }

    private static List<Integer> ordersAmong(Stream<Stop> stops) {
        return stops.filter(stop -> stop.kind() == Stop.Kind.ORDER)
                .map(Stop::index)
                .toList();
    }
}
