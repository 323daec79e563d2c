package dev.milkrun.solver.schedule;

import dev.milkrun.solver.flat.Rest;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Window;

/**
 * Given the leg on which each break falls, the stretch of it where the break keeps every driving and work limit. A spot
 * is measured in driving since the route's start.
 */
final class BreakSpots {
    long[] first = new long[0];
    long[] last = new long[0];

    /** The route must have ended by this for the breaks that it skips not to be due. */
    long endBy;

    /** Returns false when some limit cannot be kept. */
    boolean find(Sequence sequence, Rest[] rests, Choices choices) {
        int taken = choices.restsBefore[sequence.size - 1];
        if (rests.length > first.length) {
            first = new long[rests.length];
            last = new long[rests.length];
        }
        long work = spanLegs(sequence, rests, choices);
        endBy = Window.NEVER;
        long maxDrivingHome = taken > 0 && taken == rests.length ? rests[taken - 1].maxDriving() : Window.NEVER;
        for (int skipped = taken; skipped < rests.length; skipped++) {
            if (work > rests[skipped].maxWork()) {
                return false;
            }
            endBy = Math.min(endBy, rests[skipped].due());
            maxDrivingHome = Math.min(maxDrivingHome, rests[skipped].maxDriving());
        }
        return tighten(rests, taken, sequence.driving - maxDrivingHome);
    }

    /** Gives each break its whole leg, up to its work limit, and returns the route's work. */
    private long spanLegs(Sequence sequence, Rest[] rests, Choices choices) {
        long driven = 0;
        long standing = sequence.nodes[0].service;
        for (int at = 1; at < sequence.size; at++) {
            long drive = sequence.drive(at - 1);
            for (int rest = choices.restsBefore[at - 1]; rest < choices.restsBefore[at]; rest++) {
                first[rest] = driven;
                last[rest] = Math.min(driven + drive, rests[rest].maxWork() - standing);
                standing += rests[rest].length();
            }
            driven += drive;
            standing += sequence.nodes[at].service;
        }
        return driven + standing;
    }

    /** Each driving limit pulls the break before it further along, beginning with the limit on the way home. */
    private boolean tighten(Rest[] rests, int taken, long lastNoSoonerThan) {
        long needed = lastNoSoonerThan;
        for (int rest = taken - 1; rest >= 0; rest--) {
            first[rest] = Math.max(first[rest], needed);
            last[rest] = rest == taken - 1 ? last[rest] : Math.min(last[rest], last[rest + 1]);
            needed = first[rest] - rests[rest].maxDriving();
        }
        for (int rest = 0; rest < taken; rest++) {
            first[rest] = rest == 0 ? first[rest] : Math.max(first[rest], first[rest - 1]);
            if (first[rest] > last[rest]) {
                return false;
            }
        }
        return needed <= 0;
    }
}
