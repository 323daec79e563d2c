package dev.milkrun.roads.network;

import com.graphhopper.util.shapes.BBox;
import dev.milkrun.model.GeoPoint;

/** A flat map in metres east and north of one point, which is true enough within snapping distance of it. */
public final class LocalProjection {
    private static final double METERS_PER_UNIT = GeoPoint.METERS_PER_DEGREE / PackedPoint.UNITS_PER_DEGREE;

    private final double x;
    private final double y;
    private final double metersPerUnitEast;

    public LocalProjection(GeoPoint origin) {
        x = origin.longitude() * PackedPoint.UNITS_PER_DEGREE;
        y = origin.latitude() * PackedPoint.UNITS_PER_DEGREE;
        metersPerUnitEast = METERS_PER_UNIT * Math.cos(Math.toRadians(origin.latitude()));
    }

    public double east(long point) {
        return (PackedPoint.x(point) - x) * metersPerUnitEast;
    }

    public double north(long point) {
        return (PackedPoint.y(point) - y) * METERS_PER_UNIT;
    }

    public double eastOf(double longitude) {
        return (longitude * PackedPoint.UNITS_PER_DEGREE - x) * metersPerUnitEast;
    }

    public double northOf(double latitude) {
        return (latitude * PackedPoint.UNITS_PER_DEGREE - y) * METERS_PER_UNIT;
    }

    /** From the origin to the nearest point of a box. */
    double metersTo(BBox box) {
        double east = gap(box.minLon, box.maxLon, x) * metersPerUnitEast;
        double north = gap(box.minLat, box.maxLat, y) * METERS_PER_UNIT;
        return Math.sqrt(east * east + north * north);
    }

    private static double gap(double lowDegrees, double highDegrees, double units) {
        double below = lowDegrees * PackedPoint.UNITS_PER_DEGREE - units;
        double above = units - highDegrees * PackedPoint.UNITS_PER_DEGREE;
        return below > 0 ? below : above > 0 ? above : 0;
    }

    double metersBetween(long from, long to) {
        double east = east(to) - east(from);
        double north = north(to) - north(from);
        return Math.sqrt(east * east + north * north);
    }

    /** Degrees clockwise from north. */
    public static double heading(double east, double north) {
        return Math.toDegrees(Math.atan2(east, north));
    }

    /** The turn from one heading to another: positive to the right, and at most half a circle either way. */
    public static double turn(double fromHeading, double toHeading) {
        return Math.IEEEremainder(toHeading - fromHeading, 360);
    }
}
