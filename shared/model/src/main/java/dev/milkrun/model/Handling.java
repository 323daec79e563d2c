package dev.milkrun.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The goods that go on and off a vehicle at one stop. A depot takes off the pickups since the depot before, and puts on
 * the deliveries as far as the next one. A pair's cargo stays aboard.
 *
 * @param aboard on leaving
 */
public record Handling(Quantities loaded, Quantities unloaded, Quantities aboard) {

    /** One for each of the itinerary's stops. */
    public static List<Handling> along(Problem problem, Itinerary itinerary) {
        Set<Integer> paired = OrderPair.ordersOf(problem.pairs());
        List<Stop> stops = itinerary.stops();
        List<Handling> handlings = new ArrayList<>();
        Quantities aboard = Quantities.NONE;
        for (int row = 0; row < stops.size(); row++) {
            Stop stop = stops.get(row);
            Quantities loaded = Quantities.NONE;
            Quantities unloaded = Quantities.NONE;
            if (stop.kind() == Stop.Kind.ORDER) {
                loaded = problem.orders().get(stop.index()).pickup();
                unloaded = problem.orders().get(stop.index()).delivery();
            } else if (stop.kind() == Stop.Kind.DEPOT) {
                loaded = depotGoods(problem, paired, trip(stops, row, 1), Order::delivery);
                unloaded = depotGoods(problem, paired, trip(stops, row, -1), Order::pickup);
            }
            aboard = aboard.plus(loaded).minus(unloaded);
            handlings.add(new Handling(loaded, unloaded, aboard));
        }
        return handlings;
    }

    /** The share of a capacity that is taken on leaving, in the dimension that is fullest. */
    public double fullness(Quantities capacity) {
        return IntStream.range(0, capacity.dimensions())
                .filter(dimension -> capacity.get(dimension).signum() > 0)
                .mapToDouble(dimension -> aboard.get(dimension).doubleValue()
                        / capacity.get(dimension).doubleValue())
                .max()
                .orElse(0);
    }

    /** The stops from a depot to the next one, forward or back. */
    private static Stream<Stop> trip(List<Stop> stops, int depotRow, int step) {
        return IntStream.iterate(depotRow + step, row -> row >= 0 && row < stops.size(), row -> row + step)
                .mapToObj(stops::get)
                .takeWhile(stop -> stop.kind() != Stop.Kind.DEPOT);
    }

    private static Quantities depotGoods(
            Problem problem, Set<Integer> paired, Stream<Stop> trip, Function<Order, Quantities> goods) {
        return trip.filter(stop -> stop.kind() == Stop.Kind.ORDER && !paired.contains(stop.index()))
                .map(stop -> goods.apply(problem.orders().get(stop.index())))
                .reduce(Quantities.NONE, Quantities::plus);
    }
}
