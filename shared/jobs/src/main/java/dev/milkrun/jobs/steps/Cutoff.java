package dev.milkrun.jobs.steps;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** When a search must hand in its best plan, whatever its schedule says: at a deadline, or when the user asks. */
record Cutoff(Clock clock, Instant deadline, BooleanSupplier asked) {
    private static final Duration NEVER = Duration.ofDays(3_650);

    static Cutoff at(Clock clock, Instant deadline) {
        return new Cutoff(clock, deadline, () -> false);
    }

    static Cutoff when(Clock clock, BooleanSupplier asked) {
        return new Cutoff(clock, clock.instant().plus(NEVER), asked);
    }

    static Cutoff never(Clock clock) {
        return when(clock, () -> false);
    }

    boolean isReached() {
        return asked.getAsBoolean() || !clock.instant().isBefore(deadline);
    }

    Duration left() {
        Duration left = Duration.between(clock.instant(), deadline);
        return left.isNegative() ? Duration.ZERO : left;
    }
}
