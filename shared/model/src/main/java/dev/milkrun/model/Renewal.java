package dev.milkrun.model;

import java.time.Duration;
import java.util.List;

/**
 * Leave for a route to call at a depot on the way, as often as it needs, to reload and unload.
 *
 * @param depot an index into {@link Problem#depots()}
 * @param sequences the positions of preassigned visits: kept on a route that has orders whose sequence is preserved,
 *     and otherwise a starting point
 */
public record Renewal(int depot, Duration serviceTime, List<Integer> sequences) {
    public Renewal {
        sequences = List.copyOf(sequences);
    }
}
