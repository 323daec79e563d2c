package dev.milkrun.solver.oracle;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The coarse clock on which every generated time falls, so that a scheduler can try each moment in turn. Only traffic
 * takes a vehicle off it. */
public final class Grid {
    public static final Duration STEP = Duration.ofMinutes(5);

    /** Step zero. */
    static final Instant MORNING = Instant.parse("2030-06-03T08:00:00Z");

    static final int DAY = 288;

    /** Stands for no limit, with room to add to it. */
    static final int NEVER = 500_000_000;

    static final int STEP_MILLIS = (int) STEP.toMillis();

    private Grid() {}

    static Duration span(int steps) {
        return STEP.multipliedBy(steps);
    }

    static Instant moment(int step) {
        return MORNING.plus(span(step));
    }

    /** Null is {@link #NEVER}. */
    static int millis(@Nullable Duration span) {
        return span == null ? NEVER : Math.toIntExact(span.toMillis());
    }

    static int time(@Nullable Instant moment, int whenAbsent) {
        return moment == null ? whenAbsent : millis(Duration.between(MORNING, moment));
    }
}
