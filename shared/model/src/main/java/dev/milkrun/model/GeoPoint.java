package dev.milkrun.model;

import org.locationtech.jts.geom.Coordinate;

/** A WGS 84 position in degrees. JTS geometries in the model use the same system, with x as longitude. */
public record GeoPoint(double longitude, double latitude) {
    /** The length of a degree of latitude on the mean sphere. */
    public static final double METERS_PER_DEGREE = 111_194.93;

    /** The great-circle distance. */
    public double metersTo(GeoPoint other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        double angle = 2 * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
        return Math.toDegrees(angle) * METERS_PER_DEGREE;
    }

    public Coordinate toCoordinate() {
        return new Coordinate(longitude, latitude);
    }
}
