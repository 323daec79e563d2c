package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.EliminationTree;
import dev.milkrun.roads.network.TurnGraph;
import java.util.Arrays;
import java.util.List;

/**
 * Weighs the hierarchy's arcs from the bottom up. An arc is the cheapest of a turn and the ways through a lower vertex.
 * Only stale vertices are weighed, and a vertex makes others stale only if one of its own arcs has changed.
 */
final class Customizer {
    private final RequestWeighting costs;
    private final TurnGraph turns;
    private final EliminationTree tree;
    private final Arcs arcs;
    private final RowBuilder leaving;
    private final RowBuilder entering;

    Customizer(RequestWeighting costs, Arcs arcs) {
        this.costs = costs;
        this.turns = costs.network().turns();
        this.tree = costs.network().tree();
        this.arcs = arcs;
        leaving = new RowBuilder(tree.height());
        entering = new RowBuilder(tree.height());
    }

    void weighAll() {
        for (int vertex = 0; vertex < turns.vertexCount(); vertex++) {
            weigh(vertex);
        }
    }

    /** The vertices are in ascending order, and include all their ancestors. */
    void weigh(int[] vertices) {
        for (int vertex : vertices) {
            weigh(vertex);
        }
    }

    /** Weighs the vertices whose turns have changed, given in ascending order, and what follows from them. */
    void reweigh(int[] changed) {
        boolean[] staleAtDepth = new boolean[tree.height()];
        int next = 0;
        for (int vertex : tree.withAncestors(changed)) {
            int depth = tree.depth(vertex);
            boolean hasChanged = next < changed.length && changed[next] == vertex;
            next += hasChanged ? 1 : 0;
            if (hasChanged || staleAtDepth[depth]) {
                staleAtDepth[depth] = false;
                reweigh(vertex, staleAtDepth);
            }
        }
    }

    private void reweigh(int vertex, boolean[] staleAtDepth) {
        long[] out = arcs.row(vertex, ArcDirection.OUT);
        long[] in = arcs.row(vertex, ArcDirection.IN);
        weigh(vertex);
        long[] newOut = arcs.row(vertex, ArcDirection.OUT);
        long[] newIn = arcs.row(vertex, ArcDirection.IN);
        if (!Arrays.equals(out, newOut) || !Arrays.equals(in, newIn)) {
            for (long[] row : List.of(out, in, newOut, newIn)) {
                for (int arc = 0; arc < row.length; arc += ArcRow.STEP) {
                    staleAtDepth[ArcRow.depth(row, arc)] = true;
                }
            }
        }
    }

    private void weigh(int vertex) {
        int depth = tree.depth(vertex);
        offerTurns(vertex, ArcDirection.OUT, leaving);
        offerTurns(vertex, ArcDirection.IN, entering);
        for (int lower : tree.lower(vertex)) {
            long[] out = arcs.row(lower, ArcDirection.OUT);
            long[] in = arcs.row(lower, ArcDirection.IN);
            leaving.offerThrough(in, out, depth);
            entering.offerThrough(out, in, depth);
        }
        arcs.set(vertex, ArcDirection.OUT, leaving.take());
        arcs.set(vertex, ArcDirection.IN, entering.take());
    }

    private void offerTurns(int vertex, ArcDirection way, RowBuilder draft) {
        for (long turn : turns.turns(vertex, way)) {
            int other = TurnGraph.otherEnd(turn);
            if (other > vertex) {

                Weight weight = costs.arc(
                        way == ArcDirection.OUT ? vertex : other, way == ArcDirection.OUT ? other : vertex, turn);
                draft.offer(tree.depth(other), weight.key(), weight.plain());
            }
        }
    }

    /** A row in the making, indexed by depth. */
    private static final class RowBuilder {
        private final long[] keys;
        private final long[] plain;
        private final long[] presentBits;

        RowBuilder(int height) {
            keys = new long[height];
            plain = new long[height];
            presentBits = new long[height / Long.SIZE + 1];
            Arrays.fill(keys, Weight.NO_PATH);
        }

        void offer(int depth, long key, long measure) {
            if (key < keys[depth]) {
                keys[depth] = key;
                plain[depth] = measure;
                presentBits[depth >> 6] |= 1L << depth;
            }
        }

        /** Joins a lower vertex's arc with the vertex at {@code depth} to each of its opposite arcs that go higher. */
        void offerThrough(long[] near, long[] far, int depth) {
            int first = ArcRow.find(near, depth);
            if (first == ArcRow.ABSENT) {
                return;
            }
            long key = ArcRow.key(near, first);
            long measure = ArcRow.plain(near, first);
            for (int arc = 0; arc < far.length && ArcRow.depth(far, arc) < depth; arc += ArcRow.STEP) {
                offer(ArcRow.depth(far, arc), key + ArcRow.key(far, arc), measure + ArcRow.plain(far, arc));
            }
        }

        /** Packs the row, and is empty again. */
        long[] take() {
            int count = 0;
            for (long bits : presentBits) {
                count += Long.bitCount(bits);
            }
            long[] row = new long[count * ArcRow.STEP];
            for (int word = 0, arc = 0; arc < row.length; word++) {
                for (long bits = presentBits[word]; bits != 0; bits &= bits - 1, arc += ArcRow.STEP) {
                    int depth = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    ArcRow.set(row, arc, depth, keys[depth], plain[depth]);
                    keys[depth] = Weight.NO_PATH;
                }
                presentBits[word] = 0;
            }
            return row;
        }
    }
}
