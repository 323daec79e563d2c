package dev.milkrun.graphbuild.graph;

import dev.milkrun.graphbuild.osm.Road;
import dev.milkrun.graphbuild.osm.RoadMap;
import dev.milkrun.graphbuild.times.RoadTimes;
import dev.milkrun.roads.network.ArcDirection;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.RegionHours;
import dev.milkrun.roads.network.StoredKinds;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.StreetsBuilder;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.network.TurnGraph;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.PagedDirectory;
import dev.milkrun.roads.store.RegionFolder;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes what {@link Network} reads: a GraphHopper graph in a folder, and beside it a file with our index over its edges. */
public final class NetworkWriter {
    private final RoadMap map;
    private final TurnExpansion graph;
    private final Elimination tree;

    /** Orders the map, which is most of the work and does not depend on its times. */
    public NetworkWriter(RoadMap unsorted) {
        map = unsorted.inHilbertOrder();
        graph = new TurnExpansion(
                map, new Buckets(map.junctions(), 2 * map.roads().size(), map::start));
        tree = new Elimination(graph, ranks());
    }

    /** With the stock times. */
    public static void write(RoadMap map, Path file) throws IOException {
        NetworkWriter writer = new NetworkWriter(map);
        writer.write(map.traffic() == Traffic.DRIVING ? RoadTimes.stock(writer.map()) : null, file);
    }

    /** With its links numbered as they will be stored. */
    public RoadMap map() {
        return map;
    }

    /** The times are for {@link #map()}. Without any, as for walking, its own speeds stand and turns are free. */
    public void write(@Nullable RoadTimes times, Path file) throws IOException {
        // Nearly every job reads the driving network, so it is kept ready to use.
        try (ColumnWriter out = new ColumnWriter(file, map.traffic() != Traffic.DRIVING)) {
            writeStreets(times == null ? map::kind : times::kind, file.toAbsolutePath(), out);
            writeVertices(out);
            writeTurns(times, out);
            out.write(Section.PARENT, tree.parent);
            out.write(Section.DEPTH, tree.depth);
            out.write(Section.HEIGHT, new int[] {tree.height()});
            out.write(Section.FIRST_LOWER, tree.firstLower);
            out.write(Section.LOWER, tree.lower.toArray());
            (times == null ? RegionHours.NONE : times.hours()).writeTo(out);
        }
    }

    private void writeStreets(IntFunction<LinkKind> kindOf, Path file, ColumnWriter out) throws IOException {
        Map<LinkKind, Integer> numbers = new LinkedHashMap<>();
        int[] kindOfLink = new int[2 * map.roads().size()];
        Arrays.setAll(kindOfLink, link -> numbers.computeIfAbsent(kindOf.apply(link), unused -> numbers.size()));
        List<LinkKind> kinds = List.copyOf(numbers.keySet());
        String folder = Network.graphFolder(String.valueOf(file.getFileName()));
        StreetsBuilder streets = new StreetsBuilder(kinds, file.resolveSibling(folder));
        for (int link = 0; link < kindOfLink.length; link += 2) {
            Road road = map.roads().get(Streets.streetOf(link));
            streets.add(new StreetsBuilder.Edge(
                    road.from(),
                    road.to(),
                    road.points(),
                    road.ticks(),
                    kindOfLink[link],
                    kindOfLink[link + 1],
                    road.name(),
                    road.sign()));
        }
        streets.build();
        StoredKinds.write(kinds, out);
        try (RegionFolder written = new RegionFolder(Objects.requireNonNull(file.getParent()))) {
            out.write(Section.GRAPH_CHECKSUMS, PagedDirectory.checksums(written, folder));
        }
    }

    /** A street's vertices rank together. */
    private int[] ranks() {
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

    private void writeVertices(ColumnWriter out) throws IOException {
        int[] numberOf = tree.numberOf;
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
    private void writeTurns(@Nullable RoadTimes times, ColumnWriter out) throws IOException {
        int[] numberOf = tree.numberOf;
        int[] terms = graph.bans.toArray();
        for (int turn = 0; times != null && turn < terms.length; turn++) {
            int from = graph.linkOfVertex.get(graph.tails.get(turn));
            terms[turn] |=
                    TurnGraph.terms(0, 0, times.delaySeconds(from, graph.linkOfVertex.get(graph.heads.get(turn))));
        }
        IntUnaryOperator endOf = entry -> numberOf[(entry % 2 == 0 ? graph.tails : graph.heads).get(entry / 2)];
        Buckets rows = new Buckets(
                2 * numberOf.length,
                2 * graph.tails.size(),
                entry -> (entry % 2 == 0 ? ArcDirection.OUT : ArcDirection.IN).rowOf(endOf.applyAsInt(entry)));
        out.write(Section.FIRST_TURN, rows.first);
        out.write(
                Section.TURNS,
                Arrays.stream(rows.items)
                        .mapToLong(entry -> TurnGraph.turn(endOf.applyAsInt(entry ^ 1), terms[entry / 2]))
                        .toArray());
    }
}
