package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Window;
import java.util.Arrays;

/** The discrete part of a schedule: the window used at each node, and where each break is taken. */
final class ScheduleChoices {
    /** In place of a window's index: the one that spans all of a node's windows. */
    static final int HULL = -1;

    /** For each position, an index into its node's windows. */
    int[] windows = new int[0];
    /** For each position, how many breaks have been taken on arriving there. */
    int[] breaksBefore = new int[0];

    /** For each break taken, the stretch of its leg on which it may fall, in fixed driving since the route's start. */
    long[] firstSpots = new long[0];

    long[] lastSpots = new long[0];
    /** A start at which these choices are known to work, or nearly. */
    long seed;

    void reserve(int positions, int breaks) {
        if (positions > windows.length) {
            windows = new int[2 * positions];
            breaksBefore = new int[2 * positions];
        }
        if (breaks > firstSpots.length) {
            firstSpots = new long[breaks];
            lastSpots = new long[breaks];
        }
    }

    /** No breaks, and the same window everywhere. */
    void clear(int positions, int window) {
        reserve(positions, 0);
        Arrays.fill(windows, 0, positions, window);
        Arrays.fill(breaksBefore, 0, positions, 0);
        seed = -Window.NEVER;
    }

    void copy(ScheduleChoices other, int positions) {
        int breaks = other.breaksBefore[positions - 1];
        reserve(positions, breaks);
        System.arraycopy(other.windows, 0, windows, 0, positions);
        System.arraycopy(other.breaksBefore, 0, breaksBefore, 0, positions);
        System.arraycopy(other.firstSpots, 0, firstSpots, 0, breaks);
        System.arraycopy(other.lastSpots, 0, lastSpots, 0, breaks);
        seed = other.seed;
    }

    Window windowAt(int position, Node node) {
        return windows[position] == HULL ? node.hull : node.windows[windows[position]];
    }
}
