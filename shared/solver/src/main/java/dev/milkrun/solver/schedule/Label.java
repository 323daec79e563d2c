package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Window;

/** One way of getting through the first nodes of a sequence, as the vehicle leaves the last of them. */
final class Label {
    /** The label at the node before; any value at the start. */
    Label parent = this;

    int window;
    int breaks;

    /** Driving, service and breaks so far. */
    long busy;

    /** The time, if the route started as early as it may. */
    long clock;

    long latestStart;

    /** The latest start that adds no lateness. */
    long punctualStart;

    /** The lateness so far, if the route started as early as it may. */
    long lateness;

    /** The least driving since the last break. */
    long driven;

    /** A bit for each pair, by its order of pickup, that has sat through a break. */
    long delayedRides;

    void start(Node node, int windowIndex, long opens) {
        window = windowIndex;
        breaks = 0;
        busy = node.service;
        clock = opens + node.service;
        latestStart = node.windows[windowIndex].deadline();
        punctualStart = latestStart;
        lateness = 0;
        driven = 0;
        delayedRides = 0;
    }

    void copy(Label other) {
        parent = other.parent;
        breaks = other.breaks;
        busy = other.busy;
        clock = other.clock;
        latestStart = other.latestStart;
        punctualStart = other.punctualStart;
        lateness = other.lateness;
        driven = other.driven;
        delayedRides = other.delayedRides;
    }

    /** Notes a service or break that begins at {@code begins}, or {@code elapsed} after the start if that is later. */
    void meet(Window met, long begins, long elapsed) {
        lateness += DurationSegment.positive(begins - met.closes());
        latestStart = Math.min(latestStart, met.deadline() - elapsed);
        punctualStart = Math.min(Math.min(punctualStart, latestStart), Math.max(met.closes(), begins) - elapsed);
    }

    /** Whether whatever follows the other label goes at least as well after this one, which has taken as many breaks. */
    boolean dominates(Label other) {
        return clock <= other.clock
                && latestStart >= other.latestStart
                && punctualStart >= other.punctualStart
                && lateness <= other.lateness
                && driven <= other.driven
                && (delayedRides & ~other.delayedRides) == 0;
    }
}
