package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The most that a route may do. Null is no limit. */
public record RouteLimits(
        int orderCount,
        @Nullable Duration totalTime,
        @Nullable Duration travelTime,
        @Nullable Double meters) {
    public static final RouteLimits DEFAULT = new RouteLimits(30, null, null, null);
}
