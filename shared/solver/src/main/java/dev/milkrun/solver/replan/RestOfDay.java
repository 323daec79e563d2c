package dev.milkrun.solver.replan;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.solver.instance.Underway;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * States what is left of a day as a problem of its own, with the same rows. Orders that are done are excluded. A vehicle
 * that is out keeps its real start time, and spends the time until it is free as if loading, so that its total time and its
 * overtime count as they are. What it has aboard is picked up again, there and then, by stand-ins that are pinned to it.
 */
final class RestOfDay {
    private final Problem whole;
    private final List<Order> orders;
    private final List<Route> routes;
    private final List<OrderPair> pairs;
    private final Map<Integer, Underway> underway = new HashMap<>();
    private final Map<Integer, Integer> placesOfStandIns = new HashMap<>();

    RestOfDay(Problem whole, Instant now, Collection<History> histories, Map<Integer, Leeway> leeway) {
        this.whole = whole;
        orders = new ArrayList<>(whole.orders());
        routes = whole.routes().stream()
                .map(route -> calledOut(route, now))
                .collect(Collectors.toCollection(ArrayList::new));
        pairs = new ArrayList<>(whole.pairs());
        for (History history : histories) {
            history.served().forEach(order -> orders.set(order, excluded(orders.get(order))));
            if (history.goesOn()) {
                history.loaded().forEach(order -> orders.set(order, released(orders.get(order))));
                resume(history, leeway.getOrDefault(history.routeIndex(), Leeway.NONE));
            } else {
                routes.set(
                        history.routeIndex(),
                        history.route().toBuilder().included(false).build());
            }
        }
    }

    Problem problem() {
        Congestion congestion = whole.congestion();
        Problem rest = whole.with(orders, routes, pairs);
        if (congestion.legs() == null) {
            return rest;
        }
        byte[][] profiles = congestion.legs().rows().clone();
        placesOfStandIns.forEach(
                (standIn, place) -> profiles[standIn] = congestion.legs().rows()[place]);
        return rest.with(new Congestion(congestion.periods(), new Congestion.LegProfiles(profiles)));
    }

    /** The same, with only what the vehicles that are out cannot get rid of. */
    Problem obligations() {
        Set<Integer> owed = new HashSet<>();
        underway.values().forEach(vehicle -> owed.addAll(vehicle.standIns()));
        pairs.stream()
                .filter(pair -> owed.contains(pair.first()))
                .map(OrderPair::second)
                .toList()
                .forEach(owed::add);
        return problem()
                .with(
                        IntStream.range(0, orders.size())
                                .mapToObj(
                                        order -> owed.contains(order) ? orders.get(order) : excluded(orders.get(order)))
                                .toList(),
                        routes,
                        pairs);
    }

    Map<Integer, Underway> underway() {
        return underway;
    }

    private static Order excluded(Order order) {
        return order.toBuilder().rule(AssignmentRule.EXCLUDE).build();
    }

    private static Order released(Order order) {
        return order.toBuilder().release(null).build();
    }

    private static Route calledOut(Route route, Instant now) {
        return route.toBuilder()
                .included(route.included() && !route.latestStart().isBefore(now))
                .earliestStart(Collections.max(List.of(route.earliestStart(), now)))
                .build();
    }

    private void resume(History history, Leeway leeway) {
        List<OrderPair> riding = history.riding();
        Set<Integer> standIns = new HashSet<>();
        for (OrderPair pair : riding) {
            Order first = whole.orders().get(pair.first());
            standIns.add(standIn(history, pair.first(), first.pickup(), first.goods(), leeway));
            keepRiding(history, pair, leeway);
        }
        history.collected().stream()
                .collect(
                        Collectors.groupingBy(order -> whole.orders().get(order).goods()))
                .forEach((kind, alike) -> standIns.add(standIn(
                        history,
                        alike.get(0),
                        alike.stream()
                                .map(order -> whole.orders().get(order).pickup())
                                .reduce(Quantities.NONE, Quantities::plus),
                        kind,
                        leeway)));
        // A vehicle with no order at all would count as unused, and would never come home.
        Quantities surplus = history.surplus();
        Optional<Integer> spare = history.served().stream()
                .filter(order -> !standIns.contains(order) && (standIns.isEmpty() || !surplus.allZero()))
                .findFirst();
        spare.ifPresent(order -> {
            pairs.removeIf(pair -> pair.first() == order || pair.second() == order);
            standIns.add(standIn(history, order, surplus, "", leeway));
        });
        Route resumed = resumed(history, standIns.size(), riding.size(), leeway);
        // With no order left to stand in for the surplus, the vehicle counts as that much smaller.
        routes.set(
                history.routeIndex(),
                spare.isPresent() || leeway == Leeway.LIMITS
                        ? resumed
                        : resumed.toBuilder()
                                .capacity(roomBeside(surplus, resumed.capacity()))
                                .build());
        underway.put(
                history.routeIndex(),
                new Underway(
                        history.last().point(),
                        standIns,
                        history.drivenSinceBreak().toMillis(),
                        leeway == Leeway.LIMITS));
    }

    private static Quantities roomBeside(Quantities goods, Quantities capacity) {
        return new Quantities(capacity.minus(goods).amounts().stream()
                .map(BigDecimal.ZERO::max)
                .toList());
    }

