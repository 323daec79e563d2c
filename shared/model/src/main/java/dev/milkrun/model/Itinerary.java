package dev.milkrun.model;

import java.time.Instant;
import java.util.List;

/**
 * The schedule of one used route, from its start depot to its end depot.
 *
 * @param route an index into {@link Problem#routes()}
 */
public record Itinerary(int route, List<Stop> stops) {
    public Itinerary {
        stops = List.copyOf(stops);
    }

    public Instant start() {
        return stops.get(0).arrival();
    }

    public Instant end() {
        return stops.get(stops.size() - 1).departure();
    }

    public List<Stop> stopsOf(Stop.Kind kind) {
        return stops.stream().filter(stop -> stop.kind() == kind).toList();
    }

    public List<Stop> renewals() {
        return stops.subList(1, stops.size() - 1).stream()
                .filter(stop -> stop.kind() == Stop.Kind.DEPOT)
                .toList();
    }
}
