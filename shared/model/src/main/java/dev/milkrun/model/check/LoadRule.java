package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Stop;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The load fits at every moment. A depot takes the pickups off and puts on the deliveries as far as the next depot;
 * a pair's cargo stays aboard.
 */
final class LoadRule implements RouteRule {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Set<Integer> paired = trip.problem().pairs().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        List<Stop> stops = trip.stops();
        Quantities load = Quantities.NONE;
        Quantities pairCargo = Quantities.NONE;
        for (int row = 0; row < stops.size() - 1; row++) {
            Stop stop = stops.get(row);
            if (stop.kind() == Stop.Kind.DEPOT) {
                load = pairCargo.plus(deliveriesAfter(trip, row, paired));
            } else if (stop.kind() == Stop.Kind.ORDER) {
                Quantities change =
                        trip.order(stop).pickup().minus(trip.order(stop).delivery());
                load = load.plus(change);
                pairCargo = paired.contains(stop.index()) ? pairCargo.plus(change) : pairCargo;
            }
            Quantities capacity = trip.route().capacity();
            if (!load.fitsIn(capacity)) {
                faults.add(
                        Constraint.CAPACITY,
                        "leaves %s carrying \"%s\", over its Capacities of \"%s\""
                                .formatted(trip.name(stop), load, capacity));
                return;
            }
        }
    }

    private static Quantities deliveriesAfter(CheckedRoute trip, int depotRow, Set<Integer> paired) {
        return trip.stops().subList(depotRow + 1, trip.stops().size()).stream()
                .takeWhile(stop -> stop.kind() != Stop.Kind.DEPOT)
                .filter(stop -> stop.kind() == Stop.Kind.ORDER && !paired.contains(stop.index()))
                .map(stop -> trip.order(stop).delivery())
                .reduce(Quantities.NONE, Quantities::plus);
    }
}
