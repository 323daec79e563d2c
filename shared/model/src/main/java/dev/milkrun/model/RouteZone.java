package dev.milkrun.model;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The area in which a route takes its orders.
 *
 * @param area a polygon or several, boundary included
 * @param hard whether orders outside are forbidden rather than penalised
 */
public record RouteZone(Geometry area, boolean hard) {
    /** The straight-line distance from the zone: zero inside it. */
    public double metersFrom(GeoPoint point) {
        double east = GeoPoint.METERS_PER_DEGREE * Math.cos(Math.toRadians(point.latitude()));
        Geometry around = AffineTransformation.translationInstance(-point.longitude(), -point.latitude())
                .scale(east, GeoPoint.METERS_PER_DEGREE)
                .transform(area);
        return around.distance(area.getFactory().createPoint(new Coordinate(0, 0)));
    }
}
