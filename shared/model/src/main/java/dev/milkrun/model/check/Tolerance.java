package dev.milkrun.model.check;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How far two figures may differ and still count as the same. */
record Tolerance(Duration time, double meters, double money) {
    /** Times are whole milliseconds; only the sums of doubles need any slack. */
    static final Tolerance EXACT = new Tolerance(Duration.ZERO, 0.001, 1e-6);

    static final Tolerance ROUNDED = new Tolerance(Duration.ofMillis(50), 0.5, 0.01);

    /** Whether an amount is over a limit. Null is no limit. */
    boolean exceeds(Duration amount, @Nullable Duration limit) {
        return limit != null && amount.minus(limit).compareTo(time) > 0;
    }

    boolean isAfter(Instant moment, Instant bound) {
        return exceeds(Duration.between(bound, moment), Duration.ZERO);
    }

    boolean differ(Duration one, Duration other) {
        return exceeds(one.minus(other).abs(), Duration.ZERO);
    }

    boolean metersDiffer(double one, double other) {
        return !(Math.abs(one - other) <= meters);
    }

    boolean costsDiffer(double one, double other) {
        return !(Math.abs(one - other) <= money + 1e-6 * Math.abs(other));
    }
}
