package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** The move of a plan that leaves jobs out, or is tiny. It may change which jobs are served, and breaks no rule. */
final class SelectiveMove {
    private static final int MOST_FED_BACK = 6;

    /** The part of the search in which a few left-out jobs take turns, in the hope of serving all. */
    private static final double ROTATION_ENDS = 0.4;

    /** Swapping a bulky job for a small one is rewarded at first, as it makes room for more. */
    private static final double ROOM_PRICE = 30;

    private static final double PACKING_ENDS = 0.7;

    private final WorkingSolution solution;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreate recreate;
    private final SplittableRandom random;
    private final boolean tiny;
    private final Shortfall shortfall;
    private final HopelessJobs hopeless;
    private boolean rotating;
    private double roomPrice;

    SelectiveMove(WorkingSolution solution, Ruin ruin, Removal removal, Recreate recreate, SplittableRandom random) {
        tiny = solution.instance.jobs.length <= Annealer.TINY;
        shortfall = new Shortfall(solution);
        hopeless = new HopelessJobs(solution, tiny);
        this.solution = solution;
        this.ruin = ruin;
        this.removal = removal;
        this.recreate = recreate;
        this.random = random;
    }

    boolean isNeeded() {
        return tiny || hopeless.waiting() > 0;
    }

    void adapt(double progress) {
        roomPrice = tiny ? 0 : solution.instance.scale.cost() * ROOM_PRICE * Math.max(0, 1 - progress / PACKING_ENDS);
        boolean wasRotating = rotating;
        boolean fewWaiting = hopeless.waiting() <= 10 + solution.jobs.length / 20;
        rotating = progress < ROTATION_ENDS && hopeless.waiting() > 0 && fewWaiting;
        if (wasRotating && !rotating && hopeless.waiting() > 0) {
            solution.restore(solution.saved());
        }
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        shortfall.note(rotating);
        IntList unassigned = solution.unassigned.jobs();
        Job seed = removal.job(
                !unassigned.isEmpty() && random.nextBoolean()
                        ? unassigned.any(random)
                        : solution.jobs[random.nextInt(solution.jobs.length)]);
        feedBack(seed);
        ruin.around(seed, PenaltyWeights.STRICT);
        if (!(tiny ? recreateTiny() : recreate(seed))) {
            return false;
        }
        int verdict = shortfall.compare(rotating);
        double change = solution.change(PenaltyWeights.STRICT);
        return verdict < 0
                ? change < PenaltyWeights.UNAFFORDABLE
                : verdict == 0 && change - shortfall.roomMade() * roomPrice < allowance;
    }

    private boolean recreate(Job seed) {
        if (!removal.finish(PenaltyWeights.STRICT, true)) {
            return false;
        }
        recreate.thoseThatFit(removal.removed, seed);
        return true;
    }

    /** Half of these moves keep, and add, renewals that no load calls for. */
    private boolean recreateTiny() {
        boolean wanders = random.nextBoolean();
        if (wanders) {
            addRenewals();
        }
        if (!removal.finish(PenaltyWeights.STRICT, !wanders)) {
            return false;
        }
        recreate.thoroughly(removal.removed);
        removal.clearIdle();
        return true;
    }

    private void addRenewals() {
        int vehicle = solution.vehicles[random.nextInt(solution.vehicles.length)];
        Sequence sequence = solution.route(vehicle).sequence;
        boolean hasRoom = sequence.vehicle.renewals.length > 0 && sequence.size <= 2 * sequence.orders + 2;
        for (int added = 0; hasRoom && added < 2 && random.nextBoolean(); added++) {
            Renewals.addAtRandom(solution.edit(vehicle), random);
        }
    }

    /** Starts the move's list with the seed and some of its neighbours, if they are left out. */
    private void feedBack(Job seed) {
        removal.removed.clear();
        offer(seed.index);
        int[] neighbours = solution.instance.neighbours.of(seed);
        int most = tiny ? Annealer.TINY : random.nextInt(MOST_FED_BACK + 1);
        for (int rank = 0; rank < neighbours.length && removal.removed.size() < most; rank++) {
            offer(neighbours[rank]);
        }
    }

    private void offer(int job) {
        if (solution.vehicleOf(job) == WorkingSolution.UNASSIGNED && !hopeless.holds(job)) {
            removal.removed.add(job);
        }
    }
}
