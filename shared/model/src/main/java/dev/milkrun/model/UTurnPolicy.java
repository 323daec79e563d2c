package dev.milkrun.model;

/** The junctions at which a path may turn round. */
public enum UTurnPolicy {
    ALLOW_UTURNS,
    ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY,
    ALLOW_DEAD_ENDS_ONLY,
    NO_UTURNS
}
