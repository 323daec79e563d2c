package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.Weight;
import java.util.List;

/** Where paths begin or end: the vertices next to a place, each with the weight of the piece between. */
public record PathEnd(List<Seed> seeds) {
    /**
     * One way onto the graph or off it.
     *
     * @param piece what is driven between the place and the vertex
     */
    public record Seed(int vertex, Weight weight, LinkSegment piece) {}
}
