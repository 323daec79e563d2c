package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Window;

/** One way of getting through the first nodes of a sequence, as the vehicle leaves the last of them or a break. */
final class Label {
    /** In place of a window's index, for a label that leaves a break at a definite spot. */
    static final int BREAK = -1;

    /** The label before it; any value at the start. */
    Label parent = this;

    int window;
    int breaks;
    /** The fixed driving so far, where breaks have definite spots. */
    long spot;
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

    void start(Node node, int windowIndex, long begins) {
        window = windowIndex;
        breaks = 0;
        spot = 0;
        busy = node.service;
        clock = begins + node.service;
        latestStart = node.windows[windowIndex].deadline();
        punctualStart = latestStart;
        lateness = 0;
        driven = 0;
        delayedRides = 0;
    }

    /** Becomes a copy of another label, which is then its parent. */
    void follow(Label other) {
        parent = other;
        breaks = other.breaks;
        spot = other.spot;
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

    /** Whether a break can still be taken, or skipped. */
    boolean canStillTake(RouteBreak pause) {
        return clock <= pause.window().deadline() && driven <= pause.maxDriving() && busy <= pause.maxWork();
    }

    /** Whether whatever follows the other label goes at least as well after this one, which has taken as many breaks. */
    boolean dominates(Label other) {
        return clock <= other.clock
                && latestStart >= other.latestStart
                && punctualStart >= other.punctualStart
                && lateness <= other.lateness
                && driven <= other.driven
                && busy <= other.busy
                && (delayedRides & ~other.delayedRides) == 0;
    }

    /** Writes down the choices that led to a label at the last of so many positions. */
    void trace(int positions, int mostBreaks, ScheduleChoices choices) {
        choices.reserve(positions, mostBreaks);
        Label label = this;
        for (int at = positions - 1; at >= 0; label = label.parent) {
            if (label.window == BREAK) {
                choices.firstSpots[label.breaks - 1] = label.spot;
                choices.lastSpots[label.breaks - 1] = label.spot;
            } else {
                choices.windows[at] = label.window;
                choices.breaksBefore[at--] = label.breaks;
            }
        }
    }
}
