package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/**
 * Removes a few strings of consecutive orders from neighbouring routes (Christiaens and Vanden Berghe, 2020,
 * doi:10.1287/trsc.2019.0914).
 */
final class StringRemoval {
    /** The mean number of orders that a move removes, which is also the longest string, when time is ample. */
    private static final double LARGEST = 10;

    /** With fewer moves than this for each job, a large problem gains more from smaller and quicker ones. */
    private static final double AMPLE_MOVES = 2_200;

    private static final int FEWEST_JOBS_TO_SHRINK = 200;
    private static final double SMALLEST = 5;

    private static final double SPLIT_RATE = 0.5;

    /** The chance that the part kept inside a split string stops growing at each order. */
    private static final double SPLIT_STOP_RATE = 0.1;

    /** A call with more orders than this counts as several. */
    private static final int LARGEST_CALL = 60;

    private final WorkingSolution solution;
    private final Removal removal;
    private final SplittableRandom random;
    private final StampedSet ruined;

    /** Where each call of the route in hand begins, the depots at its ends included. */
    private final IntList calls = new IntList();

    private boolean byCall;
    private double size = LARGEST;
    private double meanRoute = LARGEST;

    StringRemoval(WorkingSolution solution, Removal removal, SplittableRandom random) {
        this.solution = solution;
        this.removal = removal;
        this.random = random;
        ruined = new StampedSet(solution.instance.vehicles.length);
    }

    /** Fits the strings to the plan's mean route, and to the moves that there is time for. */
    void adapt(double movesPerJob) {
        // A string takes the partners of its pairs with it, so where there are pairs it is shorter.
        double ordersPerJob = solution.instance.ordersPerJob;
        double ample =
                solution.instance.jobs.length < FEWEST_JOBS_TO_SHRINK ? 1 : Math.min(1, movesPerJob / AMPLE_MOVES);
        size = Math.max(SMALLEST, LARGEST * Math.sqrt(ample) / ordersPerJob) / Math.sqrt(ordersPerJob);

        int used = 0;
        int orders = 0;
        for (int vehicle : solution.vehicles) {
            used += solution.route(vehicle).isIdle() ? 0 : 1;
            orders += solution.route(vehicle).sequence.orders;
        }
        meanRoute = (double) orders / Math.max(1, used);
    }

    private double longest() {
        double route = byCall ? meanRoute / solution.instance.doors.jobsPerDoor() : meanRoute;
        return Math.max(1, Math.min(size, route) / solution.instance.ordersPerJob);
    }

    /** Whether strings are counted in calls, each with all its orders, and not in stops. */
    void setByCall(boolean whole) {
        byCall = whole;
    }

    void around(Job seed) {
        ruined.clear();

        int strings = 1 + (int) (random.nextDouble() * (4 * size / (1 + longest()) - 1));
        strings -= tryAt(seed.index) ? 1 : 0;
        int[] neighbours = solution.instance.neighbours.of(seed);
        for (int rank = 0; rank < neighbours.length && strings > 0; rank++) {
            strings -= tryAt(neighbours[rank]) ? 1 : 0;
        }
    }

    private boolean tryAt(int job) {
        int vehicle = solution.vehicleOf(job);
        if (vehicle < 0 || !ruined.add(vehicle)) {
            return false;
        }
        remove(vehicle, solution.route(vehicle).sequence.positionOf(job));
        return true;
    }

    /** Removes a string that holds a position, perhaps keeping a stretch inside it. */
    void remove(int vehicle, int position) {
        Sequence sequence = solution.route(vehicle).sequence;
        int held = byCall ? findCalls(sequence, position) : position;
        int stops = (byCall ? calls.size() : sequence.size) - 2;
        int length = 1 + (int) (random.nextDouble() * Math.min(stops, longest()));
        int kept = 0;
        if (length > 1 && length < stops && random.nextDouble() < SPLIT_RATE) {
            do {
                kept++;
            } while (length + kept < stops && random.nextDouble() > SPLIT_STOP_RATE);
        }
        int span = length + kept;
        int from = random.nextInt(Math.max(1, held - span + 1), Math.min(held, stops - span + 1) + 1);
        int before = kept == 0 ? length : random.nextInt(1, length);
        mark(sequence, from, from + before);
        mark(sequence, from + before + kept, from + span);
        removal.sweep(vehicle);
    }

    /** Returns which of them holds a position. */
    private int findCalls(Sequence sequence, int position) {
        calls.clear();
        calls.add(0);
        int holder = 0;
        for (int at = 1, began = 0; at < sequence.size - 1; at++) {
            if (at == 1 || sequence.legs[at - 1] != 0 || at - began == LARGEST_CALL) {
                calls.add(at);
                began = at;
            }
            holder = at == position ? calls.size() - 1 : holder;
        }
        calls.add(sequence.size - 1);
        return holder;
    }

    private void mark(Sequence sequence, int from, int to) {
        removal.mark(sequence, byCall ? calls.get(from) : from, byCall ? calls.get(to) : to);
    }
}
