package dev.milkrun.model;

/** How firmly an order keeps its preassignment. */
public enum AssignmentRule {
    EXCLUDE(0),
    PRESERVE_ROUTE_AND_SEQUENCE(1),
    PRESERVE_ROUTE(2),
    /** Any preassignment is only a starting point. */
    OVERRIDE(3),
    ANCHOR_FIRST(4),
    ANCHOR_LAST(5);

    private final int code;

    AssignmentRule(int code) {
        this.code = code;
    }

    /** Esri's number for it. */
    public int code() {
        return code;
    }

    /** Whether the order must stay on its preassigned route. */
    public boolean pins() {
        return this == PRESERVE_ROUTE_AND_SEQUENCE || this == PRESERVE_ROUTE;
    }
}
