package dev.milkrun.solver.oracle;

import dev.milkrun.model.Break;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.solver.oracle.Sabotage.Broken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One itinerary of a sound plan, and the edits that a {@link Sabotage} is made of. */
record Scene(Sample sample, Plan plan, Itinerary itinerary) {
    Route route() {
        return sample.problem().routes().get(itinerary.route());
    }

    RouteTotals totals() {
        return RouteTotals.of(sample.problem(), itinerary);
    }

    List<Stop> orders() {
        return itinerary.stopsOf(Stop.Kind.ORDER);
    }

    Optional<Stop> first(Stop.Kind kind) {
        return itinerary.stopsOf(kind).stream().findFirst();
    }

    Optional<Stop> last(Stop.Kind kind) {
        return itinerary.stopsOf(kind).stream().reduce((earlier, later) -> later);
    }

    Optional<Broken> replacedBy(List<Itinerary> replacement) {
        List<Itinerary> all = plan.itineraries().stream()
                .flatMap(each -> each.equals(itinerary) ? replacement.stream() : Stream.of(each))
                .toList();
        return Optional.of(new Broken(sample, new Plan(true, all, plan.unassigned(), plan.unusableRoutes())));
    }

    Optional<Broken> withStops(Consumer<List<Stop>> edit) {
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        edit.accept(stops);
        return replacedBy(List.of(new Itinerary(itinerary.route(), stops)));
    }

    /** Two stops at one place and time can change places without harm. */
    Optional<Broken> swapping(Stop one, Stop other) {
        return one.arrival().equals(other.departure())
                ? Optional.empty()
                : withStops(stops -> Collections.swap(stops, stops.indexOf(one), stops.indexOf(other)));
    }

    Optional<Broken> withLastOrder(UnaryOperator<Stop> edit) {
        return last(Stop.Kind.ORDER)
                .flatMap(stop -> withStops(stops -> stops.set(stops.indexOf(stop), edit.apply(stop))));
    }

    Optional<Broken> changingLastOrder(BiFunction<Stop, Order.Builder, Order.Builder> edit) {
        return last(Stop.Kind.ORDER).map(stop -> {
            List<Order> orders = new ArrayList<>(sample.problem().orders());
            orders.set(
                    stop.index(),
                    edit.apply(stop, orders.get(stop.index()).toBuilder()).build());
            return new Broken(sample.withOrders(orders), plan);
        });
    }

    Optional<Broken> changingRoute(UnaryOperator<Route.Builder> edit) {
        List<Route> routes = new ArrayList<>(sample.problem().routes());
        routes.set(itinerary.route(), edit.apply(route().toBuilder()).build());
        return Optional.of(new Broken(sample.withRoutes(routes), plan));
    }

    Optional<Broken> addingBreak(TimeWindow window, @Nullable Duration maxDriving, @Nullable Duration maxWork) {
        List<Break> breaks = new ArrayList<>(route().breaks());
        breaks.add(new Break(Grid.STEP, window, maxDriving, maxWork, true, null));
        return changingRoute(route -> route.breaks(breaks));
    }

    /** Makes a pair of the first and the last order. */
    Optional<Broken> pairing(BiFunction<Stop, Stop, OrderPair> pair) {
        List<Stop> orders = orders();
        return orders.size() < 2
                ? Optional.empty()
                : Optional.of(new Broken(
                        sample.withPairs(List.of(pair.apply(orders.get(0), orders.get(orders.size() - 1)))), plan));
    }

    /** Makes enemies of the first two orders, which as deliveries of one trip leave the depot together. */
    Optional<Broken> mixingGoods() {
        Problem problem = sample.problem();
        if (orders().size() < 2
                || totals().renewalCount() > 0
                || !problem.pairs().isEmpty()
                || problem.goodsConflicts().isEmpty()) {
            return Optional.empty();
        }
        List<Order> changed = new ArrayList<>(problem.orders());
        List<String> enemies = List.of(
                problem.goodsConflicts().get(0).first(),
                problem.goodsConflicts().get(0).second());
        for (int turn = 0; turn < 2; turn++) {
            int index = orders().get(turn).index();
            changed.set(
                    index,
                    changed.get(index).toBuilder()
                            .pickup(Quantities.NONE)
                            .goods(enemies.get(turn))
                            .build());
        }
        return Optional.of(new Broken(sample.withOrders(changed), plan));
    }

    boolean takesAPickupHome() {
        Stop last = itinerary.stops().get(itinerary.stops().size() - 2);
        return last.kind() == Stop.Kind.ORDER
                && sample.shipmentOf(last.index()).size() == 1
                && sample.problem().orders().get(last.index()).collects();
    }

    /** By a thousandth, all day, for a route that drives more than its delays. */
    Optional<Broken> slowingTheRoads() {
        Duration delays =
                route().arriveDepartDelay().multipliedBy(itinerary.stops().size());
        Congestion slower =
                new Congestion(List.of(new Congestion.Period(0, itinerary.start(), itinerary.end(), 1.001)), null);
        return changingRoute(route -> route.inTraffic(true))
                .map(broken -> new Broken(
                        broken.sample().with(broken.sample().problem().with(slower)), plan))
                .filter(broken -> !route().inTraffic() && totals().travelTime().compareTo(delays) > 0);
    }
}
