package dev.milkrun.esri.input;

import dev.milkrun.esri.Tool;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a dispatcher's {@link Edits} in a request's orders and routes, as these are read. */
final class Editor {
    private final Edits edits;
    private final EarlierPlan start;
    private final NamedTables roster;
    private final Findings findings;

    Editor(Edits edits, RequestDocument document, NamedTables roster, Findings findings) {
        this.edits = edits;
        this.start = EarlierPlan.rearranged(document, edits.sequences());
        this.roster = roster;
        this.findings = findings;
        checkNames();
        List<String> orders = roster.orders().all();
        edits.doneOrders().stream()
                .filter(done -> orders.contains(done.order()))
                .forEach(done -> roster.orders()
                        .rows()
                        .get(orders.indexOf(done.order()))
                        .set(Field.ACTUAL_DEPARTURE, done.at()));
    }

    private void checkNames() {
        List<String> placed = edits.sequences().stream()
                .flatMap(Edits.RouteStops::orders)
                .map(Edits.Call::name)
                .toList();
        List<String> done = edits.doneOrders().stream().map(Edits.Done::order).toList();
        requireKnown(
                "order", roster.orders().all(), List.of(placed, done, edits.cancelledOrders(), edits.lockedOrders()));
        requireDistinct("gives the order %s two places.", placed.stream());

        List<String> routes = new ArrayList<>(roster.routes().all());
        for (Edits.AddedRoute added : edits.addedRoutes()) {
            requireKnown("route", routes, List.of(List.of(added.like())));
            routes.add(added.name());
        }
        List<String> sequenced =
                edits.sequences().stream().map(Edits.RouteStops::route).toList();
        requireKnown("route", routes, List.of(sequenced, edits.withdrawnRoutes(), edits.lockedRoutes()));
        requireDistinct("gives the route %s two sequences.", sequenced.stream());
        if (!edits.addedRoutes().isEmpty()) {
            requireDistinct(
                    "adds a route called %s, and there is one already.",
                    routes.stream().map(Spelling::fold));
        }
        if (routes.size() > Tool.MAX_ROUTES) {
            findings.refuse(MessageCode.OVER_LIMIT, "edits makes more than %d routes.".formatted(Tool.MAX_ROUTES));
        }
    }

    private void requireKnown(String noun, List<String> known, List<List<String>> named) {
        Set<String> names = Set.copyOf(known);
        named.stream()
                .flatMap(List::stream)
                .filter(name -> !names.contains(name))
                .findFirst()
                .ifPresent(name -> refuse("names the %s %s, which the request does not have.%s"
                        .formatted(noun, JsonValues.quoted(name), Spelling.suggestion(name, known))));
    }

    private void requireDistinct(String complaint, Stream<String> names) {
        Set<String> seen = new HashSet<>();
        names.filter(name -> !seen.add(name))
                .findFirst()
                .ifPresent(name -> refuse(complaint.formatted(JsonValues.quoted(name))));
    }

    private void refuse(String complaint) {
        findings.refuse(MessageCode.INVALID_INPUT, "edits " + complaint);
    }

    /** The plan as the dispatcher has arranged it. It replaces the positions that the request's own rows give. */
    EarlierPlan start() {
        return start;
    }

    List<Order> orders(List<Order> given) {
        Set<String> cancelled = Set.copyOf(edits.cancelledOrders());
        Set<String> locked = Set.copyOf(edits.lockedOrders());
        Set<String> lockedRoutes =
                edits.lockedRoutes().stream().map(Spelling::fold).collect(Collectors.toSet());
        Map<String, EarlierPlan.Visit> visits = start.visitsTo(given);
        List<Order> orders = new ArrayList<>();
        for (Order order : given) {
            EarlierPlan.Visit visit = visits.get(order.name());
            boolean stays = edits.improve()
                    && visit != null
                    && (lockedRoutes.contains(visit.route()) || (locked.contains(order.name()) && !isAnchored(order)));
            AssignmentRule rule = cancelled.contains(order.name()) || order.rule() == AssignmentRule.EXCLUDE
                    ? AssignmentRule.EXCLUDE
                    : stays ? AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE : order.rule();
            orders.add(order.toBuilder().rule(rule).preassignment(null).build());
        }
        return orders;
    }

    private static boolean isAnchored(Order order) {
        return order.rule() == AssignmentRule.ANCHOR_FIRST || order.rule() == AssignmentRule.ANCHOR_LAST;
    }

    List<Route> routes(List<Route> given) {
        List<Route> routes = given.stream().map(Editor::unsequenced).collect(Collectors.toCollection(ArrayList::new));
        for (Edits.AddedRoute added : edits.addedRoutes()) {
            routes.stream()
                    .filter(route -> route.name().equals(added.like()))
                    .findFirst()
                    .ifPresent(like -> routes.add(like.toBuilder()
                            .name(added.name())
                            .description("")
                            .included(true)
                            .build()));
        }
        routes.replaceAll(route -> edits.withdrawnRoutes().contains(route.name())
                ? route.toBuilder().included(false).build()
                : route);
        if (routes.stream().noneMatch(Route::included)) {
            refuse("takes out every vehicle. Add another first.");
        }
        return routes;
    }

    private static Route unsequenced(Route route) {
        return route.toBuilder()
                .breaks(route.breaks().stream()
                        .map(rest -> new Break(
                                rest.length(),
                                rest.window(),
                                rest.maxTravelTime(),
                                rest.maxWorkTime(),
                                rest.paid(),
                                null))
                        .toList())
                .renewals(route.renewals().stream()
                        .map(renewal -> new Renewal(renewal.depot(), renewal.serviceTime(), List.of()))
                        .toList())
                .build();
    }

    /**
     * The edits that can be made only once each order has its position, and the time of day is known.
     *
     * @param fleetIsMade whether the vehicles were made for a list of stops, so that nobody chose their latest start
     */
    Problem finish(Problem problem, boolean fleetIsMade) {
        Set<String> anywhere = edits.sequences().stream()
                .flatMap(Edits.RouteStops::orders)
                .filter(Edits.Call::anywhere)
                .map(Edits.Call::name)
                .collect(Collectors.toSet());
        int[] counts = new int[problem.routes().size()];
        List<Order> orders = new ArrayList<>();
        for (Order order : problem.orders()) {
            Preassignment place = order.preassignment();
            if (place != null) {
                counts[place.route()]++;
            }
            orders.add(
                    place != null && anywhere.contains(order.name())
                            ? order.toBuilder()
                                    .preassignment(new Preassignment(place.route(), null))
                                    .build()
                            : order);
        }
        List<Route> routes = new ArrayList<>();
        for (Route route : problem.routes()) {
            boolean onCall =
                    fleetIsMade || routes.size() >= roster.routes().rows().size();
            Route called = onCall ? ableToStart(route, problem.replanning().now()) : route;
            routes.add(
                    edits.lockedRoutes().contains(route.name()) ? takingAtMost(counts[routes.size()], called) : called);
        }
        return problem.with(orders, routes, problem.pairs());
    }

    private static Route ableToStart(Route route, @Nullable Instant now) {
        return now != null && route.latestStart().isBefore(now)
                ? route.toBuilder().latestStart(now).build()
                : route;
    }

    private static Route takingAtMost(int orders, Route route) {
        RouteLimits limits = route.limits();
        return route.toBuilder()
                .limits(new RouteLimits(
                        Math.min(orders, limits.orderCount()),
                        limits.totalTime(),
                        limits.travelTime(),
                        limits.meters()))
                .build();
    }
}
