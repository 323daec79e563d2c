package dev.milkrun.model;

import java.time.Instant;

/** A drive that a fleet really made, with no call on the way. */
public record PastTrip(Instant start, GeoPoint from, GeoPoint to, double seconds) {}
