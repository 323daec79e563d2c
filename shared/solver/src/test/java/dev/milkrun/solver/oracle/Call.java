package dev.milkrun.solver.oracle;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Stop;
import java.util.List;

/** A stop that a route chooses to make: an order, or a renewal at a depot. */
public record Call(Stop.Kind kind, int index) {
    public static Call order(int order) {
        return new Call(Stop.Kind.ORDER, order);
    }

    public static Call renewal(int depot) {
        return new Call(Stop.Kind.DEPOT, depot);
    }

    public static List<Call> allOf(Itinerary itinerary) {
        return itinerary.stops().subList(1, itinerary.stops().size() - 1).stream()
                .filter(stop -> stop.kind() != Stop.Kind.BREAK)
                .map(stop -> new Call(stop.kind(), stop.index()))
                .toList();
    }
}
