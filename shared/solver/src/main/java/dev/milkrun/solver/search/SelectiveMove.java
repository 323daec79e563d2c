package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.tour.IntList;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** The move of a plan that leaves jobs out, or is tiny. It may change which jobs are served, and breaks no rule. */
final class SelectiveMove {
    private static final int MOST_FED_BACK = 6;

    /** The part of the search in which a few left-out jobs take turns, in the hope of serving all. */
    private static final double ROTATION_ENDS = 0.4;

    /** Swapping a bulky job for a small one is rewarded at first, as it makes room for more. */
    private static final double ROOM_PRICE = 30;

    private static final double PACKING_ENDS = 0.7;

    private final Tours tours;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreation recreation;
    private final SplittableRandom random;
    private final boolean tiny;
    private final Shortfall shortfall;
    private final Shelf shelf;
    private boolean rotating;
    private double roomPrice;

    SelectiveMove(Tours tours, Ruin ruin, Removal removal, Recreation recreation, SplittableRandom random) {
        tiny = tours.instance.jobs.length <= Annealer.TINY;
        shortfall = new Shortfall(tours);
        shelf = new Shelf(tours, tiny);
        this.tours = tours;
        this.ruin = ruin;
        this.removal = removal;
        this.recreation = recreation;
        this.random = random;
    }

    boolean isNeeded() {
        return tiny || shelf.waiting() > 0;
    }

    void adapt(double progress) {
        roomPrice = tiny ? 0 : tours.instance.scale.cost() * ROOM_PRICE * Math.max(0, 1 - progress / PACKING_ENDS);
        boolean wasRotating = rotating;
        boolean fewWaiting = shelf.waiting() <= 10 + tours.jobs.length / 20;
        rotating = progress < ROTATION_ENDS && shelf.waiting() > 0 && fewWaiting;
        if (wasRotating && !rotating && shelf.waiting() > 0) {
            tours.restore(tours.saved());
        }
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        shortfall.note(rotating);
        IntList absent = tours.absent.jobs();
        Job seed = removal.job(
                !absent.isEmpty() && random.nextBoolean()
                        ? absent.any(random)
                        : tours.jobs[random.nextInt(tours.jobs.length)]);
        feedBack(seed);
        ruin.around(seed, Prices.STRICT);
        if (!(tiny ? recreateTiny() : recreate(seed))) {
            return false;
        }
        int verdict = shortfall.compare(rotating);
        double change = tours.change(Prices.STRICT);
        return verdict < 0
                ? change < Prices.UNAFFORDABLE
                : verdict == 0 && change - shortfall.roomMade() * roomPrice < allowance;
    }

    private boolean recreate(Job seed) {
        if (!removal.finish(Prices.STRICT, true)) {
            return false;
        }
        recreation.thoseThatFit(removal.removed, seed);
        return true;
    }

    /** Half of these moves keep, and add, renewals that no load calls for. */
    private boolean recreateTiny() {
        boolean wanders = random.nextBoolean();
        if (wanders) {
            addRenewals();
        }
        if (!removal.finish(Prices.STRICT, !wanders)) {
            return false;
        }
        recreation.thoroughly(removal.removed);
        removal.clearIdle();
        return true;
    }

    private void addRenewals() {
        int vehicle = tours.vehicles[random.nextInt(tours.vehicles.length)];
        Sequence sequence = tours.tour(vehicle).sequence;
        boolean hasRoom = sequence.vehicle.renewals.length > 0 && sequence.size <= 2 * sequence.orders + 2;
        for (int added = 0; hasRoom && added < 2 && random.nextBoolean(); added++) {
            Renewals.addAtRandom(tours.edit(vehicle), random);
        }
    }

    /** Starts the move's list with the seed and some of its neighbours, if they are left out. */
    private void feedBack(Job seed) {
        removal.removed.clear();
        offer(seed.index);
        int[] neighbours = tours.instance.neighbours.of(seed);
        int most = tiny ? Annealer.TINY : random.nextInt(MOST_FED_BACK + 1);
        for (int rank = 0; rank < neighbours.length && removal.removed.size() < most; rank++) {
            offer(neighbours[rank]);
        }
    }

    private void offer(int job) {
        if (tours.vehicleOf(job) == Tours.ABSENT && !shelf.holds(job)) {
            removal.removed.add(job);
        }
    }
}
