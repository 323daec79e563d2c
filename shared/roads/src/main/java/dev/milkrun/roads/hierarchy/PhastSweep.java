package dev.milkrun.roads.hierarchy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths from a batch of sources to all targets at once: up the tree from the sources, then down it to the
 * targets. One thread's own.
 */
public final class PhastSweep {
    /** The most sources in a batch. Fewer waste the vector loop's start-up; more overflow the cache. */
    public static final int MAX_WIDTH = 512;

    private final Targets targets;
    private final Terminals terminals;
    private final SweepLabels labels;

    public PhastSweep(Targets targets, Terminals terminals, int width) {
        this.targets = targets;
        this.terminals = terminals;
        labels = new SweepLabels(targets.metric.tree.height(), width);
    }

    /** The {@link TravelMatrix} rows of some points, at most as many as the width. */
    public int[][] rows(int[] sources) {
        return batch(sources).finish();
    }

    RowBatch batch(int[] sources) {
        return new DownwardSweep(sources).run();
    }

    /** The second half, for one batch. */
    private final class DownwardSweep {
        private final int targetCount = targets.seedCounts.length;
        private final int[] laneOfSource = new int[targetCount];
        private final int[] seedsLeft = targets.seedCounts.clone();
        /** By target, the best paths through the seeds that have been passed, while others are still to come. */
        private final @Nullable Lanes[] arrivals = new Lanes[targetCount];

        private final UpwardSearch ascent;
        private final RowBatch batch;
        private int nextSeed = targets.seeds.size() - 1;

        DownwardSweep(int[] sources) {
            Arrays.fill(laneOfSource, -1);
            List<PathEnd> departures = new ArrayList<>();
            for (int lane = 0; lane < sources.length; lane++) {
                laneOfSource[sources[lane]] = lane;
                departures.add(terminals.departures().get(sources[lane]));
            }
            ascent = new UpwardSearch(targets.metric, labels, departures);
            batch = new RowBatch(sources.length, targetCount, targets.metric.costs.weighting());
        }

        RowBatch run() {
            for (int i = targets.size() - 1; i >= 0; i--) {
                descend(targets.vertices[i], labels.at(targets.depths[i]), targets.arcsIn[i]);
            }
            for (int target = 0; target < targetCount; target++) {
                if (targets.seedCounts[target] == 0) {
                    settle(target, labels.borrow());
                }
            }
            return batch;
        }

        private void descend(int vertex, Lanes label, long[] row) {
            labels.clear(label);
            ascent.recall(vertex, label);
            for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
                label.relax(
                        labels.at(ArcRow.depth(row, arc)),
                        ArcRow.key(row, arc),
                        ArcRow.plain(row, arc),
                        0,
                        labels.width);
            }
            for (; targets.seeds.isAt(nextSeed, vertex); nextSeed--) {
                arrive(targets.seeds.end(nextSeed), label, targets.seeds.seed(nextSeed));
            }
        }

        private void arrive(int target, Lanes label, PathEnd.Seed seed) {
            Lanes best = arrivals[target];
            if (best == null) {
                best = labels.borrow();
                arrivals[target] = best;
            }
            best.relax(label, seed.weight().key(), seed.weight().plain(), 0, labels.width);
            if (--seedsLeft[target] == 0) {
                settle(target, best);
            }
        }

        private void settle(int target, Lanes best) {
            for (int source : terminals.sourcesNear(target)) {
                if (laneOfSource[source] >= 0) {
                    best.offer(laneOfSource[source], terminals.alongOneStreet(source, target));
                }
            }
            batch.add(target, best);
            labels.giveBack(best);
        }
    }
}
