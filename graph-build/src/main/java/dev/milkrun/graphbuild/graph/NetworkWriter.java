package dev.milkrun.graphbuild.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.milkrun.graphbuild.osm.Road;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.StreetIndex;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TurnGraph;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes the file that {@link Network} reads. */
public final class NetworkWriter {
    private final RoadMap map;
    private final Buckets exits;
    private final ColumnWriter out;

    private NetworkWriter(RoadMap map, ColumnWriter out) {
        this.map = map;
        this.out = out;
        exits = new Buckets(map.junctions(), 2 * map.roads().size(), map::start);
    }

    public static void write(RoadMap map, Path file) throws IOException {
        try (ColumnWriter out = new ColumnWriter(file)) {
            NetworkWriter writer = new NetworkWriter(map.inHilbertOrder(), out);
            writer.writeStreets();
            writer.writeHierarchy();
        }
    }

    private void writeStreets() throws IOException {
        Texts texts = new Texts();
        Map<LinkKind, Integer> kinds = new LinkedHashMap<>();
        IntArrayList records = new IntArrayList();
        int pointCount = 0;
        for (Road road : map.roads()) {
            pointCount += road.points().length;
            Streets.Row row = new Streets.Row(
                    road.from(),
                    road.to(),
                    kinds.computeIfAbsent(road.forward(), unused -> kinds.size()),
                    kinds.computeIfAbsent(road.backward(), unused -> kinds.size()),
                    (int) Math.max(1, Math.round(road.meters() / Streets.METERS_PER_TICK)),
                    texts.indexOf(road.name()),
                    texts.indexOf(road.sign()),
                    pointCount);
            records.add(row.toInts());
        }
        List<long[]> points = map.roads().stream().map(Road::points).toList();
        out.write(Section.STREETS, records.toArray());
        out.write(Section.POINTS, points);
        out.write(Section.BOXES, StreetIndex.pack(points));
        texts.writeTo(out);
        out.write(
                Section.KINDS,
                kinds.keySet().stream()
                        .map(LinkKind::toInts)
                        .flatMapToInt(Arrays::stream)
                        .toArray());
        out.write(Section.FIRST_EXIT, exits.first);
        out.write(Section.EXITS, exits.items);
    }

    private void writeHierarchy() throws IOException {
        TurnExpansion graph = new TurnExpansion(map, exits);
        Elimination tree = new Elimination(graph, ranks(graph));
        writeVertices(graph, tree.numberOf);
        writeTurns(graph, tree.numberOf);
        out.write(Section.PARENT, tree.parent);
        out.write(Section.DEPTH, tree.depth);
        out.write(Section.HEIGHT, new int[] {tree.height()});
        out.write(Section.FIRST_LOWER, tree.firstLower);
        out.write(Section.LOWER, tree.lower.toArray());
    }

    /** A street's vertices rank together. */
    private int[] ranks(TurnExpansion graph) {
        int vertexCount = graph.linkOfVertex.size();
        Buckets vertices = new Buckets(
                map.roads().size(), vertexCount, vertex -> Streets.streetOf(graph.linkOfVertex.get(vertex)));
        int[] ranks = new int[vertexCount];
        int rank = 0;
        for (int street : NestedDissection.order(cellOf(vertices))) {
            for (int vertex : vertices.of(street)) {
                ranks[vertex] = rank++;
            }
        }
        return ranks;
    }

    private Subgraph cellOf(Buckets vertices) {
        int[] streets = IntStream.range(0, map.roads().size())
                .filter(street -> vertices.size(street) > 0)
                .toArray();
        int[] tails = new int[2 * streets.length];
        Arrays.setAll(tails, half -> map.start(Streets.forward(streets[half / 2]) + half % 2));
        long[] points = new long[map.junctions()];
        for (Road road : map.roads()) {
            points[road.from()] = road.points()[0];
            points[road.to()] = road.points()[road.points().length - 1];
        }
        return new Subgraph(streets, Arrays.stream(streets).map(vertices::size).toArray(), tails, points);
    }

    private void writeVertices(TurnExpansion graph, int[] numberOf) throws IOException {
        int[] vertexOfLink = Arrays.stream(graph.vertexOfLink)
                .map(vertex -> vertex == TurnGraph.NO_VERTEX ? vertex : numberOf[vertex])
                .toArray();
        int[] linkOfVertex = new int[numberOf.length];
        int[] nextCopy = new int[numberOf.length];
        Arrays.fill(nextCopy, TurnGraph.NO_VERTEX);
        for (int vertex = 0; vertex < numberOf.length; vertex++) {
            int number = numberOf[vertex];
            linkOfVertex[number] = graph.linkOfVertex.get(vertex);
            int own = vertexOfLink[linkOfVertex[number]];
            if (own != number) {
                nextCopy[number] = nextCopy[own];
                nextCopy[own] = number;
            }
        }
        out.write(Section.VERTEX_OF_LINK, vertexOfLink);
        out.write(Section.LINK_OF_VERTEX, linkOfVertex);
        out.write(Section.NEXT_COPY, nextCopy);
    }

    /** Each turn is listed twice: as an even entry out of its tail, and as an odd one into its head. */
    private void writeTurns(TurnExpansion graph, int[] numberOf) throws IOException {
        IntUnaryOperator endOf = entry -> numberOf[(entry % 2 == 0 ? graph.tails : graph.heads).get(entry / 2)];
        Buckets rows = new Buckets(
                2 * numberOf.length,
                2 * graph.tails.size(),
                entry -> (entry % 2 == 0 ? ArcDirection.OUT : ArcDirection.IN).rowOf(endOf.applyAsInt(entry)));
        out.write(Section.FIRST_TURN, rows.first);
        out.write(
                Section.TURNS,
                Arrays.stream(rows.items)
                        .mapToLong(entry -> TurnGraph.turn(endOf.applyAsInt(entry ^ 1), graph.bans.get(entry / 2)))
                        .toArray());
    }
}
