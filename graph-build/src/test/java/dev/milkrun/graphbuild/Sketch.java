package dev.milkrun.graphbuild;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.network.PackedPoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** A map drawn on a grid of 200 m blocks. Its streets are residential at 30 km/h unless their tags say otherwise. */
final class Sketch {
    static final GeoPoint FRANCE = new GeoPoint(2, 48);
    static final GeoPoint ENGLAND = new GeoPoint(-1, 52);
    static final double BLOCK_METERS = 200;

    private final GeoPoint origin;
    private final Map<GeoPoint, Integer> nodes = new LinkedHashMap<>();
    private final Map<Integer, String> nodeTags = new HashMap<>();
    private final List<String> ways = new ArrayList<>();
    private final List<String> relations = new ArrayList<>();

    Sketch(GeoPoint origin) {
        this.origin = origin;
    }

    /** A full grid of "Row n" and "Column n". */
    static Sketch grid(GeoPoint origin, int columns, int rows) {
        Sketch sketch = new Sketch(origin);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                if (column > 0) {
                    sketch.way("name=Row_" + row, column - 1, row, column, row);
                }
                if (row > 0) {
                    sketch.way("name=Column_" + column, column, row - 1, column, row);
                }
            }
        }
        return sketch;
    }

    GeoPoint at(double column, double row) {
        double step = BLOCK_METERS / GeoPoint.METERS_PER_DEGREE;
        double stepEast = step / Math.cos(Math.toRadians(origin.latitude()));
        return PackedPoint.unpack(
                PackedPoint.of(origin.longitude() + column * stepEast, origin.latitude() + row * step));
    }

    LineString line(double... corners) {
        return new GeometryFactory()
                .createLineString(IntStream.range(0, corners.length / 2)
                        .mapToObj(i -> at(corners[2 * i], corners[2 * i + 1]).toCoordinate())
                        .toArray(Coordinate[]::new));
    }

    Geometry box(double west, double east, double south, double north) {
        return line(west, south, east, north).getEnvelope();
    }

    /** Tags are "key=value key=value"; an underscore in a name is a space, and so is a tilde anywhere. Returns the way's id. */
    int way(String tags, double... corners) {
        StringBuilder way = new StringBuilder("<way id='%d'>".formatted(ways.size() + 1));
        for (int i = 0; i < corners.length; i += 2) {
            way.append("<nd ref='%d'/>".formatted(node(corners[i], corners[i + 1])));
        }
        String defaults = tags.contains("route=") ? "" : "highway=residential maxspeed=30 ";
        ways.add(way + xml(defaults + tags) + "</way>");
        return ways.size();
    }

    void tagNode(String tags, double column, double row) {
        nodeTags.put(node(column, row), xml(tags));
    }

    void restrictAt(String tags, int from, double column, double row, int to) {
        restrict(tags, from, "<member type='node' role='via' ref='%d'/>".formatted(node(column, row)), to);
    }

    void restrictVia(String tags, int from, int via, int to) {
        restrict(tags, from, member("via", via), to);
    }

    private void restrict(String tags, int from, String via, int to) {
        relations.add("<relation id='%d'>%s</relation>"
                .formatted(
                        relations.size() + 1,
                        member("from", from) + via + member("to", to) + xml("type=restriction " + tags)));
    }

    private static String member(String role, int way) {
        return "<member type='way' role='%s' ref='%d'/>".formatted(role, way);
    }

    private int node(double column, double row) {
        return nodes.computeIfAbsent(at(column, row), unused -> nodes.size() + 1);
    }

    private static String xml(String tags) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String tag : tags.strip().split(" +", -1)) {
            String[] pair = tag.split("=", 2);
            values.put(pair[0], pair[0].equals("name") ? pair[1].replace('_', ' ') : pair[1].replace('~', ' '));
        }
        return values.entrySet().stream()
                .map(tag -> "<tag k=\"%s\" v=\"%s\"/>".formatted(tag.getKey(), tag.getValue()))
                .collect(Collectors.joining());
    }

    String toOsm() {
        Stream<String> points = nodes.entrySet().stream()
                .map(node -> "<node id='%d' lon='%s' lat='%s'>%s</node>"
                        .formatted(
                                node.getValue(),
                                node.getKey().longitude(),
                                node.getKey().latitude(),
                                nodeTags.getOrDefault(node.getValue(), "")));
        return Stream.of(points, ways.stream(), relations.stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n", "<osm version='0.6'>\n", "\n</osm>"));
    }

    Path write(Path file) {
        try {
            return Files.writeString(file, toOsm());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Builds NAME.osm into the folder NAME, all in UTC. */
    Region build(Path parent, String name) {
        return build(write(parent.resolve(name + ".osm")), parent.resolve(name));
    }

    static Region build(Path map, Path folder) {
        builder().build(new MapSource(map.toString()), folder, null);
        return Region.open(folder);
    }

    static RegionBuilder builder() {
        return new RegionBuilder(stage -> {}, () -> point -> ZoneOffset.UTC);
    }
}
