package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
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

    /** How often a string takes all the orders at its places, and the most that this may add at each end. */
    private static final double WHOLE_CALL_RATE = 0.5;

    private static final int LARGEST_CALL = 60;

    private final WorkingSolution solution;
    private final Removal removal;
    private final SplittableRandom random;
    private final StampedSet ruined;

    private boolean wholeCalls;
    private double size = LARGEST;
    private double longest = LARGEST;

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
        longest = Math.max(1, Math.min(size, (double) orders / Math.max(1, used)) / ordersPerJob);
    }

    /** Whether the last strings took whole calls, which should then go back whole. */
    boolean tookWholeCalls() {
        return wholeCalls;
    }

    void around(Job seed) {
        ruined.clear();
        wholeCalls = solution.instance.features.sharedPlaces() && random.nextDouble() < WHOLE_CALL_RATE;

        int strings = 1 + (int) (random.nextDouble() * (4 * size / (1 + longest) - 1));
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
        int stops = sequence.size - 2;
        int length = 1 + (int) (random.nextDouble() * Math.min(stops, longest));
        int kept = 0;
        if (length > 1 && length < stops && random.nextDouble() < SPLIT_RATE) {
            do {
                kept++;
            } while (length + kept < stops && random.nextDouble() > SPLIT_STOP_RATE);
        }
        int span = length + kept;
        int from = random.nextInt(Math.max(1, position - span + 1), Math.min(position, stops - span + 1) + 1);
        int before = kept == 0 ? length : random.nextInt(1, length);
        mark(sequence, from, from + before);
        mark(sequence, from + before + kept, from + span);
        removal.sweep(vehicle);
    }

    private void mark(Sequence sequence, int from, int to) {
        int first = from;
        int end = to;
        if (wholeCalls && from < to) {
            while (first > Math.max(1, from - LARGEST_CALL) && sequence.legs[first - 1] == 0) {
                first--;
            }
            while (end < Math.min(sequence.size - 1, to + LARGEST_CALL) && sequence.legs[end - 1] == 0) {
                end++;
            }
        }
        removal.mark(sequence, first, end);
    }
}
