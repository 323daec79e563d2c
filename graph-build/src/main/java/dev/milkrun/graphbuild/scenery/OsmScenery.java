package dev.milkrun.graphbuild.scenery;

import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import dev.milkrun.graphbuild.osm.OsmScan;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Scenery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Reads a map's sea, lakes, rivers and names of places. */
public final class OsmScenery {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** About three metres. */
    private static final double TOLERANCE_DEGREES = 3e-5;

    private static final Map<String, Scenery.Size> SIZES = Map.of(
            "city", Scenery.Size.CITY,
            "town", Scenery.Size.TOWN,
            "borough", Scenery.Size.DISTRICT,
            "suburb", Scenery.Size.DISTRICT,
            "village", Scenery.Size.VILLAGE,
            "quarter", Scenery.Size.NEIGHBOURHOOD,
            "neighbourhood", Scenery.Size.NEIGHBOURHOOD,
            "hamlet", Scenery.Size.NEIGHBOURHOOD);

    /** Each lake is the ids of the ways round it and round its islands. */
    private final List<List<Long>> lakes = new ArrayList<>();

    private final List<Long> rivers = new ArrayList<>();
    private final List<Long> coast = new ArrayList<>();
    private final List<Scenery.PlaceName> names = new ArrayList<>();

    /** Those that are wanted, each with no value until it is met. */
    private final LongObjectHashMap<long[]> ways = new LongObjectHashMap<>();

    private final LongObjectHashMap<Coordinate> nodes = new LongObjectHashMap<>();

    private OsmScenery() {}

    /** The sea is drawn in and round the box of the map's streets. */
    public static Scenery read(Path map, Envelope streets) throws IOException {
        OsmScenery scenery = new OsmScenery();
        OsmScan.read(map, scenery::addRelation, scenery::addWay, scenery::addNode);
        return scenery.assemble(streets);
    }

    private static boolean isLake(ReaderElement element) {
        return element.hasTag("natural", "water")
                || element.hasTag("waterway", "riverbank", "dock")
                || element.hasTag("landuse", "reservoir");
    }

    private void addRelation(ReaderRelation relation) {
        if (isLake(relation) && relation.hasTag("type", "multipolygon")) {
            List<Long> outline = relation.getMembers().stream()
                    .filter(member -> member.getType() == ReaderElement.Type.WAY)
                    .map(ReaderRelation.Member::getRef)
                    .distinct()
                    .toList();
            outline.forEach(way -> ways.put(way, null));
            lakes.add(outline);
        }
    }

    private void addWay(ReaderWay way) {
        if (way.hasTag("natural", "coastline")) {
            coast.add(way.getId());
        } else if (isLake(way)) {
            lakes.add(List.of(way.getId()));
        } else if (way.hasTag("waterway", "river", "canal") && !way.hasTag("tunnel")) {
            rivers.add(way.getId());
        } else if (!ways.containsKey(way.getId())) {
            return;
        }
        long[] line = way.getNodes().toArray();
        ways.put(way.getId(), line);
        Arrays.stream(line).forEach(node -> nodes.put(node, null));
    }

    private void addNode(ReaderNode node) {
        if (nodes.containsKey(node.getId())) {
            nodes.put(node.getId(), new Coordinate(node.getLon(), node.getLat()));
        }
        Scenery.Size size = SIZES.get(node.getTag("place", ""));
        if (size != null && node.hasTag("name")) {
            names.add(new Scenery.PlaceName(node.getTag("name", ""), size, new GeoPoint(node.getLon(), node.getLat())));
        }
    }

    /** JTS gives rings in no set order. They are normalised, so that the same map gives the same region version. */
    private Scenery assemble(Envelope streets) {
        List<Geometry> water = new ArrayList<>(Sea.within(streets, lines(coast)));
        for (List<Long> outline : lakes) {
            // Where an extract cuts a ring open, it encloses nothing and is passed over.
            Polygonizer rings = new Polygonizer(true);
            lines(outline).forEach(rings::add);
            water.add(rings.getGeometry().norm());
        }
        water.addAll(lines(rivers));
        water.replaceAll(shape -> TopologyPreservingSimplifier.simplify(shape, TOLERANCE_DEGREES));
        water.removeIf(Geometry::isEmpty);
        return new Scenery(water, names);
    }

    /** An extract lacks the ways and nodes beyond its edge. */
    private List<LineString> lines(List<Long> ids) {
        return ids.stream()
                .map(ways::get)
                .filter(Objects::nonNull)
                .map(line -> Arrays.stream(line)
                        .mapToObj(nodes::get)
                        .filter(Objects::nonNull)
                        .toArray(Coordinate[]::new))
                .filter(corners -> corners.length > 1)
                .map(SHAPES::createLineString)
                .toList();
    }
}
