package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.EliminationTree;
import dev.milkrun.roads.network.Network;
import java.util.Arrays;

/**
 * Drops the arcs that some path through higher vertices beats, which is most of them: the paper's perfect witness
 * search. It goes from the top down and keeps the cheapest known paths between the current vertex's ancestors. Those
 * are always real paths, so a pair that it knows nothing of only leaves an arc in.
 */
final class WitnessPruner {
    private final EliminationTree tree;
    private final Arcs all;
    private final Arcs needed;
    /** {@code [d][a]} is the key of a path from the ancestor at depth {@code d} up to that at {@code a}. */
    private final long[][] up;
    /** The same for a path that comes down from {@code a} to {@code d}. */
    private final long[][] down;

    private final long[] unknown;
    private final int[] neighbours;
    private int neighbourCount;

    private WitnessPruner(Network network, Arcs all) {
        this.tree = network.tree();
        this.all = all;
        needed = new Arcs(network.turns().vertexCount(), null);
        up = new long[tree.height()][];
        down = new long[tree.height()][];
        Arrays.setAll(up, long[]::new);
        Arrays.setAll(down, long[]::new);
        unknown = new long[tree.height()];
        Arrays.fill(unknown, Weight.NO_PATH);
        neighbours = new int[2 * tree.height()];
    }

    /** The needed arcs of some vertices, which are in ascending order and include all their ancestors. */
    static Arcs prune(Network network, Arcs all, int[] vertices) {
        WitnessPruner pruner = new WitnessPruner(network, all);
        for (int i = vertices.length - 1; i >= 0; i--) {
            pruner.prune(vertices[i]);
        }
        return pruner.needed;
    }

    private void prune(int vertex) {
        int depth = tree.depth(vertex);
        long[] out = all.row(vertex, ArcDirection.OUT);
        long[] in = all.row(vertex, ArcDirection.IN);
        listNeighbours(out, in);
        needed.set(vertex, ArcDirection.OUT, unbeaten(out, depth, up, down));
        needed.set(vertex, ArcDirection.IN, unbeaten(in, depth, down, up));
    }

    /** Merges the rows' depths. */
    private void listNeighbours(long[] out, long[] in) {
        neighbourCount = 0;
        for (int i = 0, j = 0; i < out.length || j < in.length; ) {
            int outDepth = i < out.length ? ArcRow.depth(out, i) : Integer.MAX_VALUE;
            int inDepth = j < in.length ? ArcRow.depth(in, j) : Integer.MAX_VALUE;
            neighbours[neighbourCount++] = Math.min(outDepth, inDepth);
            i += outDepth <= inDepth ? ArcRow.STEP : 0;
            j += inDepth <= outDepth ? ArcRow.STEP : 0;
        }
    }

    private long[] unbeaten(long[] row, int depth, long[][] sameWay, long[][] otherWay) {
        long[] best = sameWay[depth];
        System.arraycopy(unknown, 0, best, 0, depth);
        // Near ancestors first: their arcs are the likeliest to beat the rest, and a beaten arc need not be followed.
        for (int arc = row.length - ArcRow.STEP; arc >= 0; arc -= ArcRow.STEP) {
            if (ArcRow.key(row, arc) < best[ArcRow.depth(row, arc)]) {
                follow(ArcRow.depth(row, arc), ArcRow.key(row, arc), best, sameWay, otherWay);
            }
        }
        long[] kept = new long[row.length];
        int length = 0;
        for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
            if (ArcRow.key(row, arc) <= best[ArcRow.depth(row, arc)]) {
                kept[length++] = row[arc];
                kept[length++] = row[arc + 1];
            }
        }
        return Arrays.copyOf(kept, length);
    }

    private void follow(int via, long key, long[] best, long[][] sameWay, long[][] otherWay) {
        long[] onward = sameWay[via];
        for (int i = 0; i < neighbourCount; i++) {
            int depth = neighbours[i];
            long through = key + (depth < via ? onward[depth] : depth > via ? otherWay[depth][via] : 0);
            if (through < best[depth]) {
                best[depth] = through;
            }
        }
    }
}
