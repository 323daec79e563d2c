package dev.milkrun.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a place was put on the streets.
 *
 * @param snapped null when it was not located, or no streets are used
 */
public record Location(StopStatus status, @Nullable GeoPoint snapped, double metersToStreet) {
    /** A place in a request's own matrix. */
    public static final Location GIVEN = new Location(StopStatus.OK, null, 0);
}
