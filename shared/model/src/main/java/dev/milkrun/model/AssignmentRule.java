package dev.milkrun.model;

/** How firmly an order keeps its preassignment. */
public enum AssignmentRule {
    EXCLUDE,
    PRESERVE_ROUTE_AND_SEQUENCE,
    PRESERVE_ROUTE,
    /** Any preassignment is only a starting point. */
    OVERRIDE,
    ANCHOR_FIRST,
    ANCHOR_LAST;

    /** Whether the order must stay on its preassigned route. */
    public boolean pins() {
        return this == PRESERVE_ROUTE_AND_SEQUENCE || this == PRESERVE_ROUTE;
    }
}
