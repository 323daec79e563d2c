package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.List;

/**
 * One rule, watching one route. It keeps a summary of the route's {@link Sequence}, from which it bounds insertions,
 * gives its exact violation, and explains it. {@link Rules} lists them all, and CONTRIBUTING.md walks through a new one.
 *
 * <p>Bounds are in money: the penalty that an insertion adds, plus the violation that it adds times a price. They only
 * steer, so they may be too low, but they must never rule out an insertion that keeps the rule.
 */
public interface RouteRule {
    /** The violation, or the bound, of what no price can pay for. */
    double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** Catches up with any change to the sequence, its vehicle included. */
    void summarise();

    /** Catches up with a sequence that has gained one order and nothing else. */
    default void summariseAdded(Node order) {
        summarise();
    }

    /** Whether the vehicle may take a job at all, whatever else it serves. */
    default boolean admits(Job job) {
        return true;
    }

    /** What taking a job adds, wherever it goes. */
    default double bound(Job job, double price) {
        return 0;
    }

    /** What an insertion adds by its positions, beyond the bound on its job. */
    default double bound(Insertion insertion, double price) {
        return 0;
    }

    /**
     * The last position that a pair's second order could follow, once its first is in. It only cuts a scan short.
     *
     * @param tolerable the violation that could still pay
     */
    default int lastDropOff(Insertion pickup, double tolerable) {
        return Integer.MAX_VALUE;
    }

    /** Whether the bounds are the exact amounts, so that an insertion need not be tried before it is made. */
    default boolean boundsAreExact() {
        return false;
    }

    /** Zero when the rule is kept. The search may pass through a finite violation, of which 1 is about an order's worth. */
    double violation();

    /** What it adds to the objective, without breaking anything. */
    default double penalty() {
        return 0;
    }

    /** Adds a sentence for each way in which the route breaks the rule. */
    void explain(List<Violation> found);

    /** A rule that makes the vehicle wait. The scheduler does the waiting. */
    interface Timed extends RouteRule {
        /** Raises, for the position of any depot, the first moment at which service there may begin. */
        void holdBack(long[] notBefore);

        /** Completes "having waited for". */
        String awaited();
    }
}
