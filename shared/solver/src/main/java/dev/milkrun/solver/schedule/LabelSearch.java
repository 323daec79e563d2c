package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the few {@link ScheduleChoices} worth timing for a sequence, by extending labels from node to node and dropping
 * those that are dominated. A subclass says how a label drives one leg.
 */
abstract sealed class LabelSearch permits ChoiceSearch, TrafficChoiceSearch {
    /**
     * How much is tried.
     *
     * @param width how many labels stay for each count of breaks
     * @param breaksAhead a label takes a break early only while it is fewer than this many ahead
     */
    private record Breadth(int width, int breaksAhead) {}

    private static final Breadth FULL = new Breadth(12, 3);
    /** On a long route the legs are short, so little is lost by taking each break just when it is due. */
    private static final Breadth NARROW = new Breadth(3, 1);

    private static final int LONG_ROUTE = 150;

    /** Holds the sequence, and what binds it. */
    final Scheduler route;

    /** Whether any break limits the driving before it. */
    boolean limitsDriving;
    /** The pairs on board, as the bits of {@link Label#delayedRides}. */
    long aboard;

    private final List<Label> pool = new ArrayList<>();
    private int used;
    private ParetoFront current = new ParetoFront();
    private ParetoFront next = new ParetoFront();
    private int fewestBreaks;
    private Breadth breadth = FULL;

    /** The job of each bit of {@link #aboard}. */
    private final int[] rideJobs = new int[Long.SIZE];

    private int pickups;
    /** The highest rank of the orders passed, and for each position that of the first ranked order from there on. */
    private int passedRank;

    private int[] nextRanks = new int[0];

    LabelSearch(Scheduler route) {
        this.route = route;
    }

    /** Drives the leg to a position, with each number of breaks that is worth taking on it. */
    abstract void extend(Label from, int to);

    /** Forgets the last search. The labels at the start follow, each {@linkplain #offer offered}. */
    final void begin() {
        breadth = route.sequence.size > LONG_ROUTE ? NARROW : FULL;
        used = 0;
        aboard = 0;
        pickups = 0;
        passedRank = 0;
        next.size = 0;
        limitsDriving = false;
        boolean ranked = false;
        for (RouteBreak pause : route.breaks) {
            limitsDriving |= pause.maxDriving() < Window.NEVER;
            ranked |= pause.rank() > 0;
        }
        if (ranked) {
            findNextRanks(route.sequence);
        }
    }

    /** Returns the labels that reach the end. They are valid until the next search. */
    final ParetoFront finish() {
        Sequence sequence = route.sequence;
        for (int at = 1; at < sequence.size && next.size > 0; at++) {
            ParetoFront done = current;
            current = next;
            next = done;
            next.size = 0;

            extendAll(at);
            pass(sequence.nodes[at]);
        }
        return next;
    }

    /** Of two equal labels the first stays, so the order makes a window break early and any other late. */
    private void extendAll(int to) {
        int most = 0;
        fewestBreaks = Integer.MAX_VALUE;
        for (int index = 0; index < current.size; index++) {
            most = Math.max(most, current.labels[index].breaks);
            fewestBreaks = Math.min(fewestBreaks, current.labels[index].breaks);
        }
        boolean early = most > fewestBreaks && route.breaks[fewestBreaks].byWindow();
        for (int step = 0; step <= most - fewestBreaks; step++) {
            for (int index = 0; index < current.size; index++) {
                if (current.labels[index].breaks == (early ? most - step : fewestBreaks + step)) {
                    extend(current.labels[index], to);
                }
            }
        }
    }

    /** Whether a label's next break may be taken on the way to a position. */
    final boolean mayBreak(Label label, int to) {
        if (label.breaks == route.breaks.length
                || (label.breaks >= fewestBreaks + breadth.breaksAhead() && next.size > 0)) {
            return false;
        }
        int rank = route.breaks[label.breaks].rank();
        return rank == 0 || (passedRank < rank && rank < nextRanks[to]);
    }

    /** The first label of the pool that is not in use. It stays free until it is kept. */
    final Label spare() {
        if (used == pool.size()) {
            pool.add(new Label());
        }
        return pool.get(used);
    }

    final void keepSpare() {
        used++;
    }

    /** Keeps the spare label, if it can go on and nothing dominates it. */
    final void offer(Label label) {
        RouteBreak[] breaks = route.breaks;
        boolean inTime = label.breaks == breaks.length || label.canStillTake(breaks[label.breaks]);
        route.effort.spend(6 + next.size / 2);
        used += inTime && next.offer(label, breadth.width()) ? 1 : 0;
    }

    private void findNextRanks(Sequence sequence) {
        if (sequence.size > nextRanks.length) {
            nextRanks = new int[2 * sequence.size];
        }
        int rank = Integer.MAX_VALUE;
        for (int at = sequence.size - 1; at >= 0; at--) {
            rank = sequence.nodes[at].isOrder() && sequence.nodes[at].rank > 0 ? sequence.nodes[at].rank : rank;
            nextRanks[at] = rank;
        }
    }

    private void pass(Node node) {
        passedRank = node.isOrder() ? Math.max(passedRank, node.rank) : passedRank;
        if (route.keepsRides && node.kind == Node.Kind.PAIR_FIRST) {
            int bit = pickups++ % Long.SIZE;
            rideJobs[bit] = node.job;
            aboard |= 1L << bit;
        } else if (route.keepsRides && node.kind == Node.Kind.PAIR_SECOND) {
            for (int bit = 0; bit < Math.min(pickups, Long.SIZE); bit++) {
                aboard &= rideJobs[bit] == node.job ? ~(1L << bit) : -1;
            }
        }
    }
}
