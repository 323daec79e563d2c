package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.TravelMatrix;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.Way;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths from a batch of sources to all targets at once: up the tree from the sources, then down it to the
 * targets. Only the current vertex's ancestors have labels, so they stay in the processor's cache. One thread's own.
 */
public final class Sweep {
    /** The most sources in a batch. Fewer waste the vector loop's start-up; more overflow the cache. */
    public static final int MAX_WIDTH = 512;
    /** The upward pass takes lanes in whole blocks, lest its short runs teach the compiler not to vectorise. */
    private static final int BLOCK = 64;

    /** What the upward pass found at a vertex, for the lanes from {@code first} on. */
    private record Summit(int vertex, int first, Lanes lanes) {}

    private final Targets targets;
    private final Terminals terminals;
    private final Metric metric;
    private final int width;
    private final Lanes unreached;
    private final Lanes[] labels;
    // By depth, the lanes that the upward pass has reached. Sources are in tree order, so they lie together.
    private final int[] firstLane;
    private final int[] endLane;

    private final List<Summit> summits = new ArrayList<>();
    private final Deque<Lanes> spare = new ArrayDeque<>();
    private final @Nullable Lanes[] arrivals;
    private final int[] laneOfSource;
    private int[] seedsLeft = {};
    private int[][] rows = {};
    private int nextSeed;
    // Columns are written side by side as they are found, and sorted afterwards: scattered, each cell is a cache miss.
    private final int[] targetOfColumn;
    private int columns;
    private boolean overflowed;

    public Sweep(Targets targets, Terminals terminals, int width) {
        this.targets = targets;
        this.terminals = terminals;
        this.metric = targets.metric;
        this.width = width;
        unreached = Lanes.unreached(width);
        labels = new Lanes[metric.tree.height()];
        for (int depth = 0; depth < labels.length; depth++) {
            labels[depth] = new Lanes(width);
        }
        firstLane = new int[labels.length];
        endLane = new int[labels.length];
        arrivals = new Lanes[targets.seedCounts.length];
        laneOfSource = new int[targets.seedCounts.length];
        targetOfColumn = new int[targets.seedCounts.length];
    }

    /** The {@link TravelMatrix} rows of some points, at most as many as the width. */
    public int[][] rows(int[] sources) {
        List<PathEnd> departures = new ArrayList<>();
        Arrays.fill(laneOfSource, -1);
        rows = new int[sources.length][2 * arrivals.length];
        for (int lane = 0; lane < sources.length; lane++) {
            laneOfSource[sources[lane]] = lane;
            departures.add(terminals.departures().get(sources[lane]));
        }
        climb(new SeedQueue(departures));
        descend();
        int[] spareRow = new int[2 * arrivals.length];
        for (int lane = 0; lane < rows.length; lane++) {
            int[] unsorted = rows[lane];
            rows[lane] = sortInto(spareRow, unsorted, targetOfColumn);
            spareRow = unsorted;
        }
        return rows;
    }

    /** Whether some path has been too long for its cell, and so was written as unreachable. */
    boolean hasOverflowed() {
        return overflowed;
    }

    private static int[] sortInto(int[] row, int[] unsorted, int[] targetOfColumn) {
        for (int column = 0; column < targetOfColumn.length; column++) {
            row[2 * targetOfColumn[column]] = unsorted[2 * column];
            row[2 * targetOfColumn[column] + 1] = unsorted[2 * column + 1];
        }
        return row;
    }

    private void climb(SeedQueue seeds) {
        summits.clear();
        for (int depth = 0; depth < labels.length; depth++) {
            clear(labels[depth], 0, width);
            firstLane[depth] = width;
            endLane[depth] = 0;
        }
        nextSeed = 0;
        for (int vertex : metric.tree.withAncestors(seeds.vertices())) {
            climb(vertex, seeds);
        }
    }

