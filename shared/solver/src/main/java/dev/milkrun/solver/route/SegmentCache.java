package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.Arrays;

/** The {@link DurationSegment} of every head and tail of a route, under either its deadlines or its closing times. */
public final class SegmentCache {
    private final boolean punctual;
    private DurationSegment[] heads = new DurationSegment[0];

    /** Counted from the end, so that an insertion leaves the later ones where they are. */
    private DurationSegment[] tails = new DurationSegment[0];

    /** Each head's earliest end and each tail's latest start, side by side for scanning. */
    private long[] headEnds = new long[0];

    private long[] tailStarts = new long[0];
    private final DurationSegment held = new DurationSegment();
    private final DurationSegment loading = new DurationSegment();
    private int last;

    SegmentCache(boolean punctual) {
        this.punctual = punctual;
    }

    /** From the start through a position. */
    public DurationSegment head(int through) {
        return heads[through];
    }

    /** From a position to the end. */
    public DurationSegment tail(int from) {
        return tails[last - from];
    }

    /** The first moment at which the vehicle can leave a position. */
    public long earliestLeave(int position) {
        return headEnds[position];
    }

    /** The last moment at which service can begin at a position, with the rest still to serve. */
    public long latestBegin(int position) {
        return tailStarts[last - position];
    }

    void setEarliestLeave(int position, long time) {
        headEnds[position] = time;
    }

    void setLatestBegin(int position, long time) {
        tailStarts[last - position] = time;
    }

    /** The first position that the vehicle could leave at a time, or later, and still serve the rest. */
    public int firstLeavableAt(long time) {
        int fromEnd = last - 1;
        while (fromEnd >= 0 && tailStarts[fromEnd] < time) {
            fromEnd--;
        }
        return last - 1 - fromEnd;
    }

    /** The last position that the vehicle could have left by a time; -1 if there is none. */
    public int lastLeftBy(long time) {
        int at = last - 1;
        while (at >= 0 && headEnds[at] > time) {
            at--;
        }
        return at;
    }

    /** Catches up with a sequence in which nothing before one position, or after another, has changed. */
    void refresh(WorkingRoute route, int firstChanged, int lastChanged) {
        Sequence sequence = route.sequence;
        reserve(sequence.size);
        last = sequence.size - 1;

        heads[0].copy(segmentOf(route, 0));
        tails[0].copy(segmentOf(route, last));
        headEnds[0] = heads[0].earliestEnd();
        tailStarts[0] = tails[0].latest;
        for (int at = firstChanged; at <= last; at++) {
            heads[at].join(heads[at - 1], route.drive(at - 1), segmentOf(route, at));
            headEnds[at] = heads[at].earliestEnd();
        }
        for (int at = lastChanged; at > 0; at--) {
            tails[last - at].join(segmentOf(route, at), route.drive(at), tails[last - at - 1]);
            tailStarts[last - at] = tails[last - at].latest;
        }
    }

    /** A stop that must wait for its goods is an arrival within its window, and then a service that opens later. */
    private DurationSegment segmentOf(WorkingRoute route, int position) {
        Node node = route.sequence.nodes[position];
        DurationSegment own = punctual ? node.punctual : node.allowed;
        long notBefore = route.rules.notBefore(position);
        if (notBefore <= own.earliest) {
            return own;
        }
        held.set(0, own.earliest, own.latest);
        loading.set(node.service, notBefore, Window.NEVER);
        held.join(held, 0, loading);
        return held;
    }

    private void reserve(int size) {
        if (size > heads.length) {
            heads = grown(heads, size + size / 2);
            tails = grown(tails, heads.length);
            headEnds = Arrays.copyOf(headEnds, heads.length);
            tailStarts = Arrays.copyOf(tailStarts, heads.length);
        }
    }

    private static DurationSegment[] grown(DurationSegment[] segments, int length) {
        DurationSegment[] more = new DurationSegment[length];
        Arrays.setAll(more, at -> at < segments.length ? segments[at] : new DurationSegment());
        return more;
    }
}
