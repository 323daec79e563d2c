package dev.milkrun.solver.oracle;

import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteZone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order as one route sees it, in milliseconds after {@link Grid#MORNING}.
 *
 * @param pair null when it has none
 * @param eligible whether the route has its specialties and may enter its zone
 */
// The arrays are only read, and errands are never compared.
@SuppressWarnings("ArrayRecordComponent")
record Errand(
        int index,
        int[] points,
        int service,
        List<Window> windows,
        long[] delivery,
        long[] pickup,
        @Nullable OrderPair pair,
        int inbound,
        int outbound,
        boolean eligible,
        double zonePenalty,
        boolean ridePriced,
        Order order) {

    static Errand of(Sample sample, Prices prices, Route route, int index, int dimensions) {
        Problem problem = sample.problem();
        Order order = problem.orders().get(index);
        return new Errand(
                index,
                sample.travel().points().passing(problem.placeOfOrder(index)),
                Grid.millis(order.serviceTime()),
                Window.allOf(order.windows()),
                Hold.thousandths(order.delivery(), dimensions),
                Hold.thousandths(order.pickup(), dimensions),
                problem.pairs().stream()
                        .filter(pair -> pair.first() == index || pair.second() == index)
                        .findFirst()
                        .orElse(null),
                Grid.time(order.inbound(), -Grid.NEVER),
                Grid.time(order.outbound(), Grid.NEVER),
                route.specialties().containsAll(order.specialties()) && !isShutOut(route, order),
                prices.ofZone(route, order),
                prices.excessMinute() > 0,
                order);
    }

    static boolean isShutOut(Route route, Order order) {
        RouteZone zone = route.zone();
        return zone != null
                && zone.hard()
                && !zone.area()
                        .covers(zone.area()
                                .getFactory()
                                .createPoint(order.site().point().toCoordinate()));
    }

    boolean boards() {
        return pair != null && pair.first() == index;
    }

    boolean alights() {
        return pair != null && pair.second() == index;
    }

    /** Only a pickup whose ride is capped or priced may wait for longer than its window needs. */
    boolean mayLinger() {
        return boards() && (pair.maxTransitTime() != null || ridePriced);
    }

    /** When its goods can be loaded at a depot. */
    int release() {
        return pair == null && order.delivers() ? Grid.time(order.release(), -Grid.NEVER) : -Grid.NEVER;
    }
}
