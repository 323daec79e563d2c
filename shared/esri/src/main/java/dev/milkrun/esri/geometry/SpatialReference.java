package dev.milkrun.esri.geometry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A coordinate system, with the way to and from WGS 84. Not thread-safe. */
public final class SpatialReference {
    public static final int WGS84 = 4326;

    private static final Set<Integer> WEB_MERCATOR = Set.of(3857, 102100, 102113, 900913);
    private static final double EQUATOR_RADIUS = 6_378_137;

    private final int wkid;
    private final boolean geographic;
    private final UnaryOperator<Coordinate> toWgs84;
    private final UnaryOperator<Coordinate> fromWgs84;

    SpatialReference(
            int wkid, boolean geographic, UnaryOperator<Coordinate> toWgs84, UnaryOperator<Coordinate> fromWgs84) {
        this.wkid = wkid;
        this.geographic = geographic;
        this.toWgs84 = toWgs84;
        this.fromWgs84 = fromWgs84;
    }

    /** The two common systems are worked out here, so that most requests never load the registry of the others. */
    public static SpatialReference of(int wkid) {
        if (wkid == WGS84) {
            return new SpatialReference(wkid, true, UnaryOperator.identity(), UnaryOperator.identity());
        }
        if (WEB_MERCATOR.contains(wkid)) {
            return new SpatialReference(wkid, false, SpatialReference::fromMercator, SpatialReference::toMercator);
        }
        return ProjectionRegistry.lookUp(wkid);
    }

    /** The number of a system given as a number, as Esri's object, or as GeoJSON's {@code crs}. */
    public static int wkidOf(JsonNode reference) {
        JsonNode given = Stream.of(
                        JsonValues.get(reference, "latestWkid"),
                        JsonValues.get(reference, "wkid"),
                        JsonValues.get(reference, "wkt"),
                        reference.path("properties").path("name"))
                .filter(value -> !JsonValues.isAbsent(value))
                .findFirst()
                .orElse(reference);
        String text = JsonValues.text(given).strip();
        if (text.endsWith("CRS84") || text.startsWith("GEOGCS[\"GCS_WGS_1984\"")) {
            return WGS84;
        }
        String number = text.substring(text.lastIndexOf(':') + 1);
        if (!number.matches("[0-9]{1,7}")) {
            throw new BadValue("has a spatial reference with no WKID. Give one, such as 4326.");
        }
        return Integer.parseInt(number);
    }

    public int wkid() {
        return wkid;
    }

    public JsonNode toJson() {
        return JsonOutput.object().put("wkid", wkid).put("latestWkid", WEB_MERCATOR.contains(wkid) ? 3857 : wkid);
    }

    /** Whether its unit is the degree. */
    public boolean geographic() {
        return geographic;
    }

    public Coordinate toWgs84(Coordinate position) {
        return toWgs84.apply(position);
    }

    public Coordinate fromWgs84(Coordinate position) {
        return fromWgs84.apply(position);
    }

    private static Coordinate fromMercator(Coordinate meters) {
        return new Coordinate(
                Math.toDegrees(meters.x / EQUATOR_RADIUS),
                Math.toDegrees(Math.atan(Math.sinh(meters.y / EQUATOR_RADIUS))));
    }

    private static Coordinate toMercator(Coordinate degrees) {
        return new Coordinate(
                Math.toRadians(degrees.x) * EQUATOR_RADIUS,
                Math.log(Math.tan(Math.PI / 4 + Math.toRadians(degrees.y) / 2)) * EQUATOR_RADIUS);
    }
}
