package dev.milkrun.solver.insert;

/** How a move treats the orders at one {@linkplain dev.milkrun.solver.instance.Doors door}. */
public enum Grouping {
    /** Each by itself. */
    APART,

    /** As many as fit follow the first into its route. */
    TOGETHER,

    /** The same, but only a route with room for them all is tried. */
    WHOLE
}
