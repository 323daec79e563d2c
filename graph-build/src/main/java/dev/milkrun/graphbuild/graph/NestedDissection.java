package dev.milkrun.graphbuild.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Ranks streets by nested dissection. The streets of a cut between junctions are a separator of the turn graph, so they
 * rank above both sides (Buchhold, Wagner, Zeitz and Zündorf, 2020).
 */
final class NestedDissection {
    private static final int DIRECTIONS = 4;
    /** Cells with more edges than this have their parts and directions worked on side by side. */
    private static final int PARALLEL_EDGES = 2_000;

    private final int[] order;

    private NestedDissection(int streets) {
        order = new int[streets];
    }

    /** The cell's streets from the lowest rank to the highest. */
    static int[] order(Subgraph whole) {
        NestedDissection dissection = new NestedDissection(whole.streets.length);
        Peeling peeling = new Peeling(whole);
        System.arraycopy(peeling.peeled.buffer, 0, dissection.order, 0, peeling.peeled.size());
        dissection.rank(peeling.core(), peeling.peeled.size());
        return dissection.order;
    }

    /** Gives a cell's streets the ranks from {@code first} on. */
    private void rank(Subgraph cell, int first) {
        if (cell.streets.length <= 2) {
            System.arraycopy(cell.streets, 0, order, first, cell.streets.length);
            return;
        }
        int[] components = cell.components();
        int count = Arrays.stream(components).max().orElseThrow() + 1;
        int[] side = count > 1 ? components : bestCut(cell);
        int parts = Math.max(2, count);
        // The cut's own edges make a last group, after the parts.
        Buckets edges = new Buckets(
                parts + 1,
                cell.streets.length,
                edge -> side[cell.tails[2 * edge]] == side[cell.head(2 * edge)] ? side[cell.tails[2 * edge]] : parts);
        for (int at = edges.first[parts]; at < edges.items.length; at++) {
            order[first + at] = cell.streets[edges.items[at]];
        }
        int[] numbers = new int[cell.points.length];
        range(parts, cell).forEach(part -> rank(cell.part(edges.of(part), numbers), first + edges.first[part]));
    }

    private static int[] bestCut(Subgraph cell) {
        return range(DIRECTIONS, cell)
                .mapToObj(direction -> new InertialCut(cell, Math.PI * direction / DIRECTIONS))
                .min(Comparator.comparingDouble(InertialCut::sparsity))
                .orElseThrow()
                .sides();
    }

    private static IntStream range(int count, Subgraph cell) {
        IntStream range = IntStream.range(0, count);
        return cell.streets.length > PARALLEL_EDGES ? range.parallel() : range;
    }
}
