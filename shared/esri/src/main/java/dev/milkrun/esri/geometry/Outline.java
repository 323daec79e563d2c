package dev.milkrun.esri.geometry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A geometry as its source wrote it: lists of positions, in some coordinate system. */
public record Outline(Table.Shape shape, List<List<Coordinate>> parts) {
    public static Outline point(double x, double y) {
        return new Outline(Table.Shape.POINT, List.of(List.of(new Coordinate(x, y))));
    }

    /** Reads Esri's JSON or GeoJSON. Null stands for an empty geometry. */
    public static @Nullable Outline fromJson(JsonNode geometry) {
        if (geometry.has("coordinates")) {
            return fromGeoJson(geometry.path("type").asText(), geometry.path("coordinates"));
        }
        JsonNode rings = JsonValues.get(geometry, "rings");
        JsonNode paths = JsonValues.get(geometry, "paths");
        if (rings.isArray() || paths.isArray()) {
            return rings.isArray() ? of(Table.Shape.POLYGON, rings, 1) : of(Table.Shape.POLYLINE, paths, 1);
        }
        JsonNode x = JsonValues.get(geometry, "x");
        if (x.isMissingNode() && !JsonValues.isAbsent(geometry) && !(geometry.isObject() && geometry.isEmpty())) {
            throw new BadValue("has no x and y, paths or rings. Curves must be sent as straight segments.");
        }
        return JsonValues.isAbsent(x) || x.asText().equals("NaN")
                ? null
                : point(number(x), number(JsonValues.get(geometry, "y")));
    }

    private static @Nullable Outline fromGeoJson(String type, JsonNode coordinates) {
        return switch (type) {
            case "Point" -> of(Table.Shape.POINT, JsonOutput.array().add(coordinates), 0);
            case "MultiPoint" -> of(Table.Shape.POINT, coordinates, 0);
            case "LineString" -> of(Table.Shape.POLYLINE, coordinates, 0);
            case "MultiLineString" -> of(Table.Shape.POLYLINE, coordinates, 1);
            case "Polygon" -> of(Table.Shape.POLYGON, coordinates, 1);
            case "MultiPolygon" -> of(Table.Shape.POLYGON, coordinates, 2);
            default -> throw new BadValue("is not a point, line or polygon.");
        };
    }

    /** The depth is how many arrays lie around each list of positions. */
    private static @Nullable Outline of(Table.Shape shape, JsonNode nested, int depth) {
        List<List<Coordinate>> parts = new ArrayList<>();
        collect(nested, depth, parts);
        return parts.isEmpty() ? null : new Outline(shape, parts);
    }

    private static void collect(JsonNode nested, int depth, List<List<Coordinate>> parts) {
        if (depth > 0) {
            nested.forEach(inner -> collect(inner, depth - 1, parts));
        } else {
            parts.add(nested.valueStream()
                    .map(xy -> new Coordinate(number(xy.path(0)), number(xy.path(1))))
                    .toList());
        }
    }

    private static double number(JsonNode value) {
        double number = value.isNumber() || value.isTextual() ? value.asDouble(Double.NaN) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new BadValue("has a position that is not two numbers.");
        }
        return number;
    }

    public static @Nullable Outline fromWkt(String text) {
        Geometry geometry = parseWkt(text);
        List<List<Coordinate>> parts = new ArrayList<>();
        Geometry strokes = geometry.getDimension() == 2 ? geometry.getBoundary() : geometry;
        for (int part = 0; part < strokes.getNumGeometries(); part++) {
            parts.add(List.of(strokes.getGeometryN(part).getCoordinates()));
        }
        List<Table.Shape> byDimension = List.of(Table.Shape.POINT, Table.Shape.POLYLINE, Table.Shape.POLYGON);
        return geometry.isEmpty() ? null : new Outline(byDimension.get(geometry.getDimension()), parts);
    }

    private static Geometry parseWkt(String text) {
        BadValue notWkt = new BadValue("is not a WKT point, line or polygon, such as POLYGON ((0 0, 0 1, 1 1, 0 0)).");
        // Only a collection can nest without end, and the reader recurses.
        if (text.toUpperCase(Locale.ROOT).contains("COLLECTION")) {
            throw notWkt;
        }
        try {
            WKTReader reader = new WKTReader();
            reader.setFixStructure(true);
            return reader.read(text);
        } catch (ParseException | IllegalArgumentException e) {
            throw notWkt;
        }
    }
}
