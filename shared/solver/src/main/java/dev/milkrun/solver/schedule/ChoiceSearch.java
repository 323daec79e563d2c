package dev.milkrun.solver.schedule;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.RouteBreak;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the few {@link ScheduleChoices} worth timing for a sequence, by extending labels from node to node and dropping those
 * that are dominated. A label is optimistic about where on its leg a break falls; {@link BreakSpots} settles that.
 */
final class ChoiceSearch {
    private final List<Label> pool = new ArrayList<>();
    private final Label onRoad = new Label();
    private int used;
    private ParetoFront current = new ParetoFront();
    private ParetoFront next = new ParetoFront();

    /** For each position, the rank of the first ranked node from there on. */
    private int[] nextRanks = new int[0];

    /** The pairs on board, by the job of each bit in {@link Label#delayedRides}. */
    private final int[] rideJobs = new int[Long.SIZE];

    private long aboard;
    private int pickups;
    private int passedRank;

    /** Returns the labels that reach the end. They are valid until the next search. */
    ParetoFront search(Sequence sequence, RouteBreak[] breaks, long inbound, long maxDuration, boolean rides) {
        begin(sequence, breaks, inbound);
        boolean limitsDriving = limitsDriving(breaks);
        for (int at = 1; at < sequence.size && current.size > 0; at++) {
            next.size = 0;
            for (int index = 0; index < current.size; index++) {
                extend(current.labels[index], sequence, at, breaks, maxDuration, limitsDriving);
            }
            ParetoFront done = current;
            current = next;
            next = done;
            pass(sequence.nodes[at], rides);
        }
        return current;
    }

    static void trace(Label last, int positions, ScheduleChoices choices) {
        choices.reserve(positions);
        Label label = last;
        for (int at = positions - 1; at >= 0; at--) {
            choices.windows[at] = label.window;
            choices.breaksBefore[at] = label.breaks;
            label = label.parent;
        }
    }

    private void begin(Sequence sequence, RouteBreak[] breaks, long inbound) {
        used = 0;
        aboard = 0;
        pickups = 0;
        passedRank = 0;
        current.size = 0;
        Node start = sequence.nodes[0];
        for (int window = 0; window < start.windows.length; window++) {
            long opens = Math.max(inbound, start.windows[window].opens());
            if (opens <= start.windows[window].deadline()) {
                Label label = spare();
                label.start(start, window, opens);
                used += current.offer(label) ? 1 : 0;
            }
        }
        for (RouteBreak pause : breaks) {
            if (pause.rank() > 0) {
                findNextRanks(sequence);
                return;
            }
        }
    }

    private static boolean limitsDriving(RouteBreak[] breaks) {
        for (RouteBreak pause : breaks) {
            if (pause.maxDriving() < Window.NEVER) {
                return true;
            }
        }
        return false;
    }

    private void findNextRanks(Sequence sequence) {
        if (sequence.size > nextRanks.length) {
            nextRanks = new int[2 * sequence.size];
        }
        int rank = Integer.MAX_VALUE;
        for (int at = sequence.size - 1; at >= 0; at--) {
            rank = sequence.nodes[at].rank > 0 ? sequence.nodes[at].rank : rank;
            nextRanks[at] = rank;
        }
    }

    private void pass(Node node, boolean rides) {
        passedRank = Math.max(passedRank, node.rank);
        if (rides && node.kind == Node.Kind.PAIR_FIRST) {
            int bit = pickups++ % Long.SIZE;
            rideJobs[bit] = node.job;
            aboard |= 1L << bit;
        } else if (rides && node.kind == Node.Kind.PAIR_SECOND) {
            for (int bit = 0; bit < Math.min(pickups, Long.SIZE); bit++) {
                aboard &= rideJobs[bit] == node.job ? ~(1L << bit) : -1;
            }
        }
    }

    /** Drives the leg to position {@code to} with no break, then with the next one, then with the next two and so on. */
    private void extend(
            Label from, Sequence sequence, int to, RouteBreak[] breaks, long maxDuration, boolean limitsDriving) {
        long drive = sequence.drive(to - 1);
        Label road = onRoad;
        road.copy(from);
        road.parent = from;
        road.driven += limitsDriving ? drive : 0;
        long arrival = from.clock + drive;
        while (true) {
            arrive(road, arrival, drive, sequence.nodes[to], breaks, maxDuration);
            if (road.breaks == breaks.length || !mayBreak(breaks[road.breaks], to)) {
                return;
            }
            RouteBreak pause = breaks[road.breaks];
            long begins = Math.max(road.clock, pause.window().opens());
            // How far along the leg the break's own limit lets it be put off.
            long along =
                    Math.min(drive, Math.min(pause.maxDriving() - road.driven + drive, pause.maxWork() - road.busy));
            if (along < 0 || begins > pause.window().deadline()) {
                return;
            }
            road.meet(pause.window(), begins, road.busy);
            road.breaks++;
            road.busy += pause.length();
            road.clock = begins + pause.length();
            road.driven = limitsDriving
                    ? Math.max(drive - along, arrival - pause.window().deadline())
                    : 0;
            road.delayedRides |= aboard;
            arrival = Math.max(arrival + pause.length(), road.clock);
        }
    }

    private boolean mayBreak(RouteBreak pause, int before) {
        return pause.rank() == 0 || (passedRank < pause.rank() && pause.rank() < nextRanks[before]);
    }

    private void arrive(Label road, long arrival, long drive, Node node, RouteBreak[] breaks, long maxDuration) {
        long elapsed = road.busy + drive;
        Window[] windows = node.windows;
        for (int index = 0; index < windows.length; index++) {
            Window window = windows[index];
            long begins = Math.max(arrival, window.opens());
            if (begins > window.deadline()) {
                continue;
            }
            Label label = spare();
            label.copy(road);
            label.meet(window, begins, elapsed);
            label.window = index;
            label.busy = elapsed + node.service;
            label.clock = begins + node.service;
            boolean viable = label.clock - label.latestStart <= maxDuration
                    && (label.breaks == breaks.length || canWait(breaks[label.breaks], label));
            used += viable && next.offer(label) ? 1 : 0;
        }
    }

    /** Whether a break can still be taken, or skipped, after a label. */
    private static boolean canWait(RouteBreak pause, Label label) {
        return label.clock <= pause.window().deadline()
                && label.driven <= pause.maxDriving()
                && label.busy <= pause.maxWork();
    }

    /** The first label of the pool that is not in use. It stays free until {@code used} is raised. */
    private Label spare() {
        if (used == pool.size()) {
            pool.add(new Label());
        }
        return pool.get(used);
    }
}
