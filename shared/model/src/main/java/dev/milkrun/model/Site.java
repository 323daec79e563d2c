package dev.milkrun.model;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Where an order or depot lies, and how a vehicle may pull up there.
 *
 * @param point null when the request gives no geometry, as one with its own travel matrix may, or when its address
 *     was not found
 * @param match null unless its address was looked up
 */
public record Site(
        @Nullable GeoPoint point,
        ZoneId zone,
        CurbApproach curb,
        @Nullable Bearing bearing,
        @Nullable AddressMatch match) {
    public static final Site UNKNOWN = new Site(null, ZoneOffset.UTC, CurbApproach.EITHER, null);

    public Site(@Nullable GeoPoint point, ZoneId zone, CurbApproach curb, @Nullable Bearing bearing) {
        this(point, zone, curb, bearing, null);
    }

    /** The point to put on the streets. For an address it lies by its own street, even if another passes nearer. */
    public @Nullable GeoPoint accessPoint() {
        return match != null && match.accessPoint() != null ? match.accessPoint() : point;
    }

    public static Site at(GeoPoint point) {
        return new Site(point, ZoneOffset.UTC, CurbApproach.EITHER, null);
    }
}
