package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Stretch;
import dev.milkrun.roads.cost.Weight;
import java.util.Arrays;
import java.util.List;

/** Where paths begin or end: the vertices next to a place, each with the weight of the piece between. */
public record PathEnd(List<Seed> seeds) {
    /**
     * One way onto the graph or off it.
     *
     * @param piece what is driven between the place and the vertex
     */
    public record Seed(int vertex, Weight weight, Stretch piece) {}

    /** Distinct and in ascending order. */
    static int[] verticesOf(List<PathEnd> ends) {
        int count = 0;
        for (PathEnd end : ends) {
            count += end.seeds.size();
        }
        int[] vertices = new int[count];
        for (PathEnd end : ends) {
            for (Seed seed : end.seeds) {
                vertices[--count] = seed.vertex();
            }
        }
        Arrays.sort(vertices);
        for (int vertex : vertices) {
            if (count == 0 || vertices[count - 1] != vertex) {
                vertices[count++] = vertex;
            }
        }
        return Arrays.copyOf(vertices, count);
    }
}
