package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The first half of a move: takes jobs out around a seed, sometimes after a change that reinsertion could never make. */
final class Ruin {
    private static final double TAIL_SWAP_RATE = 0.05;
    private static final double VEHICLE_SWAP_RATE = 0.03;
    private static final double CLOSING_RATE = 0.003;

    /** One order never pays for a new route's way out and back, but half of a long route may. */
    private static final double PARTING_RATE = 0.01;

    /** Routes of pairs gain from swapping tails between two rides, and it is cheap with no strings to follow. */
    private static final double RIDE_SWAP_RATE = 0.25;

    private static final double STRINGS_AFTER_RIDE_SWAP = 0.2;

    private static final int LONGEST_CLOSED = 40;
    private static final int CLOSING_DRAWS = 8;

    private final WorkingSolution solution;
    private final Removal removal;
    private final StringRemoval strings;
    private final SwapTails swapTails;
    private final TailChooser tails;
    private final SplittableRandom random;
    private final boolean mixedFleet;
    private final boolean hasPlainWindows;

    Ruin(WorkingSolution solution, Removal removal, SplittableRandom random) {
        this.solution = solution;
        this.removal = removal;
        this.random = random;
        strings = new StringRemoval(solution, removal, random);
        swapTails = new SwapTails(solution, removal);
        tails = new TailChooser(solution);
        mixedFleet = solution.instance.typeCount() > 1;
        hasPlainWindows =
                solution.instance.features.windows() && solution.route(0).segmentsAreExact();
    }

    void adapt(double movesPerJob) {
        strings.adapt(movesPerJob);
    }

    void setByCall(boolean whole) {
        strings.setByCall(whole);
    }

    void around(Job seed, PenaltyWeights penalties) {
        int vehicle = solution.vehicleOf(seed.index);
        double draw = random.nextDouble();
        if (vehicle == WorkingSolution.UNASSIGNED) {
            makeRoomFor(seed);
        } else if (seed.isPair() && random.nextDouble() < RIDE_SWAP_RATE) {
            if (tails.chooseBetweenRides(seed, penalties, random)) {
                swapChosenTails(vehicle);
                if (random.nextDouble() >= STRINGS_AFTER_RIDE_SWAP) {
                    return;
                }
            }
        } else if (draw < TAIL_SWAP_RATE) {
            if (tails.choose(seed, penalties)) {
                swapChosenTails(vehicle);
            }
        } else if (draw < TAIL_SWAP_RATE + VEHICLE_SWAP_RATE) {
            changeVehicle(vehicle, seed);
            // Strings would take nearly all of a tiny plan, and undo the change.
            if (solution.jobs.length <= Annealer.TINY && random.nextBoolean()) {
                return;
            }
        } else if (draw < TAIL_SWAP_RATE + VEHICLE_SWAP_RATE + CLOSING_RATE) {
            close(smallestOfFew(vehicle));
            return;
        } else if (draw > 1 - PARTING_RATE && !solution.idle().isEmpty()) {
            if (tails.chooseParting(vehicle, solution.idle().any(random), random)) {
                swapChosenTails(vehicle);
            }
        }
        strings.around(seed);
    }

    /**
     * Makes a whole move of a swap of tails, if it finds one within the allowance. Windows leave few places to put an
     * order, but many at which two routes pass at the same hour. Where the scheduler has the last word, too many such
     * swaps prove wrong.
     */
    boolean swapsTailsAlone(Job seed, PenaltyWeights penalties, double allowance) {
        boolean found = hasPlainWindows && !seed.isPair() && tails.chooseWithin(allowance, seed, penalties);
        if (found) {
            swapChosenTails(solution.vehicleOf(seed.index));
        }
        return found;
    }

    private void swapChosenTails(int vehicle) {
        swapTails.swapTails(vehicle, tails.ownCut, tails.vehicle, tails.otherCut);
    }

    /** The vehicles that may take a job need not be those of its neighbours. */
    private void makeRoomFor(Job seed) {
        int vehicle = solution.vehicles[random.nextInt(solution.vehicles.length)];
        if (seed.isPinned()) {
            vehicle = solution.instance.vehicleOfRoute(seed.pinnedRoute).orElse(vehicle);
        }
        Sequence sequence = solution.route(vehicle).sequence;
        if (sequence.orders > 0 && solution.route(vehicle).rules.admits(seed) && random.nextBoolean()) {
            strings.remove(vehicle, 1 + random.nextInt(sequence.size - 2));
        }
    }

    private void changeVehicle(int vehicle, Job seed) {
        if (!mixedFleet) {
            return;
        }
        int[] neighbours = solution.instance.neighbours.of(seed);
        int other =
                switch (random.nextInt(3)) {
                    case 0 ->
                        solution.idle().isEmpty()
                                ? WorkingSolution.UNASSIGNED
                                : solution.idle().any(random);
                    case 1 ->
                        neighbours.length == 0
                                ? WorkingSolution.UNASSIGNED
                                : solution.vehicleOf(neighbours[random.nextInt(neighbours.length)]);
                    default -> solution.vehicles[random.nextInt(solution.vehicles.length)];
                };
        if (other >= 0 && solution.instance.vehicles[other].type != solution.instance.vehicles[vehicle].type) {
            swapTails.swapTails(vehicle, 0, other, 0);
        }
    }

    /** Empties one of the smaller routes that no job is pinned to. Returns false if it draws none. */
    boolean closeSmallRoute() {
        int vehicle = solution.vehicleOf(solution.jobs[random.nextInt(solution.jobs.length)]);
        if (vehicle >= 0) {
            empty(smallestOfFew(vehicle));
        }
        return !removal.removed.isEmpty()
                && Arrays.stream(removal.removed.toArray())
                        .noneMatch(job -> removal.job(job).isPinned());
    }

    void empty(int vehicle) {
        Sequence sequence = solution.route(vehicle).sequence;
        removal.mark(sequence, 1, sequence.size - 1);
        removal.sweep(vehicle);
    }

    private int smallestOfFew(int vehicle) {
        int smallest = vehicle;
        for (int draw = 0; draw < CLOSING_DRAWS; draw++) {
            int other = solution.vehicles[random.nextInt(solution.vehicles.length)];
            int orders = solution.route(other).sequence.orders;
            smallest = orders > 0 && orders < solution.route(smallest).sequence.orders ? other : smallest;
        }
        return smallest;
    }

    private void close(int vehicle) {
        if (solution.route(vehicle).sequence.orders <= LONGEST_CLOSED) {
            empty(vehicle);
        }
    }
}
