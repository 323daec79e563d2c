package dev.milkrun.graphbuild.osm;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.WaySegmentParser;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import dev.milkrun.roads.network.LinkKind;
import dev.milkrun.roads.network.OpeningHours;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.RoadAttribute;
import dev.milkrun.roads.network.Streets;
import dev.milkrun.roads.network.TimedRule;
import dev.milkrun.roads.network.Traffic;
import dev.milkrun.roads.network.VehicleClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an OpenStreetMap file with GraphHopper, which cuts its ways into streets at junctions and barriers. */
public final class OsmImport {
    private static final int PLACES_ON_A_SIGN = 3;

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger PROTOBUF_LOG = Logger.getLogger("com.google.protobuf");

    static {
        // Protobuf prints a page of warnings about the age of GraphHopper's PBF classes, which no user can act on.
        PROTOBUF_LOG.setLevel(Level.SEVERE);
    }

    private final Path scratch;
    private Path file;
    private final DrivingSides sides = new DrivingSides();

    /** The scratch folder takes a sorted copy of the file, if one is needed. */
    public OsmImport(Path file, Path scratch) {
        this.file = file;
        this.scratch = scratch;
    }

    /** Each traffic has a reading of its own, so that a road is not cut wherever a footpath crosses it. */
    public RoadMap read(Traffic traffic) {
        try {
            return readSorted(traffic);
        } catch (RuntimeException e) {
            if (!(e.getCause() instanceof IllegalStateException cause
                    && String.valueOf(cause.getMessage()).contains("must be located before"))) {
                throw e;
            }
            file = SortedCopy.write(file, scratch.resolve("sorted.osm"));
            return readSorted(traffic);
        }
    }

    private RoadMap readSorted(Traffic traffic) {
        try (BaseGraph graph = new BaseGraph.Builder(1).create()) {
            ImportPass reading = new ImportPass(graph);
            new WaySegmentParser.Builder(graph.getNodeAccess(), graph.getDirectory())
                    .setWayFilter(way -> isFor(traffic, way))
                    .setSplitNodeFilter(node -> node.hasTag("barrier"))
                    .setWayPreprocessor((way, coordinates, nodeTags) -> Speeds.timeFerry(way, coordinates))
                    .setEdgeHandler(reading::addStreet)
                    .setRelationPreprocessor(reading.restrictions::announce)
                    .setRelationProcessor(reading.restrictions::add)
                    .build()
                    .readOSM(file.toFile());
            List<Ban> bans = traffic == Traffic.DRIVING ? reading.restrictions.bans(reading::addTurnHours) : List.of();
            return new RoadMap(traffic, reading.roads, graph.getNodes(), bans);
        }
    }

    private static boolean isFor(Traffic traffic, ReaderWay way) {
        return way.getNodes().size() > 1
                && (way.hasTag("highway") || way.hasTag("route"))
                && (isOpen(traffic, way)
                        || ConditionalTag.of(way).stream()
                                .anyMatch(tag -> tag.whileOn(way, () -> isOpen(traffic, way))));
    }

    private static boolean isOpen(Traffic traffic, ReaderWay way) {
        return traffic.includesAny(AccessTags.along(way, false).open()
                | AccessTags.along(way, true).open());
    }

    /** A sign may list a dozen places, and an instruction has room for a few. */
    private static String sign(ReaderWay way) {
        String places = way.getTag("destination:forward", way.getTag("destination", ""));
        return Arrays.stream(places.split(";"))
                .limit(PLACES_ON_A_SIGN)
                .map(String::strip)
                .collect(Collectors.joining(", "));
    }

    /** One pass over the file. A way's streets come one after another, so its tags are read once. */
    private final class ImportPass {
        final List<Road> roads = new ArrayList<>();
        final TurnRestrictions restrictions;
        private final BaseGraph graph;
        private final KindTags kinds = new KindTags();
        private @Nullable Described current;

        private record Described(ReaderWay way, LinkKind forward, LinkKind backward, String name, String sign) {}

        ImportPass(BaseGraph graph) {
            this.graph = graph;
            restrictions = new TurnRestrictions(graph);
        }

        void addStreet(int from, int to, PointList line, ReaderWay way, List<Map<String, Object>> nodeTags) {
            if (current == null || !current.way().equals(way)) {
                current = describe(way, line);
            }
            LinkKind forward = current.forward();
            LinkKind backward = current.backward();
            if (way.hasTag("gh:barrier_edge")) {
                ReaderNode barrier = new ReaderNode(0, 0, 0, nodeTags.get(0));
                forward = kinds.ofBarrier(barrier, forward);
                backward = kinds.ofBarrier(barrier, backward);
            }
            long[] points = new long[line.size()];
            Arrays.setAll(points, i -> PackedPoint.of(line.getLon(i), line.getLat(i)));
            double meters = DistanceCalcEarth.DIST_EARTH.calcDistance(line);
            restrictions.noteEdge(way, graph.edge(from, to).getEdge());
            boolean twoWay = VehicleClass.CAR.isIn(forward.everOpen() & backward.everOpen());
            // A barrier's tags are on both ends of its edge, and count on the street that leads to it.
            boolean point = forward.is(RoadAttribute.POINT);
            roads.add(new Road(
                    from,
                    to,
                    points,
                    meters,
                    forward,
                    backward,
                    current.name(),
                    current.sign(),
                    point ? Controls.NONE : Controls.along(line, nodeTags, false, twoWay),
                    point ? Controls.NONE : Controls.along(line, nodeTags, true, twoWay)));
        }

        void addTurnHours(OpeningHours hours, int link) {
            Road road = roads.get(Streets.streetOf(link));
            boolean forward = link % 2 == 0;
            LinkKind kind = forward ? road.forward() : road.backward();
            LinkKind timed =
                    kind.withTimed(Stream.concat(kind.timed().stream(), Stream.of(TimedRule.banningTurns(hours)))
                            .distinct()
                            .toList());
            roads.set(
                    Streets.streetOf(link),
                    road.withKinds(forward ? timed : road.forward(), forward ? road.backward() : timed));
        }

        private Described describe(ReaderWay way, PointList line) {
            boolean keepsLeft = way.hasTag("driving_side")
                    ? way.hasTag("driving_side", "left")
                    : sides.keepsLeft(line.getLat(0), line.getLon(0));
            String name = way.getTag("name", "");
            String ref = way.getTag("ref", "").replace(";", ", ");
            return new Described(
                    way,
                    kinds.of(way, false, keepsLeft),
                    kinds.of(way, true, keepsLeft),
                    name.isEmpty() || ref.isEmpty() ? name + ref : name + " (" + ref + ")",
                    sign(way));
        }
    }
}
