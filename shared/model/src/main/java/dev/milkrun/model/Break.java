package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A driver's rest. It is of one kind: by window, by driving time or by work time. The other kinds' fields are left
 * open. One with no window and no limit is taken wherever it costs least.
 *
 * @param window when it may begin
 * @param maxTravelTime the most driving since the previous break; on the route's last break, also the most after it
 * @param maxWorkTime the most driving, service and earlier breaks since the route began
 * @param sequence its position among the orders whose sequence is preserved; null is free
 */
public record Break(
        Duration length,
        TimeWindow window,
        @Nullable Duration maxTravelTime,
        @Nullable Duration maxWorkTime,
        boolean paid,
        @Nullable Integer sequence) {

    /** Whether its window has closed before the route can start, so that it is never taken. */
    public boolean isOverBefore(Route route) {
        Instant closes = window.closes();
        return closes != null && !closes.isAfter(route.earliestStart());
    }
}
