package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import org.locationtech.jts.geom.Coordinate;

/** Metres east and north of an origin. Over the length of a street, the earth is flat enough. */
public final class LocalPlane {
    private final GeoPoint origin;
    private final double metersPerLongitude;

    public LocalPlane(GeoPoint origin) {
        this.origin = origin;
        metersPerLongitude = GeoPoint.METERS_PER_DEGREE * Math.cos(Math.toRadians(origin.latitude()));
    }

    public Coordinate project(GeoPoint point) {
        return new Coordinate(
                (point.longitude() - origin.longitude()) * metersPerLongitude,
                (point.latitude() - origin.latitude()) * GeoPoint.METERS_PER_DEGREE);
    }

    public GeoPoint unproject(Coordinate at) {
        return new GeoPoint(
                origin.longitude() + at.x / metersPerLongitude, origin.latitude() + at.y / GeoPoint.METERS_PER_DEGREE);
    }

    public double metersTo(GeoPoint point) {
        Coordinate at = project(point);
        return Math.sqrt(at.x * at.x + at.y * at.y);
    }
}
