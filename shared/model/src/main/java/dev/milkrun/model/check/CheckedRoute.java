package dev.milkrun.model.check;

import dev.milkrun.model.Break;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Travel;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A well-shaped itinerary beside the rows of the problem that it refers to.
 *
 * @param paired the orders that belong to a pair
 */
record CheckedRoute(
        Problem problem,
        Itinerary itinerary,
        @Nullable Travel travel,
        DriveTimes driveTimes,
        Set<Integer> paired,
        Tolerance tolerance) {
    Route route() {
        return problem.routes().get(itinerary.route());
    }

    List<Stop> stops() {
        return itinerary.stops();
    }

    Order order(Stop stop) {
        return problem.orders().get(stop.index());
    }

    /** The first row that a replan could still choose. What lies before it is history, and is taken as it happened. */
    int firstOpenRow() {
        return problem.replanning().settledStops(itinerary);
    }

    /** The orders from that row on. */
    List<Order> openOrders() {
        return stops().subList(firstOpenRow(), stops().size()).stream()
                .filter(stop -> stop.kind() == Stop.Kind.ORDER)
                .map(this::order)
                .toList();
    }

    /** On a replanned day, a vehicle that is called out late does not owe the breaks that were over by then. */
    boolean isOver(Break rest) {
        return rest.isOverBefore(
                problem.replanning().now() == null
                        ? route()
                        : route().toBuilder().earliestStart(itinerary.start()).build());
    }

    /** In driving order. */
    List<Order> orders() {
        return itinerary.stopsOf(Stop.Kind.ORDER).stream().map(this::order).toList();
    }

    /** The orders, in driving order, between the depot at a row and the next one. A pair's are left out. */
    List<Order> unpairedOrdersAfter(int depotRow) {

        return stops().subList(depotRow + 1, stops().size()).stream()
                .takeWhile(stop -> stop.kind() != Stop.Kind.DEPOT)
                .filter(stop -> stop.kind() == Stop.Kind.ORDER && !paired.contains(stop.index()))
                .map(this::order)
                .toList();
    }

    /** The rows at which a trip begins. */
    int[] tripStarts() {
        return IntStream.range(0, stops().size() - 1)
                .filter(row -> stops().get(row).kind() == Stop.Kind.DEPOT)
                .toArray();
    }

    Break rest(Stop stop) {
        return route().breaks().get(stop.index());
    }

    boolean isTerminal(int row) {
        return row == 0 || row == stops().size() - 1;
    }

    /** The place number of a stop; {@link Stop#NONE} for a break or a virtual depot. */
    int place(Stop stop) {
        return switch (stop.kind()) {
            case ORDER -> problem.placeOfOrder(stop.index());
            case DEPOT -> stop.index();
            case BREAK -> Stop.NONE;
        };
    }

    String name(Stop stop) {
        if (stop.kind() == Stop.Kind.BREAK) {
            return "break " + (stop.index() + 1);
        }
        return stop.index() == Stop.NONE ? "its virtual depot" : Faults.name(problem.place(place(stop)));
    }
}
