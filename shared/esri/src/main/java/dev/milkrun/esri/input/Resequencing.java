package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives orders, breaks and renewals their places in an earlier plan.
 *
 * <p>The request may number some of them itself, on a scale of its own, so each route is numbered afresh: all keep the
 * earlier plan's order, except where that would reorder what the request pins.
 */
final class Resequencing {
    /** Something with a position on a route. */
    private static final class Slot {
        private final @Nullable Integer own;
        private final boolean firm;
        private double rank;
        private int sequence;

        /** Something new to the plan goes ahead of what had its number. */
        Slot(@Nullable Integer own, @Nullable Integer earlier, boolean firm) {
            this.own = own;
            this.firm = firm && own != null;
            rank = earlier != null ? earlier : Objects.requireNonNullElse(own, 0) - 0.5;
        }
    }

    private final EarlierPlan earlier;
    private final Map<String, EarlierPlan.Visit> visits;
    private final List<Depot> depots;
    private final List<List<Slot>> slots = new ArrayList<>();
    private final Map<String, Integer> includedRoutes = new HashMap<>();
    private final List<Supplier<Order>> orders = new ArrayList<>();
    private final List<Supplier<Route>> routes = new ArrayList<>();
    private final List<String> unpinned = new ArrayList<>();

    Resequencing(
            EarlierPlan earlier,
            List<Depot> depots,
            List<Order> givenOrders,
            List<Route> givenRoutes,
            Findings findings) {
        this.earlier = earlier;
        this.visits = earlier.visitsTo(givenOrders);
        this.depots = depots;
        givenRoutes.forEach(route -> routes.add(place(route)));
        givenOrders.forEach(order -> orders.add(place(order)));
        slots.forEach(Resequencing::number);
        if (!unpinned.isEmpty()) {
            findings.warn("The earlier plan has no route for %s, such as %s. They may go on any route."
                    .formatted(Units.counted(unpinned.size(), "pinned order"), JsonValues.quoted(unpinned.get(0))));
        }
    }

    List<Order> orders() {
        return orders.stream().map(Supplier::get).toList();
    }

    List<Route> routes() {
        return routes.stream().map(Supplier::get).toList();
    }

    private Supplier<Order> place(Order order) {
        Preassignment own = order.preassignment();
        Optional<EarlierPlan.Visit> visit = Optional.ofNullable(visits.get(order.name()));
        Integer earlierRoute = visit.map(was -> includedRoutes.get(was.route())).orElse(null);
        Integer route = own == null ? earlierRoute : Integer.valueOf(own.route());
        if (route == null && order.rule().pins()) {
            unpinned.add(order.name());
            return () -> order.toBuilder().rule(AssignmentRule.OVERRIDE).build();
        }
        // An anchored order takes its earlier place too, as a mere start, or the plan could come back worse.
        if (route == null || order.rule() == AssignmentRule.EXCLUDE) {
            return () -> order;
        }
        Slot slot = add(
                route,
                new Slot(
                        own == null ? null : own.sequence(),
                        route.equals(earlierRoute) ? visit.orElseThrow().sequence() : null,
                        order.rule() == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE));
        return () -> order.toBuilder()
                .preassignment(new Preassignment(route, slot.sequence))
                .build();
    }

    private Supplier<Route> place(Route route) {
        int index = slots.size();
        slots.add(new ArrayList<>());
        if (route.included()) {
            includedRoutes.put(Spelling.fold(route.name()), index);
        }
        Iterator<EarlierPlan.Visit> rests =
                earlier.onTheWay(route.name(), Stop.Kind.BREAK).iterator();
        List<Supplier<Break>> breaks = new ArrayList<>();
        for (Break rest : route.breaks()) {
            breaks.add(place(
                    index,
                    rest,
                    !rest.isOverBefore(route) && rests.hasNext() ? rests.next().sequence() : null));
        }
        List<Supplier<Renewal>> renewals = route.renewals().stream()
                .map(renewal -> place(index, route, renewal))
                .toList();
        return () -> route.toBuilder()
                .breaks(breaks.stream().map(Supplier::get).toList())
                .renewals(renewals.stream().map(Supplier::get).toList())
                .build();
    }

    private Supplier<Break> place(int route, Break rest, @Nullable Integer earlierSequence) {
        if (rest.sequence() == null && earlierSequence == null) {
            return () -> rest;
        }
        Slot slot = add(route, new Slot(rest.sequence(), earlierSequence, true));
        return () -> new Break(
                rest.length(), rest.window(), rest.maxTravelTime(), rest.maxWorkTime(), rest.paid(), slot.sequence);
    }

    private Supplier<Renewal> place(int index, Route route, Renewal renewal) {
        String depot = Spelling.fold(depots.get(renewal.depot()).name());
        List<Integer> own = renewal.sequences();
        List<Integer> were = earlier.onTheWay(route.name(), Stop.Kind.DEPOT).stream()
                .filter(visit -> visit.name().equals(depot))
                .map(EarlierPlan.Visit::sequence)
                .toList();
        List<Slot> visits = IntStream.range(0, Math.max(own.size(), were.size()))
                .mapToObj(at -> add(
                        index,
                        new Slot(at < own.size() ? own.get(at) : null, at < were.size() ? were.get(at) : null, true)))
                .toList();
        return () -> new Renewal(
                renewal.depot(),
                renewal.serviceTime(),
                visits.stream().map(slot -> slot.sequence).sorted().toList());
    }

    private Slot add(int route, Slot slot) {
        slots.get(route).add(slot);
        return slot;
    }

    /** The start depot is 1. Both sorts are stable, so equal ranks stay in the request's order. */
    private static void number(List<Slot> route) {
        route.sort(Comparator.comparing(slot -> Objects.requireNonNullElse(slot.own, 0)));
        double floor = Double.NEGATIVE_INFINITY;
        for (Slot slot : route) {
            if (slot.firm) {
                floor = Math.max(floor, slot.rank);
                slot.rank = floor;
            }
        }
        route.sort(Comparator.comparingDouble(slot -> slot.rank));
        for (int at = 0; at < route.size(); at++) {
            route.get(at).sequence = at + 2;
        }
    }
}
