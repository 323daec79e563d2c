package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;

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
    boolean find(Sequence sequence, RouteBreak[] breaks, ScheduleChoices choices) {
        int taken = choices.breaksBefore[sequence.size - 1];
        if (breaks.length > first.length) {
            first = new long[breaks.length];
            last = new long[breaks.length];
        }
        long work = spanLegs(sequence, breaks, choices);
        endBy = Window.NEVER;
        long maxDrivingHome = taken > 0 && taken == breaks.length ? breaks[taken - 1].maxDriving() : Window.NEVER;
        for (int skipped = taken; skipped < breaks.length; skipped++) {
            if (work > breaks[skipped].maxWork()) {
                return false;
            }
            endBy = Math.min(endBy, breaks[skipped].due());
            maxDrivingHome = Math.min(maxDrivingHome, breaks[skipped].maxDriving());
        }
        return tighten(breaks, taken, sequence.driving - maxDrivingHome);
    }

    /** Gives each break its whole leg, up to its work limit, and returns the route's work. */
    private long spanLegs(Sequence sequence, RouteBreak[] breaks, ScheduleChoices choices) {
        long driven = 0;
        long standing = sequence.nodes[0].service;
        for (int at = 1; at < sequence.size; at++) {
            long drive = sequence.drive(at - 1);
            for (int pause = choices.breaksBefore[at - 1]; pause < choices.breaksBefore[at]; pause++) {
                first[pause] = driven;
                last[pause] = Math.min(driven + drive, breaks[pause].maxWork() - standing);
                standing += breaks[pause].length();
            }
            driven += drive;
            standing += sequence.nodes[at].service;
        }
        return driven + standing;
    }

    /** Each driving limit pulls the break before it further along, beginning with the limit on the way home. */
    private boolean tighten(RouteBreak[] breaks, int taken, long lastNoSoonerThan) {
        long needed = lastNoSoonerThan;
        for (int pause = taken - 1; pause >= 0; pause--) {
            first[pause] = Math.max(first[pause], needed);
            last[pause] = pause == taken - 1 ? last[pause] : Math.min(last[pause], last[pause + 1]);
            needed = first[pause] - breaks[pause].maxDriving();
        }
        for (int pause = 0; pause < taken; pause++) {
            first[pause] = pause == 0 ? first[pause] : Math.max(first[pause], first[pause - 1]);
            if (first[pause] > last[pause]) {
                return false;
            }
        }
        return needed <= 0;
    }
}
