package dev.milkrun.roads.network;

/** A posted limit, in metres, kilograms or as a count. */
public enum Limit {
    HEIGHT,
    WIDTH,
    LENGTH,
    WEIGHT,
    AXLE_WEIGHT,
    AXLES,
    TRAILERS
}
