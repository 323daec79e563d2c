package dev.milkrun.roads.store;

/** The columns of a region's files. A change to what any of them holds needs a new manifest format. */
public enum Section {
    /** In format 1, a record of ints for each street. */
    STREETS,
    /** In format 1, each street's points, ends included. */
    POINTS,
    /** The names of time zones, and in format 1 those of streets. */
    TEXTS,
    /** The distinct kinds of link. */
    KINDS,
    /** The rules with hours of each kind of link. */
    TIMED_RULES,
    /** How driving times change through the week. */
    HOURS,
    /** The checksums of the pages of GraphHopper's files. */
    GRAPH_CHECKSUMS,
    /** In format 1, and not read. */
    BOXES,
    /** In format 1, and not read. */
    FIRST_EXIT,
    /** In format 1, and not read. */
    EXITS,
    /** Each link's own vertex. */
    VERTEX_OF_LINK,
    /** Each vertex's link. */
    LINK_OF_VERTEX,
    /** The next vertex of the same link. */
    NEXT_COPY,
    /** Where the turns out of each vertex, and then those into it, begin. */
    FIRST_TURN,
    /** The vertex at a turn's other end, the vehicles that may not take it, and its delay. */
    TURNS,
    /** Each vertex's parent in the elimination tree. */
    PARENT,
    /** Each vertex's distance from its root. */
    DEPTH,
    /** The number of levels of the elimination tree. */
    HEIGHT,
    /** Where each vertex's entries in {@link #LOWER} begin. */
    FIRST_LOWER,
    /** The descendants that may have an arc to or from each vertex. */
    LOWER,
    /** The prices that a metric was computed from. */
    TARIFF,
    /** A bit for each link that is not part of a fragment. */
    CONNECTED,
    /** How many arcs come before each row of {@link #ARCS}. */
    FIRST_ARC,
    /** All of a metric's arcs. */
    ARCS,

    /** A quadtree of time zones. */
    ZONES,
    /** The grid cells that hold a street, sorted. */
    COVER
}
