package dev.milkrun.roads.network;

/** How important a street is, from the most to the least. */
public enum RoadClass {
    /** Motorways and trunk roads. */
    MOTORWAY,
    /** Primary and secondary roads. */
    MAIN,
    /** Tertiary roads. */
    THROUGH,
    FERRY,
    /** Residential, unclassified and living streets. */
    LOCAL,
    /** Service roads, tracks and paths. */
    MINOR
}
