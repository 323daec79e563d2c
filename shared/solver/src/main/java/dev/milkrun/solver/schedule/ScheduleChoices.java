package dev.milkrun.solver.schedule;

import java.util.Arrays;

/** The discrete part of a schedule: the window used at each node, and the leg on which each break is taken. */
final class ScheduleChoices {
    /** For each position, an index into its node's windows. */
    int[] windows = new int[0];

    /** For each position, how many breaks have been taken on arriving there. */
    int[] breaksBefore = new int[0];

    void reserve(int positions) {
        if (positions > windows.length) {
            windows = new int[2 * positions];
            breaksBefore = new int[2 * positions];
        }
    }

    /** The only choices of a sequence with no breaks and single windows. */
    void clear(int positions) {
        reserve(positions);
        Arrays.fill(windows, 0, positions, 0);
        Arrays.fill(breaksBefore, 0, positions, 0);
    }
}
