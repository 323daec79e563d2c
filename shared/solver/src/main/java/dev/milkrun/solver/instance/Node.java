package dev.milkrun.solver.instance;

import java.util.List;

/** Something that can stand in a route's sequence: one way of calling at an order or a depot. */
public final class Node {
    public static final int NONE = -1;

    /** The part that a node plays in its route. */
    public enum Kind {
        ORDER,
        PAIR_FIRST,
        PAIR_SECOND,
        RENEWAL,
        TERMINAL
    }

    /**
     * What is handed over at a stop, for each dimension.
     *
     * @param delivery loaded at the depot before it
     * @param pickup carried to the depot after it
     * @param change in the load, a pair's cargo included
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
    public record Goods(long[] delivery, long[] pickup, long[] change) {}

    public final int id;
    public final Kind kind;

    /** The model's place, or {@link #NONE} for a virtual depot. */
    public final int place;

    /** The matrix point in the solver's {@link PointOrder}, or {@link #NONE} for a virtual depot. */
    public final int point;

    /** The job that it belongs to, or {@link #NONE} for a depot. */
    public final int job;

    public final long service;
    public final Window[] windows;
    public final Goods goods;

    /** Its preserved sequence number, or zero when it may stand anywhere. */
    public final int rank;

    /** One window that spans all of its own. */
    public final Window hull;

    /** From the first window's opening to the last deadline: outside it no schedule exists. */
    public final DurationSegment allowed;

    /** From the first window's opening to the last close: after it the vehicle is late. */
    public final DurationSegment punctual;

    /** The node that passes the same place in the other direction, or this one when there is no choice. */
    private Node reversed = this;

    Node(int id, Kind kind, int place, int point, int job, long service, List<Window> windows, Goods goods, int rank) {
        this.id = id;
        this.kind = kind;
        this.place = place;
        this.point = point;
        this.job = job;
        this.service = service;
        this.windows = windows.toArray(Window[]::new);
        this.goods = goods;
        this.rank = rank;
        hull = new Window(
                windows.get(0).opens(),
                windows.get(windows.size() - 1).closes(),
                windows.stream().mapToLong(Window::deadline).max().orElseThrow());
        allowed = DurationSegment.of(service, hull.opens(), hull.deadline());
        punctual = DurationSegment.of(service, hull.opens(), hull.closes());
    }

    /** Narrows {@link #allowed} by what a ride limit implies, which lets a search rule out far more positions at once. */
    Node reachedBy(long lastArrival) {
        allowed.latest = Math.min(allowed.latest, Math.max(lastArrival, windows[windows.length - 1].opens()));
        return this;
    }

    /** Ties together the one or two ways of passing a place. */
    static Node[] ways(Node... ways) {
        ways[0].reversed = ways[ways.length - 1];
        ways[ways.length - 1].reversed = ways[0];
        return ways;
    }

    public Node reversed() {
        return reversed;
    }

    public boolean isOrder() {
        return job != NONE;
    }
}
