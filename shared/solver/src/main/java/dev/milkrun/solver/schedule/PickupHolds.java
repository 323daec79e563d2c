package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Window;
import java.time.Duration;

/**
 * How long pickups are held back, in traffic, for their rides to keep their limits. A ride can be too long because it
 * waits on the way, or because it falls in the rush.
 */
final class PickupHolds {
    private static final int QUICK_TRIES = 5;
    private static final int THOROUGH_TRIES = 200;
    /** A thorough search steps no further at once, so as not to pass over a short lull. */
    private static final long LONGEST_STEP = Duration.ofMinutes(10).toMillis();

    private final Timetable chain;
    private final boolean thorough;
    /** For each event, its opening or its hold. */
    private long[] openings = new long[0];

    private long[] remembered = new long[0];

    PickupHolds(Timetable chain, boolean thorough) {
        this.chain = chain;
        this.thorough = thorough;
    }

    /** Drops all holds, and returns the array that later ones go into. */
    long[] reset() {
        if (chain.rideCount == 0) {
            return chain.opens;
        }
        if (chain.size > openings.length) {
            openings = new long[2 * chain.size];
            remembered = new long[2 * chain.size];
        }
        System.arraycopy(chain.opens, 0, openings, 0, chain.size);
        return openings;
    }

    void remember() {
        if (chain.rideCount > 0) {
            System.arraycopy(openings, 0, remembered, 0, chain.size);
        }
    }

    long remembered(int event) {
        return chain.rideCount == 0 ? -Window.NEVER : remembered[event];
    }

    /**
     * Holds a pickup until its ride is short enough, and returns false if it finds no such time. A ride that is too long by
     * some amount cannot be mended by waiting less than that, so that is the first step. The steps then double, and the
     * last is halved back to the first moment that works.
     */
    boolean extend(int ride, long[] times) {
        int pickup = chain.rideFrom[ride];
        long fails = times[pickup];
        long over = overrun(ride, fails);
        long step = over;
        for (int tries = thorough ? THOROUGH_TRIES : QUICK_TRIES;
                tries > 0 && fails < chain.deadlines[pickup];
                tries--) {
            long next = Math.min(fails + step, chain.deadlines[pickup]);
            long overNext = overrun(ride, next);
            if (overNext <= 0) {
                openings[pickup] = firstThatWorks(ride, Math.min(fails + over, next) - 1, next);
                return true;
            }
            fails = next;
            over = overNext;
            step = Math.max(over, thorough ? Math.min(2 * step, LONGEST_STEP) : 3 * step);
        }
        return false;
    }

    private long firstThatWorks(int ride, long tooSoon, long lateEnough) {
        long fails = tooSoon;
        long works = lateEnough;
        while (works - fails > 1) {
            long middle = (fails + works) / 2;
            if (overrun(ride, middle) <= 0) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        return works;
    }

    /** By how much a ride is too long, if its pickup begins at a given time. */
    private long overrun(int ride, long boards) {
        long leaves = boards + chain.services[chain.rideFrom[ride]];
        long clock = leaves;
        for (int event = chain.rideFrom[ride] + 1; event < chain.rideTo[ride]; event++) {
            clock = Math.max(chain.arrival(event, clock), openings[event]) + chain.services[event];
        }
        return chain.arrival(chain.rideTo[ride], clock) - leaves - chain.rideLimits[ride];
    }
}
