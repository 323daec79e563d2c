package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The lines of a street. There may be none. */
public record Roadway(List<List<GeoPoint>> lines) {
    /** A house that stands further back has a drive or a lane of its own, which the nearest street then is. */
    private static final double FURTHEST_SETBACK_METERS = 120;

    /** Enough to show the side of the street. */
    private static final double CURB_METERS = 2;

    /** How much longer than the crow's flight a street may be between two houses, and still be what joins them. */
    private static final double MOST_WINDING = 3;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** The nearest point of the street to some other, and the line that it is on. */
    private record Foot(int line, GeoPoint point, double meters) {}

    public Optional<GeoPoint> nearestTo(GeoPoint point) {
        return foot(point).map(Foot::point);
    }

    /** Infinite if there are no lines. */
    public double metersTo(GeoPoint point) {
        return foot(point).map(Foot::meters).orElse(Double.POSITIVE_INFINITY);
    }

    public double length() {
        double meters = 0;
        for (List<GeoPoint> line : lines) {
            for (int at = 1; at < line.size(); at++) {
                meters += line.get(at - 1).metersTo(line.get(at));
            }
        }
        return meters;
    }

    /** Where it meets another street, if it does. */
    public Optional<GeoPoint> junctionWith(Roadway other) {
        if (lines.isEmpty() || other.lines.isEmpty()) {
            return Optional.empty();
        }
        LocalPlane plane = new LocalPlane(lines.get(0).get(0));
        Coordinate[] nearest = DistanceOp.nearestPoints(on(plane), other.on(plane));
        return nearest[0].distance(nearest[1]) <= CURB_METERS
                ? Optional.of(plane.unproject(nearest[0]))
                : Optional.empty();
    }

    private Geometry on(LocalPlane plane) {
        return GEOMETRY.buildGeometry(
                lines.stream().map(line -> on(plane, line)).toList());
    }

    private static LineString on(LocalPlane plane, List<GeoPoint> line) {
        return GEOMETRY.createLineString(line.stream().map(plane::project).toArray(Coordinate[]::new));
    }

    /** The curb in front of a house, unless the house is far from the street. */
    public @Nullable GeoPoint accessPoint(GeoPoint house) {
        return foot(house)
                .filter(foot -> foot.meters() <= FURTHEST_SETBACK_METERS)
                .map(foot -> along(foot.point(), house, CURB_METERS / Math.max(CURB_METERS, foot.meters())))
                .orElse(null);
    }

    /** The point at some share of the way from one house to another, round any bends, and as far back as they stand. */
    public GeoPoint between(GeoPoint first, GeoPoint second, double share) {
        Foot from = foot(first).orElse(null);
        Foot to = foot(second).orElse(null);
        if (from == null || to == null || from.line() != to.line()) {
            return along(first, second, share);
        }
        LocalPlane plane = new LocalPlane(first);
        LengthIndexedLine street = new LengthIndexedLine(on(plane, lines.get(from.line())));
        double start = street.project(plane.project(first));
        double end = street.project(plane.project(second));
        if (Math.abs(end - start) > MOST_WINDING * first.metersTo(second)) {
            return along(first, second, share);
        }
        double startOffset = leftOffset(street, start, plane.project(first), from.meters());
        double endOffset = leftOffset(street, end, plane.project(second), to.meters());
        return plane.unproject(
                street.extractPoint(start + share * (end - start), startOffset + share * (endOffset - startOffset)));
    }

    /** JTS counts offsets to the left of a line as positive. */
    private static double leftOffset(LengthIndexedLine street, double index, Coordinate house, double meters) {
        boolean left = street.extractPoint(index, 1).distance(house)
                <= street.extractPoint(index, -1).distance(house);
        return left ? meters : -meters;
    }

    /** The point at some share of the straight line between two. */
    public static GeoPoint along(GeoPoint from, GeoPoint to, double share) {
        return new GeoPoint(
                from.longitude() + share * (to.longitude() - from.longitude()),
                from.latitude() + share * (to.latitude() - from.latitude()));
    }

    private Optional<Foot> foot(GeoPoint point) {
        LocalPlane plane = new LocalPlane(point);
        Coordinate origin = new Coordinate();
        Foot best = null;
        for (int index = 0; index < lines.size(); index++) {
            List<GeoPoint> line = lines.get(index);
            LineSegment segment = new LineSegment(origin, plane.project(line.get(0)));
            for (int at = 1; at < line.size(); at++) {
                segment.p0 = segment.p1;
                segment.p1 = plane.project(line.get(at));
                double meters = segment.distance(origin);
                if (best == null || meters < best.meters()) {
                    best = new Foot(index, plane.unproject(segment.closestPoint(origin)), meters);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
