package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Weight;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A sweep's working memory. Only the current vertex's ancestors have labels, so they stay in the processor's cache. */
final class SweepLabels {
    final int width;

    private final Lanes[] byDepth;
    private final long[] unreached;
    private final Deque<Lanes> spare = new ArrayDeque<>();

    SweepLabels(int height, int width) {
        this.width = width;
        byDepth = new Lanes[height];
        for (int depth = 0; depth < height; depth++) {
            byDepth[depth] = new Lanes(width);
        }
        unreached = new long[width];
        Arrays.fill(unreached, Weight.NO_PATH);
    }

    Lanes at(int depth) {
        return byDepth[depth];
    }

    /** A clear label that belongs to no depth. */
    Lanes borrow() {
        Lanes lanes = spare.isEmpty() ? new Lanes(width) : spare.pop();
        clear(lanes);
        return lanes;
    }

    void giveBack(Lanes lanes) {
        spare.push(lanes);
    }

    void clear(Lanes lanes) {
        clear(lanes, 0, width);
    }

    /** Plain measures may stay as they are: one counts only once its key does. */
    void clear(Lanes lanes, int first, int end) {
        System.arraycopy(unreached, first, lanes.keys, first, end - first);
    }
}
