package dev.milkrun.solver.schedule;

import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Rest;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the few {@link Choices} worth timing for a sequence, by extending labels from node to node and dropping those
 * that are dominated. A label is optimistic about where on its leg a break falls; {@link BreakSpots} settles that.
 */
final class ChoiceSearch {
    private final List<Label> pool = new ArrayList<>();
    private final Label onRoad = new Label();
    private int used;
    private Frontier current = new Frontier();
    private Frontier next = new Frontier();

    /** For each position, the rank of the first ranked node from there on. */
    private int[] nextRanks = new int[0];

    /** The pairs on board, by the job of each bit in {@link Label#delayedRides}. */
    private final int[] rideJobs = new int[Long.SIZE];

    private long aboard;
    private int pickups;
    private int passedRank;

    /** Returns the labels that reach the end. They are valid until the next search. */
    Frontier search(Sequence sequence, Rest[] rests, long inbound, long maxDuration, boolean rides) {
        begin(sequence, rests, inbound);
        boolean limitsDriving = limitsDriving(rests);
        for (int at = 1; at < sequence.size && current.size > 0; at++) {
            next.size = 0;
            for (int index = 0; index < current.size; index++) {
                extend(current.labels[index], sequence, at, rests, maxDuration, limitsDriving);
            }
            Frontier done = current;
            current = next;
            next = done;
            pass(sequence.nodes[at], rides);
        }
        return current;
    }

    static void trace(Label last, int positions, Choices choices) {
        choices.reserve(positions);
        Label label = last;
        for (int at = positions - 1; at >= 0; at--) {
            choices.windows[at] = label.window;
            choices.restsBefore[at] = label.rests;
            label = label.parent;
        }
    }

    private void begin(Sequence sequence, Rest[] rests, long inbound) {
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
        for (Rest rest : rests) {
            if (rest.rank() > 0) {
                findNextRanks(sequence);
                return;
            }
        }
    }

    private static boolean limitsDriving(Rest[] rests) {
        for (Rest rest : rests) {
            if (rest.maxDriving() < Window.NEVER) {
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
    private void extend(Label from, Sequence sequence, int to, Rest[] rests, long maxDuration, boolean limitsDriving) {
        long drive = sequence.drive(to - 1);
        Label road = onRoad;
        road.copy(from);
        road.parent = from;
        road.driven += limitsDriving ? drive : 0;
        long arrival = from.clock + drive;
        while (true) {
            arrive(road, arrival, drive, sequence.nodes[to], rests, maxDuration);
            if (road.rests == rests.length || !mayRest(rests[road.rests], to)) {
                return;
            }
            Rest rest = rests[road.rests];
            long begins = Math.max(road.clock, rest.window().opens());
            // How far along the leg the break's own limit lets it be put off.
            long along = Math.min(drive, Math.min(rest.maxDriving() - road.driven + drive, rest.maxWork() - road.busy));
            if (along < 0 || begins > rest.window().deadline()) {
                return;
            }
            road.meet(rest.window(), begins, road.busy);
            road.rests++;
            road.busy += rest.length();
            road.clock = begins + rest.length();
            road.driven = limitsDriving
                    ? Math.max(drive - along, arrival - rest.window().deadline())
                    : 0;
            road.delayedRides |= aboard;
            arrival = Math.max(arrival + rest.length(), road.clock);
        }
    }

    private boolean mayRest(Rest rest, int before) {
        return rest.rank() == 0 || (passedRank < rest.rank() && rest.rank() < nextRanks[before]);
    }

    private void arrive(Label road, long arrival, long drive, Node node, Rest[] rests, long maxDuration) {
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
                    && (label.rests == rests.length || canWait(rests[label.rests], label));
            used += viable && next.offer(label) ? 1 : 0;
        }
    }

    /** Whether a break can still be taken, or skipped, after a label. */
    private static boolean canWait(Rest rest, Label label) {
        return label.clock <= rest.window().deadline()
                && label.driven <= rest.maxDriving()
                && label.busy <= rest.maxWork();
    }

    /** The first label of the pool that is not in use. It stays free until {@code used} is raised. */
    private Label spare() {
        if (used == pool.size()) {
            pool.add(new Label());
        }
        return pool.get(used);
    }
}
