package dev.milkrun.model;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Where an order or depot lies, and how a vehicle may pull up there.
 *
 * @param point null when the request gives no geometry, as one with its own travel matrix may
 */
public record Site(
        @Nullable GeoPoint point,
        ZoneId zone,
        CurbApproach curb,
        @Nullable Bearing bearing) {
    public static final Site UNKNOWN = new Site(null, ZoneOffset.UTC, CurbApproach.EITHER, null);

    public static Site at(GeoPoint point) {
        return new Site(point, ZoneOffset.UTC, CurbApproach.EITHER, null);
    }
}
