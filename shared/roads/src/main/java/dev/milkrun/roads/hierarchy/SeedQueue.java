package dev.milkrun.roads.hierarchy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The seeds of several ends in order of vertex, for a pass over the tree to take as it meets them. */
final class SeedQueue {
    private final int[] vertices;
    private final int[] ends;
    private final PathEnd.Seed[] seeds;

    SeedQueue(List<PathEnd> all) {
        List<PathEnd.Seed> listed = new ArrayList<>();
        for (PathEnd end : all) {
            listed.addAll(end.seeds());
        }
        // Each has a seed's vertex in the high 32 bits and its index in the low, so sorting them sorts by vertex.
        long[] order = new long[listed.size()];
        int[] owners = new int[listed.size()];
        for (int end = 0, i = 0; end < all.size(); end++) {
            for (PathEnd.Seed seed : all.get(end).seeds()) {
                owners[i] = end;
                order[i] = ((long) seed.vertex() << Integer.SIZE) | i++;
            }
        }
        Arrays.sort(order);
        vertices = new int[order.length];
        ends = new int[order.length];
        seeds = new PathEnd.Seed[order.length];
        for (int i = 0; i < order.length; i++) {
            seeds[i] = listed.get((int) order[i]);
            ends[i] = owners[(int) order[i]];
            vertices[i] = seeds[i].vertex();
        }
    }

    int size() {
        return vertices.length;
    }

    /** In ascending order, with repeats. */
    int[] vertices() {
        return vertices;
    }

    /** Whether there is a seed at this index, and it is on this vertex. */
    boolean isAt(int index, int vertex) {
        return index >= 0 && index < vertices.length && vertices[index] == vertex;
    }

    /** The position in the list of the end that the seed belongs to. */
    int end(int index) {
        return ends[index];
    }

    PathEnd.Seed seed(int index) {
        return seeds[index];
    }
}
