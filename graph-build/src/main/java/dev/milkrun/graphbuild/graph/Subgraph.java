package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;

/** Part of a street network, with numbers of its own. Edge {@code e} has the half-edges {@code 2e} and {@code 2e + 1}. */
final class Subgraph {
    /** By edge. */
    final int[] streets;
    /** By edge: how many vertices of the turn graph it has. */
    final int[] weights;
    /** By half-edge: the node that it leaves. */
    final int[] tails;
    /** By node: its {@link PackedPoint}. */
    final long[] points;
    /** The half-edges that leave each node. */
    final Buckets exits;

    Subgraph(int[] streets, int[] weights, int[] tails, long[] points) {
        this.streets = streets;
        this.weights = weights;
        this.tails = tails;
        this.points = points;
        exits = new Buckets(points.length, tails.length, half -> tails[half]);
    }

    int head(int half) {
        return tails[half ^ 1];
    }

    /**
     * The cell of some edges, without the nodes that none of them touches.
     *
     * @param numbers by node, zero until the node is in a part. Parts that share no node can share this array.
     */
    Subgraph part(int[] edges, int[] numbers) {
        int[] partStreets = new int[edges.length];
        int[] partWeights = new int[edges.length];
        int[] partTails = new int[2 * edges.length];
        LongArrayList partPoints = new LongArrayList();
        for (int half = 0; half < partTails.length; half++) {
            int edge = edges[half / 2];
            int node = tails[2 * edge + half % 2];
            if (numbers[node] == 0) {
                partPoints.add(points[node]);
                numbers[node] = partPoints.size();
            }
            partTails[half] = numbers[node] - 1;
            partStreets[half / 2] = streets[edge];
            partWeights[half / 2] = weights[edge];
        }
        return new Subgraph(partStreets, partWeights, partTails, partPoints.toArray());
    }

    /** Numbers the connected components from zero, by node. */
    int[] components() {
        int[] component = new int[points.length];
        Arrays.fill(component, -1);
        int[] stack = new int[points.length];
        int count = 0;
        for (int root = 0; root < points.length; root++) {
            int size = 0;
            if (component[root] < 0) {
                component[root] = count++;
                stack[size++] = root;
            }
            while (size > 0) {
                int node = stack[--size];
                for (int at = exits.first[node]; at < exits.first[node + 1]; at++) {
                    int next = head(exits.items[at]);
                    if (component[next] < 0) {
                        component[next] = component[root];
                        stack[size++] = next;
                    }
                }
            }
        }
        return component;
    }
}
