package dev.milkrun.roads.network;

import dev.milkrun.model.GeoPoint;

/** A position in one long, as OpenStreetMap's ten-millionths of a degree. */
public final class PackedPoint {
    static final double UNITS_PER_DEGREE = 1e7;

    private PackedPoint() {}

    public static long of(double longitude, double latitude) {
        return ofUnits((int) Math.round(longitude * UNITS_PER_DEGREE), (int) Math.round(latitude * UNITS_PER_DEGREE));
    }

    static long ofUnits(int x, int y) {
        return ((long) x << Integer.SIZE) | Integer.toUnsignedLong(y);
    }

    public static int x(long point) {
        return (int) (point >> Integer.SIZE);
    }

    public static int y(long point) {
        return (int) point;
    }

    public static GeoPoint unpack(long point) {
        return new GeoPoint(x(point) / UNITS_PER_DEGREE, y(point) / UNITS_PER_DEGREE);
    }
}
