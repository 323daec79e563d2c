package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A temporary change to the streets. */
public sealed interface Barrier {
    String name();

    /**
     * Blocks a street at a point.
     *
     * @param side {@code RIGHT} or {@code LEFT} affects only vehicles that have it on that side
     * @param fullEdge whether the whole street segment closes
     */
    record BlockingPoint(
            String name,
            GeoPoint point,
            CurbApproach side,
            @Nullable Bearing bearing,
            boolean fullEdge) implements Barrier {}

    /** Adds time and distance to each crossing of a point. */
    record CostlyPoint(
            String name,
            GeoPoint point,
            CurbApproach side,
            @Nullable Bearing bearing,
            Duration addedTime,
            double addedMeters)
            implements Barrier {}

    /** Blocks streets wherever a line or polygon meets them. */
    record BlockingShape(String name, Geometry shape) implements Barrier {}

    /** Multiplies the time and length of the parts of streets inside a polygon. */
    record ScaledArea(String name, Geometry area, double timeFactor, double distanceFactor) implements Barrier {}
}
