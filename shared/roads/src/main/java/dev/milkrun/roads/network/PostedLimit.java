package dev.milkrun.roads.network;

/** A posted limit, in metres, kilograms or as a count. */
public enum PostedLimit {
    HEIGHT,
    WIDTH,
    LENGTH,
    WEIGHT,
    AXLE_WEIGHT,
    AXLES,
    TRAILERS
}
