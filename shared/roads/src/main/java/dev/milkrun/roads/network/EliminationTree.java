package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedArray;
import dev.milkrun.roads.store.Section;
import java.util.Arrays;

/**
 * The order of a customizable contraction hierarchy, which no travel mode changes. All of a vertex's arcs to higher
 * vertices lead to its ancestors. Vertices are numbered in postorder, so a pass in either order of numbers is a walk
 * round the tree, and can keep what it knows of the current vertex's ancestors in an array indexed by depth.
 */
public final class EliminationTree {
    /** The parent of a root, which is above every vertex. */
    public static final int NO_PARENT = Integer.MAX_VALUE;

    private final PagedArray parent;
    private final PagedArray depth;
    private final PagedArray firstLower;
    private final PagedArray lower;
    private final int height;

    EliminationTree(ColumnFile file) {
        parent = file.column(Section.PARENT);
        depth = file.column(Section.DEPTH);
        firstLower = file.column(Section.FIRST_LOWER);
        lower = file.column(Section.LOWER);
        height = file.column(Section.HEIGHT).intAt(0);
    }

    public int height() {
        return height;
    }

    public int parent(int vertex) {
        return parent.intAt(vertex);
    }

    public int depth(int vertex) {
        return depth.intAt(vertex);
    }

    /** The descendants that may have an arc to or from a vertex. */
    public int[] lower(int vertex) {
        int first = firstLower.intAt(vertex);
        int[] vertices = new int[firstLower.intAt(vertex + 1L) - first];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = lower.intAt((long) first + i);
        }
        return vertices;
    }

    /** Some vertices, given in ascending order, and all their ancestors, also in ascending order. */
    public int[] withAncestors(int[] sorted) {
        int[] all = new int[height + sorted.length];
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            // An ancestor at or past the next vertex is an ancestor of that one too, and will be met from there.
            int next = i + 1 < sorted.length ? sorted[i + 1] : NO_PARENT;
            for (int vertex = sorted[i]; vertex < next; vertex = parent(vertex)) {
                if (count == all.length) {
                    all = Arrays.copyOf(all, 2 * count);
                }
                all[count++] = vertex;
            }
        }
        return Arrays.copyOf(all, count);
    }
}
