package dev.milkrun.solver.oracle;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The coarse clock on which every generated time falls, so that a scheduler can try each moment in turn. */
public final class Grid {
    public static final Duration STEP = Duration.ofMinutes(5);

    /** Step zero. */
    static final Instant MORNING = Instant.parse("2030-06-03T08:00:00Z");

    static final int DAY = 288;

    /** Stands for no limit, with room to add to it. */
    static final int NEVER = 1_000_000;

    private Grid() {}

    static Duration span(int steps) {
        return STEP.multipliedBy(steps);
    }

    static Instant moment(int step) {
        return MORNING.plus(span(step));
    }

    /** Null is {@link #NEVER}. */
    static int steps(@Nullable Duration span) {
        if (span == null) {
            return NEVER;
        }
        if (span.toMillis() % STEP.toMillis() != 0) {
            throw new IllegalArgumentException(span + " is off the grid");
        }
        return (int) (span.toMillis() / STEP.toMillis());
    }

    static int step(@Nullable Instant moment, int whenAbsent) {
        return moment == null ? whenAbsent : steps(Duration.between(MORNING, moment));
    }
}
