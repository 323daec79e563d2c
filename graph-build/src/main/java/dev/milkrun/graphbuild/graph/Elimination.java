package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.milkrun.roads.network.EliminationTree;
import java.util.Arrays;

/** Makes the {@link EliminationTree} of a turn graph under a ranking, and numbers the vertices in its postorder. */
final class Elimination {
    /** By the expansion's vertex. Everything else is by this number. */
    final int[] numberOf;

    final int[] parent;
    final int[] depth;
    final int[] firstLower;
    final IntArrayList lower = new IntArrayList();

    private final TurnExpansion graph;

    /** The ranks are by the expansion's vertex. */
    Elimination(TurnExpansion graph, int[] rank) {
        this.graph = graph;
        int[] postorder = postorder(parents(rank));
        numberOf = Arrays.stream(rank).map(value -> postorder[value]).toArray();
        parent = parents(numberOf);
        depth = new int[rank.length];
        for (int vertex = rank.length - 1; vertex >= 0; vertex--) {
            depth[vertex] = parent[vertex] == EliminationTree.NO_PARENT ? 0 : depth[parent[vertex]] + 1;
        }
        firstLower = new int[rank.length + 1];
        listLowerNeighbours();
    }

    int height() {
        return Arrays.stream(depth).max().orElse(-1) + 1;
    }

    private Buckets turnsByHigherEnd(int[] rank) {
        return new Buckets(
                rank.length,
                graph.tails.size(),
                turn -> Math.max(rank[graph.tails.get(turn)], rank[graph.heads.get(turn)]));
    }

    private int lowerEnd(int turn, int[] rank) {
        return Math.min(rank[graph.tails.get(turn)], rank[graph.heads.get(turn)]);
    }

    /** Liu's algorithm (1986): a vertex adopts the root, so far, of each lower neighbour. */
    private int[] parents(int[] rank) {
        Buckets turns = turnsByHigherEnd(rank);
        int[] parents = new int[rank.length];
        Arrays.fill(parents, EliminationTree.NO_PARENT);
        int[] shortcutUp = parents.clone();
        for (int vertex = 0; vertex < rank.length; vertex++) {
            for (int turn : turns.of(vertex)) {
                for (int below = lowerEnd(turn, rank); below < vertex; ) {
                    int next = shortcutUp[below];
                    shortcutUp[below] = vertex;
                    parents[below] = Math.min(parents[below], vertex);
                    below = next;
                }
            }
        }
        return parents;
    }

    private static int[] postorder(int[] parents) {
        int[] sizes = new int[parents.length];
        for (int vertex = 0; vertex < parents.length; vertex++) {
            sizes[vertex]++;
            if (parents[vertex] != EliminationTree.NO_PARENT) {
                sizes[parents[vertex]] += sizes[vertex];
            }
        }
        int[] numbers = new int[parents.length];
        // Each subtree takes the highest numbers that are still free below its parent's.
        int[] freeBelow = new int[parents.length];
        int freeForRoots = parents.length;
        for (int vertex = parents.length - 1; vertex >= 0; vertex--) {
            if (parents[vertex] == EliminationTree.NO_PARENT) {
                numbers[vertex] = freeForRoots - 1;
                freeForRoots -= sizes[vertex];
            } else {
                numbers[vertex] = freeBelow[parents[vertex]] - 1;
                freeBelow[parents[vertex]] -= sizes[vertex];
            }
            freeBelow[vertex] = numbers[vertex];
        }
        return numbers;
    }

    /** Contraction joins a vertex to everything on the tree's paths up to it from its lower neighbours. */
    private void listLowerNeighbours() {
        Buckets turns = turnsByHigherEnd(numberOf);
        int[] listedFor = new int[parent.length];
        for (int vertex = 0; vertex < parent.length; vertex++) {
            for (int turn : turns.of(vertex)) {
                int below = lowerEnd(turn, numberOf);
                for (; below < vertex && listedFor[below] != vertex; below = parent[below]) {
                    listedFor[below] = vertex;
                    lower.add(below);
                }
            }
            firstLower[vertex + 1] = lower.size();
            Arrays.sort(lower.buffer, firstLower[vertex], lower.size());
        }
    }
}