    private int standIn(History history, int index, Quantities aboard, String goods, Leeway leeway) {
        Order done = whole.orders().get(index);
        Stop last = history.last();
        boolean bound = leeway != Leeway.LIMITS;
        orders.set(
                index,
                Order.named(done.name())
                        .site(done.site())
                        .windows(List.of(TimeWindow.hard(last.departure(), last.departure())))
                        .pickup(aboard)
                        .goods(bound && !aboard.allZero() ? goods : "")
                        .outbound(history.served().stream()
                                .map(order -> whole.orders().get(order).outbound())
                                .filter(due -> bound && due != null)
                                .min(Comparator.naturalOrder())
                                .orElse(null))
                        .rule(AssignmentRule.PRESERVE_ROUTE)
                        .preassignment(new Preassignment(history.routeIndex(), 0))
                        .build());
        placesOfStandIns.put(
                whole.placeOfOrder(index),
                last.kind() == Stop.Kind.ORDER ? whole.placeOfOrder(last.index()) : Math.max(0, last.index()));
        return index;
    }

    private void keepRiding(History history, OrderPair pair, Leeway leeway) {
        Duration ridden = Duration.between(
                history.departureFrom(pair.first()), history.last().departure());
        pairs.set(
                pairs.indexOf(pair),
                new OrderPair(
                        pair.first(),
                        pair.second(),
                        leeway == Leeway.NONE ? less(pair.maxTransitTime(), ridden) : null));
        Order second = orders.get(pair.second());
        orders.set(
                pair.second(),
                second.toBuilder()
                        .windows(second.windows().stream().map(leeway::applyTo).toList())
                        .outbound(leeway == Leeway.NONE ? second.outbound() : null)
                        .build());
    }

    private Route resumed(History history, int standIns, int riding, Leeway leeway) {
        Route route = history.route();
        Instant start = history.past().get(0).arrival();
        Route.Builder resumed = route.toBuilder()
                .start(new Terminal(null, Duration.between(start, history.last().departure())))
                .earliestStart(start)
                .latestStart(start)
                .costs(costsLeft(history))
                .renewals(route.renewals().stream()
                        .map(renewal -> renewalLeft(history, renewal))
                        .toList());
        if (leeway != Leeway.LIMITS) {
            return resumed.limits(limitsLeft(history, standIns, riding))
                    .breaks(breaksLeft(history, leeway))
                    .build();
        }
        return resumed.limits(new RouteLimits(standIns + riding, null, null, null))
                .breaks(List.of())
                .capacity(history.served().stream()
                        .map(order -> whole.orders().get(order).pickup())
                        .reduce(route.capacity().plus(history.surplus()), Quantities::plus))
                .zone(null)
                .endsEmpty(false)
                .build();
    }

    /** Unpaid breaks that it has had put its overtime back. */
    private static RouteCosts costsLeft(History history) {
        RouteCosts costs = history.route().costs();
        Duration unpaid = Stop.sum(
                history.past(),
                stop -> stop.kind() == Stop.Kind.BREAK
                                && !history.route().breaks().get(stop.index()).paid()
                        ? stop.serviceTime()
                        : Duration.ZERO);
        return new RouteCosts(
                costs.fixed(),
                costs.perHour(),
                costs.perKilometer(),
                less(costs.overtimeAfter(), unpaid.negated()),
                costs.perOvertimeHour());
    }

    private static Renewal renewalLeft(History history, Renewal renewal) {
        long made = history.past().stream()
                .skip(1)
                .filter(stop -> stop.kind() == Stop.Kind.DEPOT && stop.index() == renewal.depot())
                .count();
        return new Renewal(
                renewal.depot(),
                renewal.serviceTime(),
                renewal.sequences().stream().sorted().skip(made).toList());
    }

    private RouteLimits limitsLeft(History history, int standIns, int riding) {
        Route route = history.route();
        RouteLimits limits = route.limits();
        Duration driving = less(limits.travelTime(), Stop.sum(history.past(), Stop::travelTime));
        // The limit of a route's last break also binds the drive home.
        if (history.breaksBehind() > 0
                && history.breaksBehind() == route.breaks().size()) {
            Duration home =
                    less(route.breaks().get(history.breaksBehind() - 1).maxTravelTime(), history.drivenSinceBreak());
            driving = Stream.of(driving, home)
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        }
        boolean servedLast = history.served().stream()
                .anyMatch(order -> whole.orders().get(order).rule() == AssignmentRule.ANCHOR_LAST);
        Double meters = limits.meters();
        return new RouteLimits(
                standIns
                        + (servedLast
                                ? riding
                                : Math.max(
                                        riding,
                                        limits.orderCount() - history.served().size())),
                limits.totalTime(),
                driving,
                meters == null
                        ? null
                        : Math.max(
                                0,
                                meters
                                        - history.past().stream()
                                                .mapToDouble(Stop::meters)
                                                .sum()));
    }

    /** The time until it is free counts as work, though its waiting was none, so that much is given back. */
    private static List<Break> breaksLeft(History history, Leeway leeway) {
        Duration waited = Stop.sum(history.past(), Stop::waiting);
        return history.route().breaks().stream()
                .skip(history.breaksBehind())
                .map(rest -> new Break(
                        rest.length(),
                        leeway.applyTo(rest.window()),
                        rest.maxTravelTime(),
                        less(rest.maxWorkTime(), waited.negated()),
                        rest.paid(),
                        leeway == Leeway.NONE ? rest.sequence() : null))
                .toList();
    }

    private static @Nullable Duration less(@Nullable Duration limit, Duration used) {
        return limit == null ? null : Collections.max(List.of(Duration.ZERO, limit.minus(used)));
    }
}
