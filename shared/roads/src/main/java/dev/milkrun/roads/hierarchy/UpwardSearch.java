package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.ArcDirection;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The first half of a {@link PhastSweep}: the paths from a batch of sources that only climb the tree. */
final class UpwardSearch {
    /** Lanes are relaxed in whole blocks, lest short runs teach the compiler not to vectorise. */
    private static final int BLOCK = 64;

    /** What was found at a vertex, for the lanes from {@code first} on. */
    private record Summit(int vertex, int first, Lanes lanes) {}

    private final Metric metric;
    private final SweepLabels labels;
    private final SeedQueue seeds;
    private final Deque<Summit> summits = new ArrayDeque<>();
    // By depth, the lanes that have been reached. Sources are in tree order, so these lie together.
    private final int[] firstLane;
    private final int[] endLane;
    private int nextSeed;

    UpwardSearch(Metric metric, SweepLabels labels, List<PathEnd> departures) {
        this.metric = metric;
        this.labels = labels;
        seeds = new SeedQueue(departures);
        firstLane = new int[metric.tree.height()];
        endLane = new int[firstLane.length];
        Arrays.fill(firstLane, labels.width);
        for (int depth = 0; depth < firstLane.length; depth++) {
            labels.clear(labels.at(depth));
        }
        for (int vertex : metric.tree.withAncestors(seeds.vertices())) {
            climb(vertex);
        }
    }

    /** Copies what was found at a vertex into its label. Vertices must be asked for in descending order. */
    void recall(int vertex, Lanes label) {
        while (!summits.isEmpty() && summits.getFirst().vertex() >= vertex) {
            Summit summit = summits.pop();
            if (summit.vertex() == vertex) {
                label.copy(summit.first(), summit.lanes(), 0, summit.lanes().keys.length);
            }
        }
    }

    private void climb(int vertex) {
        int depth = metric.tree.depth(vertex);
        Lanes label = labels.at(depth);
        for (; seeds.isAt(nextSeed, vertex); nextSeed++) {
            int lane = seeds.end(nextSeed);
            label.offer(lane, seeds.seed(nextSeed).weight());
            reach(depth, lane, lane + 1);
        }
        int first = firstLane[depth];
        int end = endLane[depth];
        if (first < end) {
            passUp(label, metric.needed.row(vertex, ArcDirection.OUT), first, end);
            Lanes found = new Lanes(end - first);
            found.copy(0, label, first, end - first);
            summits.push(new Summit(vertex, first, found));
            labels.clear(label, first, end);
            firstLane[depth] = labels.width;
            endLane[depth] = 0;
        }
    }

    private void passUp(Lanes label, long[] row, int first, int end) {
        // BLOCK is a power of two, so "& -BLOCK" rounds down to a multiple of it.
        int blocksEnd = Math.min(labels.width, (end + BLOCK - 1) & -BLOCK);
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            int above = ArcRow.depth(row, arc);
            labels.at(above).relax(label, ArcRow.key(row, arc), ArcRow.plain(row, arc), first & -BLOCK, blocksEnd);
            reach(above, first, end);
        }
    }

    private void reach(int depth, int first, int end) {
        firstLane[depth] = Math.min(firstLane[depth], first);
        endLane[depth] = Math.max(endLane[depth], end);
    }
}
