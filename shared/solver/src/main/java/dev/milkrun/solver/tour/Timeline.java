package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import java.util.Arrays;

/** The {@link Span} of every head and tail of a tour, under either its deadlines or its closing times. */
public final class Timeline {
    private final boolean punctual;
    private Span[] heads = new Span[0];

    /** Counted from the end, so that an insertion leaves the later ones where they are. */
    private Span[] tails = new Span[0];

    /** Each head's earliest end and each tail's latest start, side by side for scanning. */
    private long[] headEnds = new long[0];

    private long[] tailStarts = new long[0];
    private int last;

    Timeline(boolean punctual) {
        this.punctual = punctual;
    }

    /** From the start through a position. */
    public Span head(int through) {
        return heads[through];
    }

    /** From a position to the end. */
    public Span tail(int from) {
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
        heads[0].copy(spanOf(nodes[0]));
        tails[0].copy(spanOf(nodes[last]));
        headEnds[0] = heads[0].earliestEnd();
        tailStarts[0] = tails[0].latest;
        for (int at = firstChanged; at <= last; at++) {
            heads[at].join(heads[at - 1], sequence.drive(at - 1), spanOf(nodes[at]));
            headEnds[at] = heads[at].earliestEnd();
        }
        for (int at = lastChanged; at > 0; at--) {
            tails[last - at].join(spanOf(nodes[at]), sequence.drive(at), tails[last - at - 1]);
            tailStarts[last - at] = tails[last - at].latest;
        }
    }

    private Span spanOf(Node node) {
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

    private static Span[] grown(Span[] spans, int length) {
        Span[] more = new Span[length];
        Arrays.setAll(more, at -> at < spans.length ? spans[at] : new Span());
        return more;
    }
}
