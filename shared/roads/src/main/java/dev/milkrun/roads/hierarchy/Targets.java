package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.ArcDirection;
import java.util.List;

/** The part of a metric from which arcs lead down to a set of targets: RPHAST's selection (Delling et al., 2011). */
public final class Targets {
    final Metric metric;
    final SeedQueue seeds;
    final int[] seedCounts;
    /** In ascending order. The next two arrays have the same index. */
    final int[] vertices;

    final int[] depths;
    final long[][] arcsIn;

    private final boolean[] neededAtDepth;
    private int count;
    private int nextSeed;

    public Targets(Metric metric, Terminals terminals) {
        List<PathEnd> targets = terminals.arrivals();
        this.metric = metric;
        seeds = new SeedQueue(targets);
        seedCounts = new int[targets.size()];
        for (int target = 0; target < seedCounts.length; target++) {
            seedCounts[target] = targets.get(target).seeds().size();
        }
        vertices = metric.tree.withAncestors(seeds.vertices());
        depths = new int[vertices.length];
        arcsIn = new long[vertices.length][];
        neededAtDepth = new boolean[metric.tree.height()];
        for (int vertex : vertices) {
            keepIfNeeded(vertex);
        }
    }

    /** How many vertices are selected. They lead the arrays. */
    int size() {
        return count;
    }

    private void keepIfNeeded(int vertex) {
        int depth = metric.tree.depth(vertex);
        for (; seeds.isAt(nextSeed, vertex); nextSeed++) {
            neededAtDepth[depth] = true;
        }
        if (neededAtDepth[depth]) {
            neededAtDepth[depth] = false;
            long[] row = metric.needed.row(vertex, ArcDirection.IN);
            for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
                neededAtDepth[ArcRow.depth(row, arc)] = true;
            }
            vertices[count] = vertex;
            depths[count] = depth;
            arcsIn[count++] = row;
        }
    }
}
