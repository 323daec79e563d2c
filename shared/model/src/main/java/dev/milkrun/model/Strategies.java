package dev.milkrun.model;

/** Whose moves the search makes. Every rule holds under each. */
public enum Strategies {
    /** milkrun's own, with jsprit's mixed in for as long as they gain. */
    ALL,
    MILKRUN,
    /** jsprit's ruin and recreate alone. */
    JSPRIT
}
