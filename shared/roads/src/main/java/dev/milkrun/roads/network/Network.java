package dev.milkrun.roads.network;

import dev.milkrun.roads.store.ColumnFile;
import dev.milkrun.roads.store.PagedDirectory;
import dev.milkrun.roads.store.RegionFolder;
import dev.milkrun.roads.store.Section;
import java.util.BitSet;

/** The streets of one {@link Traffic}, with everything about them that no request changes. */
public record Network(Streets streets, TurnGraph turns, EliminationTree tree, RegionHours hours) {
    public static Network read(RegionFolder region, Traffic traffic) {
        ColumnFile file = region.columns(traffic.fileName());
        Streets streets = file.has(Section.STREETS)
                ? FormatOneStreets.read(file)
                : Streets.load(
                        new PagedDirectory(
                                region, graphFolder(traffic.fileName()), file.column(Section.GRAPH_CHECKSUMS)),
                        StoredKinds.read(file));
        return new Network(streets, new TurnGraph(file), new EliminationTree(file), RegionHours.read(file));
    }

    /** The name of the folder, beside a network's own file, that holds its GraphHopper graph. */
    public static String graphFolder(String networkFile) {
        return networkFile.replace(".network", "") + ".graph";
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
