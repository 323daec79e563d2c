package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a used route costs.
 *
 * @param overtimeAfter the paid time beyond which {@code perOvertimeHour} replaces {@code perHour}; null is never
 */
public record RouteCosts(
        double fixed,
        double perHour,
        double perKilometer,
        @Nullable Duration overtimeAfter,
        double perOvertimeHour) {
    /** One for each minute. */
    public static final RouteCosts DEFAULT = new RouteCosts(0, 60, 0, null, 60);
}
