package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes off what needs no cut: dead ends, and all but the lightest street of each chain. Those rank lowest and add
 * almost no shortcuts, and the core that is left is much smaller.
 */
final class Peeling {
    /** The streets taken off, in order. */
    final IntArrayList peeled = new IntArrayList();

    private final Subgraph cell;
    private final int[] tails;
    private final int[] exits;
    private final boolean[] gone;
    private final IntArrayDeque pending = new IntArrayDeque();

    Peeling(Subgraph cell) {
        this.cell = cell;
        tails = cell.tails.clone();
        exits = cell.exits.items.clone();
        gone = new boolean[cell.streets.length];
        for (int node = 0; node < cell.points.length; node++) {
            pending.addLast(node);
        }
        while (!pending.isEmpty()) {
            peel(pending.removeFirst());
        }
    }

    Subgraph core() {
        int[] edges =
                IntStream.range(0, gone.length).filter(edge -> !gone[edge]).toArray();
        return new Subgraph(cell.streets, cell.weights, tails, cell.points).part(edges, new int[cell.points.length]);
    }

    private void peel(int node) {
        int[] left = Arrays.stream(exits, cell.exits.first[node], cell.exits.first[node + 1])
                .filter(half -> !gone[half / 2] && tails[half] == node)
                .toArray();
        if (left.length == 1 || (left.length == 2 && tails[left[0] ^ 1] == tails[left[1] ^ 1])) {
            Arrays.stream(left).forEach(this::remove);
            pending.addLast(tails[left[0] ^ 1]);
        } else if (left.length == 2) {
            int lighter = cell.weights[left[0] / 2] <= cell.weights[left[1] / 2] ? 0 : 1;
            extend(left[lighter], left[1 - lighter]);
        }
    }

    /** Of two half-edges that leave a node, makes the first reach to the far end of the second, in its place. */
    private void extend(int kept, int dropped) {
        int far = tails[dropped ^ 1];
        remove(dropped);
        tails[kept] = far;
        for (int at = cell.exits.first[far]; at < cell.exits.first[far + 1]; at++) {
            exits[at] = exits[at] == (dropped ^ 1) ? kept : exits[at];
        }
        pending.addLast(far);
    }

    private void remove(int half) {
        gone[half / 2] = true;
        peeled.add(cell.streets[half / 2]);
    }
}
