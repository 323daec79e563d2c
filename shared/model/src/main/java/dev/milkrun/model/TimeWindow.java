package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When service may begin. A null end is open on that side.
 *
 * @param maxLateness how long after {@code closes} service may still begin, at a penalty; null is without limit
 */
public record TimeWindow(
        @Nullable Instant opens,
        @Nullable Instant closes,
        @Nullable Duration maxLateness) {
    public static final TimeWindow ALWAYS = new TimeWindow(null, null, null);

    public static TimeWindow hard(@Nullable Instant opens, @Nullable Instant closes) {
        return new TimeWindow(opens, closes, Duration.ZERO);
    }
}
