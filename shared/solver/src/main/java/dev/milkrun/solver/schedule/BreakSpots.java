package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;

/**
 * Given the leg on which each break falls, finds the stretch of it where the break keeps every driving and work limit.
 * Drives take their fixed times.
 */
final class BreakSpots {
    private BreakSpots() {}

    /** Fills in the choices' spots. Returns false when some limit cannot be kept. */
    static boolean find(Sequence sequence, RouteBreak[] breaks, SkippedBreaks skipped, ScheduleChoices choices) {
        return spanLegs(sequence, breaks, choices) <= skipped.maxWork
                && tighten(
                        breaks,
                        choices,
                        choices.breaksBefore[sequence.size - 1],
                        sequence.driving - skipped.maxDrivingHome);
    }

    /** Gives each break its whole leg, up to its work limit, and returns the route's work. */
    private static long spanLegs(Sequence sequence, RouteBreak[] breaks, ScheduleChoices choices) {
        long driven = 0;
        long standing = sequence.nodes[0].service;
        for (int at = 1; at < sequence.size; at++) {
            long drive = sequence.drive(at - 1);
            for (int pause = choices.breaksBefore[at - 1]; pause < choices.breaksBefore[at]; pause++) {
                choices.firstSpots[pause] = driven;
                choices.lastSpots[pause] = Math.min(driven + drive, breaks[pause].maxWork() - standing);
                standing += breaks[pause].length();
            }
            driven += drive;
            standing += sequence.nodes[at].service;
        }
        return driven + standing;
    }

    /**
     * A break that may follow at most {@code d} of driving needs the one before it no more than {@code d} back. So each
     * limit pulls the break before it further along, beginning with the limit on the way home, and the first break's
     * limit must reach back to the start. Breaks on one leg also keep their order.
     */
    private static boolean tighten(RouteBreak[] breaks, ScheduleChoices choices, int taken, long lastNoSoonerThan) {
        long[] first = choices.firstSpots;
        long[] last = choices.lastSpots;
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