    private void climb(int vertex, SeedQueue seeds) {
        int depth = metric.tree.depth(vertex);
        Lanes label = labels[depth];
        for (; seeds.isAt(nextSeed, vertex); nextSeed++) {
            int lane = seeds.end(nextSeed);
            label.offer(lane, seeds.seed(nextSeed).weight());
            reach(depth, lane, lane + 1);
        }
        int first = firstLane[depth];
        int end = endLane[depth];
        if (first >= end) {
            return;
        }
        int blocksEnd = Math.min(width, (end + BLOCK - 1) & -BLOCK);
        long[] row = metric.needed.row(vertex, Way.OUT);
        for (int arc = 0; arc < row.length; arc += Row.STEP) {
            int above = Row.depth(row, arc);
            labels[above].relax(label, Row.key(row, arc), Row.plain(row, arc), first & -BLOCK, blocksEnd);
            reach(above, first, end);
        }
        Lanes found = new Lanes(end - first);
        found.copy(0, label, first, end - first);
        summits.add(new Summit(vertex, first, found));
        clear(label, first, end);
        firstLane[depth] = width;
        endLane[depth] = 0;
    }

    private void reach(int depth, int first, int end) {
        firstLane[depth] = Math.min(firstLane[depth], first);
        endLane[depth] = Math.max(endLane[depth], end);
    }

    private void descend() {
        columns = 0;
        seedsLeft = targets.seedCounts.clone();
        nextSeed = targets.seeds.size() - 1;
        for (int i = targets.size() - 1; i >= 0; i--) {
            descend(targets.vertices[i], labels[targets.depths[i]], targets.arcsIn[i]);
        }
        for (int target = 0; target < arrivals.length; target++) {
            if (targets.seedCounts[target] == 0) {
                writeColumn(target, blank());
            }
        }
    }

    private void descend(int vertex, Lanes label, long[] row) {
        clear(label, 0, width);
        while (!summits.isEmpty() && summits.get(summits.size() - 1).vertex() >= vertex) {
            Summit summit = summits.remove(summits.size() - 1);
            if (summit.vertex() == vertex) {
                label.copy(summit.first(), summit.lanes(), 0, summit.lanes().keys.length);
            }
        }
        for (int arc = 0; arc < row.length; arc += Row.STEP) {
            label.relax(labels[Row.depth(row, arc)], Row.key(row, arc), Row.plain(row, arc), 0, width);
        }
        for (; targets.seeds.isAt(nextSeed, vertex); nextSeed--) {
            arrive(
                    targets.seeds.end(nextSeed),
                    label,
                    targets.seeds.seed(nextSeed).weight());
        }
    }

    private void arrive(int target, Lanes label, Weight lastPiece) {
        Lanes best = arrivals[target];
        if (best == null) {
            best = blank();
        }
        best.relax(label, lastPiece.key(), lastPiece.plain(), 0, width);
        arrivals[target] = --seedsLeft[target] > 0 ? best : null;
        if (seedsLeft[target] == 0) {
            writeColumn(target, best);
        }
    }

    private void writeColumn(int target, Lanes best) {
        for (int source : terminals.sourcesNear(target)) {
            if (laneOfSource[source] >= 0) {
                best.offer(laneOfSource[source], terminals.alongOneStreet(source, target));
            }
        }
        targetOfColumn[columns] = target;
        writeCells(2 * columns++ + (metric.costs.tariff().isTimed() ? 0 : 1), best.keys, best.plain);
        spare.push(best);
    }

    /** The plain measure goes in one cell of a pair, and the tie-breaker in the other. */
    private void writeCells(int cell, long[] keys, long[] plain) {
        for (int lane = 0; lane < rows.length; lane++) {
            int[] row = rows[lane];
            long tieBreaker = Weight.tieBreakerOf(keys[lane]);
            if (keys[lane] < Weight.NO_PATH && (plain[lane] | tieBreaker) < TravelMatrix.UNREACHABLE) {
                row[cell] = (int) plain[lane];
                row[cell ^ 1] = (int) tieBreaker;
            } else {
                row[cell] = TravelMatrix.UNREACHABLE;
                row[cell ^ 1] = TravelMatrix.UNREACHABLE;
                overflowed |= keys[lane] < Weight.NO_PATH;
            }
        }
    }

    private Lanes blank() {
        Lanes lanes = spare.isEmpty() ? new Lanes(width) : spare.pop();
        clear(lanes, 0, width);
        return lanes;
    }

    /** Plain measures may stay as they are: one counts only once its key does. */
    private void clear(Lanes lanes, int first, int end) {
        System.arraycopy(unreached.keys, first, lanes.keys, first, end - first);
    }
}
