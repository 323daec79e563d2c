package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Ways to make a sound plan unsound, by as little as possible: change the plan, or tighten the problem to just under
 * what the plan uses. Each works on one itinerary, and gives nothing if that offers it no opening.
 */
public enum Sabotage {
    DROP_AN_ITINERARY(null, scene -> scene.replacedBy(List.of())),
    DRIVE_A_ROUTE_TWICE(null, scene -> scene.replacedBy(List.of(scene.itinerary(), scene.itinerary()))),
    /** With any renewal just before it, which could pass for the end. */
    LOSE_THE_END_DEPOT(
            null,
            scene -> scene.withStops(stops -> {
                do {
                    stops.remove(stops.size() - 1);
                } while (stops.get(stops.size() - 1).kind() == Stop.Kind.DEPOT);
            })),
    DROP_AN_ORDER(
            null, scene -> scene.first(Stop.Kind.ORDER).flatMap(stop -> scene.withStops(stops -> stops.remove(stop)))),
    SWAP_TWO_ORDERS(
            null,
            scene -> scene.orders().size() < 2
                    ? Optional.empty()
                    : scene.swapping(scene.orders().get(0), scene.orders().get(1))),
    DROP_THE_LAST_BREAK(
            null,
            scene -> scene.last(Stop.Kind.BREAK)
                    .filter(stop -> !stop.serviceTime().isZero())
                    .flatMap(stop -> scene.withStops(stops -> stops.remove(stop)))),
    ARRIVE_TOO_SOON(
            null,
            scene -> scene.withLastOrder(stop -> new Stop(
                    stop.kind(),
                    stop.index(),
                    stop.point(),
                    stop.travelTime(),
                    stop.meters(),
                    stop.arrival().minusMillis(1),
                    stop.waiting().plusMillis(1),
                    stop.departure(),
                    stop.lateness()))),
    DRIVE_TOO_FAST(
            null,
            scene -> scene.withLastOrder(stop -> new Stop(
                            stop.kind(),
                            stop.index(),
                            stop.point(),
                            stop.travelTime().minusMillis(1),
                            stop.meters(),
                            stop.arrival().minusMillis(1),
                            stop.waiting().plusMillis(1),
                            stop.departure(),
                            stop.lateness()))
                    .filter(broken -> !scene.route().inTraffic())),
    CUT_A_CORNER(
            null,
            scene -> scene.withLastOrder(stop -> new Stop(
                    stop.kind(),
                    stop.index(),
                    stop.point(),
                    stop.travelTime(),
                    stop.meters() - 1,
                    stop.arrival(),
                    stop.waiting(),
                    stop.departure(),
                    stop.lateness()))),
    PULL_UP_ELSEWHERE(
            null,
            scene -> scene.withLastOrder(stop -> new Stop(
                    stop.kind(),
                    stop.index(),
                    0,
                    stop.travelTime(),
                    stop.meters(),
                    stop.arrival(),
                    stop.waiting(),
                    stop.departure(),
                    stop.lateness()))),
    MISSTATE_LATENESS(
            null,
            scene -> scene.withLastOrder(stop -> new Stop(
                    stop.kind(),
                    stop.index(),
                    stop.point(),
                    stop.travelTime(),
                    stop.meters(),
                    stop.arrival(),
                    stop.waiting(),
                    stop.departure(),
                    stop.lateness().plusMillis(1)))),
    LENGTHEN_A_SERVICE(
            null,
            scene -> scene.changingLastOrder(
                    (stop, order) -> order.serviceTime(stop.serviceTime().plusMillis(1)))),
    EXCLUDE_AN_ORDER(null, scene -> scene.changingLastOrder((stop, order) -> order.rule(AssignmentRule.EXCLUDE))),
    EXCLUDE_THE_ROUTE(null, scene -> scene.changingRoute(route -> route.included(false))),
    PIN_TO_ANOTHER_ROUTE(
            null,
            scene -> scene.changingLastOrder((stop, order) -> order.rule(AssignmentRule.PRESERVE_ROUTE)
                            .preassignment(new Preassignment(scene.itinerary().route() == 0 ? 1 : 0, 1)))
                    .filter(broken -> broken.sample().problem().routes().size() > 1)),
    ANCHOR_THE_LAST_ORDER_FIRST(
            Constraint.ANCHOR,
            scene -> scene.changingLastOrder((stop, order) -> order.rule(AssignmentRule.ANCHOR_FIRST))
                    .filter(broken -> scene.orders().size() > 1)),
    CLOSE_A_WINDOW_SOONER(
            Constraint.TIME_WINDOW,
            scene -> scene.changingLastOrder((stop, order) -> order.windows(
                    List.of(TimeWindow.hard(null, stop.serviceStart().minusMillis(1)))))),
    OPEN_A_WINDOW_LATER(
            Constraint.TIME_WINDOW,
            scene -> scene.changingLastOrder((stop, order) ->
                    order.windows(List.of(TimeWindow.hard(stop.serviceStart().plusMillis(1), null))))),
    START_TOO_SOON(
            Constraint.TIME_WINDOW,
            scene -> scene.changingRoute(
                    route -> route.earliestStart(scene.itinerary().start().plusMillis(1)))),
    START_TOO_LATE(
            Constraint.TIME_WINDOW,
            scene -> scene.changingRoute(
                    route -> route.latestStart(scene.itinerary().start().minusMillis(1)))),
    BRING_GOODS_IN_LATER(
            Constraint.INBOUND_OR_OUTBOUND,
            scene -> scene.changingLastOrder(
                    (stop, order) -> order.inbound(scene.itinerary().start().plusMillis(1)))),
    SEND_GOODS_OUT_SOONER(
            Constraint.INBOUND_OR_OUTBOUND,
            scene -> scene.changingLastOrder(
                    (stop, order) -> order.outbound(scene.itinerary().end().minusMillis(1)))),
    OVERLOAD(
            Constraint.CAPACITY,
            scene -> scene.changingLastOrder((stop, order) -> order.delivery(Quantities.NONE)
                    .pickup(scene.route().capacity().plus(Quantities.of(0.001))))),
    MIX_THE_GOODS(Constraint.CAPACITY, Scene::mixingGoods),
    ASK_TO_END_EMPTY(
            Constraint.RENEWAL,
            scene -> scene.changingRoute(route -> route.endsEmpty(true)).filter(broken -> scene.takesAPickupHome())),
    RELEASE_GOODS_LATER(
            Constraint.TIME_WINDOW,
            scene -> scene.changingLastOrder((stop, order) ->
                            order.pickup(Quantities.NONE).release(stop.arrival().plusMillis(1)))
                    .filter(broken -> scene.sample().problem().pairs().isEmpty())),
    SLOW_THE_ROADS(null, Scene::slowingTheRoads),
    ASK_FOR_A_SPECIALTY(
            Constraint.SPECIALTY, scene -> scene.changingLastOrder((stop, order) -> order.specialties(Set.of("boat")))),
    MOVE_THE_ZONE_AWAY(
            Constraint.HARD_ZONE,
            scene -> scene.changingRoute(route ->
                    route.zone(new RouteZone(new GeometryFactory().toGeometry(new Envelope(-2, -1, -2, -1)), true)))),
    ALLOW_FEWER_ORDERS(
            Constraint.ORDER_COUNT,
            scene -> scene.changingRoute(
                    route -> route.limits(new RouteLimits(scene.orders().size() - 1, null, null, null)))),
    ALLOW_LESS_TIME(
            Constraint.TOTAL_TIME,
            scene -> scene.changingRoute(route ->
                    route.limits(new RouteLimits(99, scene.totals().totalTime().minusMillis(1), null, null)))),
    ALLOW_LESS_DRIVING(
            Constraint.TRAVEL_TIME,
            scene -> scene.changingRoute(route -> route.limits(
                    new RouteLimits(99, null, scene.totals().travelTime().minusMillis(1), null)))),
    ALLOW_LESS_DISTANCE(
            Constraint.DISTANCE,
            scene -> scene.changingRoute(route ->
                    route.limits(new RouteLimits(99, null, null, scene.totals().meters() - 0.01)))),
    REVOKE_THE_RENEWALS(
            Constraint.RENEWAL,
            scene -> scene.changingRoute(route -> route.renewals(List.of()))
                    .filter(broken -> scene.totals().renewalCount() > 0)),
    ADD_A_WINDOW_BREAK(
            Constraint.BREAK,
            scene -> scene.addingBreak(TimeWindow.hard(scene.itinerary().end().minusMillis(1), null), null, null)),
    ADD_A_DRIVING_BREAK(
            Constraint.TRAVEL_BETWEEN_BREAKS,
            scene -> scene.addingBreak(
                            TimeWindow.ALWAYS, scene.totals().travelTime().minusMillis(1), null)
                    .filter(broken -> scene.first(Stop.Kind.BREAK).isEmpty())),
    ADD_A_WORK_BREAK(
            Constraint.WORK_BEFORE_BREAK,
            scene -> scene.addingBreak(
                    TimeWindow.ALWAYS,
                    null,
                    scene.totals().totalTime().minus(scene.totals().waiting()).minusMillis(1))),
    PAIR_IN_REVERSE(
            Constraint.OTHER_OF_PAIR,
            scene -> scene.pairing((first, last) -> new OrderPair(last.index(), first.index(), null))),
    SHORTEN_A_RIDE(
            Constraint.TRANSIT_TIME,
            scene -> scene.pairing((first, last) -> new OrderPair(
                    first.index(),
                    last.index(),
                    Duration.between(first.departure(), last.arrival()).minusMillis(1))));

    /** A plan that no longer keeps its problem's rules. */
    public record Broken(Sample sample, Plan plan) {}

    private final @Nullable Constraint broken;

    // Each is a lambda that captures nothing.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Scene, Optional<Broken>> act;

    Sabotage(@Nullable Constraint broken, Function<Scene, Optional<Broken>> act) {
        this.broken = broken;
        this.act = act;
    }

    /** What one of the faults must name; null where that is no constraint, or depends on the plan. */
    public @Nullable Constraint constraint() {
        return broken;
    }

    public Optional<Broken> apply(Sample sample, Plan plan, Itinerary itinerary) {
        return act.apply(new Scene(sample, plan, itinerary));
    }
}
