package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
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
    void refresh(Sequence sequence, int firstChanged, int lastChanged) {
        reserve(sequence.size);
        last = sequence.size - 1;
        Node[] nodes = sequence.nodes;
        heads[0].copy(segmentOf(nodes[0]));
        tails[0].copy(segmentOf(nodes[last]));
        headEnds[0] = heads[0].earliestEnd();
        tailStarts[0] = tails[0].latest;
        for (int at = firstChanged; at <= last; at++) {
            heads[at].join(heads[at - 1], sequence.drive(at - 1), segmentOf(nodes[at]));
            headEnds[at] = heads[at].earliestEnd();
        }
        for (int at = lastChanged; at > 0; at--) {
            tails[last - at].join(segmentOf(nodes[at]), sequence.drive(at), tails[last - at - 1]);
            tailStarts[last - at] = tails[last - at].latest;
        }
    }

    private DurationSegment segmentOf(Node node) {
        return punctual ? node.punctual : node.allowed;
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
