package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Stop;
import java.util.List;

/**
 * The load fits at every moment. A depot takes the pickups off and puts on the deliveries as far as the next depot;
 * a pair's cargo stays aboard.
 */
final class LoadCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {

        List<Stop> stops = trip.stops();
        int lastSettledRow = trip.firstOpenRow() - 1;
        Quantities load = Quantities.NONE;
        Quantities pairCargo = Quantities.NONE;
        for (int row = 0; row < stops.size() - 1; row++) {
            Stop stop = stops.get(row);
            if (stop.kind() == Stop.Kind.DEPOT) {
                load = pairCargo.plus(trip.unpairedOrdersAfter(row).stream()
                        .map(Order::delivery)
                        .reduce(Quantities.NONE, Quantities::plus));
            } else if (stop.kind() == Stop.Kind.ORDER) {
                Quantities change =
                        trip.order(stop).pickup().minus(trip.order(stop).delivery());
                load = load.plus(change);
                pairCargo = trip.paired().contains(stop.index()) ? pairCargo.plus(change) : pairCargo;
            }
            Quantities capacity = trip.route().capacity();
            if (row >= lastSettledRow && !load.fitsIn(capacity)) {
                faults.add(
                        Constraint.CAPACITY,
                        "leaves %s carrying \"%s\", over its Capacities of \"%s\""
                                .formatted(trip.name(stop), load, capacity));
                return;
            }
        }
    }
}
