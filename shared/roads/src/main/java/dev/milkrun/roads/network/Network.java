package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import java.util.BitSet;

/** The streets of one {@link Traffic}, with everything about them that no request changes. */
public record Network(Streets streets, StreetIndex index, TurnGraph turns, EliminationTree tree) {
    public static Network read(ColumnFile file) {
        Streets streets = new Streets(file);
        return new Network(
                streets, new StreetIndex(file, streets.count()), new TurnGraph(file), new EliminationTree(file));
    }

    /** In ascending order. Closing a street can make a dead end of its neighbour, so all turns at its junctions may change with it. */
    public int[] verticesAtEndsOf(BitSet links) {
        BitSet junctions = new BitSet();
        for (int link = links.nextSetBit(0); link >= 0; link = links.nextSetBit(link + 1)) {
            junctions.set(streets.start(link));
            junctions.set(streets.end(link));
        }
        BitSet vertices = new BitSet();
        for (int junction = junctions.nextSetBit(0); junction >= 0; junction = junctions.nextSetBit(junction + 1)) {
            for (int exit : streets.exits(junction)) {
                addVertices(exit, vertices);
                addVertices(Streets.reverse(exit), vertices);
            }
        }
        return vertices.stream().toArray();
    }

    private void addVertices(int link, BitSet vertices) {
        for (int vertex = turns.vertexOf(link); vertex != TurnGraph.NO_VERTEX; vertex = turns.nextCopy(vertex)) {
            vertices.set(vertex);
        }
    }
}
