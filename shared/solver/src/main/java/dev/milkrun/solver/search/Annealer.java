package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Scale;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.tour.Absentees;
import dev.milkrun.solver.tour.IntList;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Score;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** Ruins and recreates a working plan under simulated annealing, and keeps the best sound plan that it passes. */
public final class Annealer {
    /** Up to this many jobs, it is cheap to price every insertion exactly. */
    public static final int TINY = 12;

    /** In steps of the problem's {@link Scale}. */
    private static final double FIRST_TEMPERATURE = 3;

    private static final double LAST_TEMPERATURE = 0.04;
    private static final double BLINK_RATE = 0.01;
    private static final double OPENING_RATE = 0.01;

    private static final int MOST_FED_BACK = 6;

    /** The part of the search in which a few left-out jobs take turns, in the hope of serving all. */
    private static final double ROTATION_ENDS = 0.4;

    /** When not every job fits, swapping a bulky one for a small one is rewarded at first, as it makes room for more. */
private static final double ROOM_PRICE = 30;

private static final double PACKING_ENDS = 0.7;

/** Seeds stay in one neighbourhood for this many moves, so that its part of the matrix stays in the cache. */
    private static final int FOCUS = 20;

    private final Tours tours;
    private final Job[] jobs;
    private final SplittableRandom random;
    private final Scale scale;
    private final Removal removal;
    private final Ruin ruin;
    private final InsertionOrder order;
    private final Inserter inserter;
    private final Tolerance tolerance;
    private final Shortfall shortfall;
    private final Shelf shelf;
    private final boolean tiny;
    private Score best;
    private double temperature;
    private boolean rotating;
private double roomPrice;
    private int focus;
    private int focusLeft;

    public Annealer(Tours tours, SplittableRandom random) {
        this.tours = tours;
        scale = tours.instance.scale;
        this.random = random;
        jobs = tours.instance.jobs;
        removal = new Removal(tours, random);
        ruin = new Ruin(tours, removal, random);
        order = new InsertionOrder(tours.instance, random);
        inserter = new Inserter(tours, random);
        tolerance = new Tolerance(scale, tours.instance.features.spansAreExact());
        shortfall = new Shortfall(tours);
        tiny = jobs.length <= TINY;
        shelf = new Shelf(tours, tiny);
        best = tours.score();
        tours.save();
    }

    public Score best() {
        return best;
    }

    /** Sets the temperature and prices for a point in the whole search, from 0 to 1. */
    public void adapt(double progress) {
        temperature = scale.cost() * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
        roomPrice = tiny ? 0 : scale.cost() * ROOM_PRICE * Math.max(0, 1 - progress / PACKING_ENDS);
tolerance.adapt();
        ruin.adapt();
        boolean wasRotating = rotating;
        rotating = progress < ROTATION_ENDS && shelf.waiting() > 0 && shelf.waiting() <= 10 + tours.jobs.length / 20;
        if (wasRotating && !rotating && shelf.waiting() > 0) {
            tours.restore(tours.saved());
        }
    }

    public void move() {
        removal.removed.clear();
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if ((tiny || shelf.waiting() > 0) ? moveSelectively(allowance) : moveAll(allowance)) {
            tours.commit();
            keepIfBest();
        } else {
            tours.rollback();
        }
    }

    /** A move that must put back every job, so it gives up as soon as it has spent its allowance. */
    private boolean moveAll(double allowance) {
        Prices prices = tolerance.prices();
        tolerance.observe(tours);
        Job seed = jobs[nextSeed()];
        if (tours.vehicleOf(seed.index) < 0) {
            return false;
        }
        ruin.around(seed, prices);
        if (!removal.finish(prices, true)) {
            return false;
        }
        IntList removed = removal.removed;
        order.sort(removed, false);
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            double budget = allowance - tours.change(prices);
            if (!(at == 0 && openRoute(job, prices, OPENING_RATE))
                    && !inserter.insertNearby(job, prices, budget, BLINK_RATE)) {
                return false;
            }
        }
        return tours.change(prices) < allowance;
    }

    private int nextSeed() {
        if (focusLeft-- == 0) {
            focusLeft = FOCUS - 1;
            focus = tours.jobs[random.nextInt(tours.jobs.length)];
            return focus;
        }
        int[] neighbours = tours.instance.neighbours.of(jobs[focus]);
        return neighbours[random.nextInt(neighbours.length)];
    }

    /** A route's first job alone never pays for it, so now and then one is opened regardless. */
    private boolean openRoute(Job job, Prices prices, double rate) {
        return random.nextDouble() < rate
                && !tours.idle().isEmpty()
                && inserter.insertInto(tours.idle().any(random), job, prices);
    }

    /** A move that may change which jobs are left out. It breaks no rule. */
    private boolean moveSelectively(double allowance) {
        shortfall.note(rotating);
        IntList absent = tours.absent.jobs();
        Job seed = jobs[
                !absent.isEmpty() && random.nextBoolean()
                        ? absent.any(random)
                        : tours.jobs[random.nextInt(tours.jobs.length)]];
        feedBack(seed);
        ruin.around(seed, Prices.STRICT);
        boolean wanders = tiny && random.nextBoolean();
        if (wanders) {
            addRenewal();
        }
        if (!removal.finish(Prices.STRICT, !wanders)) {
            return false;
        }
        IntList removed = removal.removed;
        order.sort(removed, true);
        double blinkRate = tiny ? 0.4 * random.nextDouble() : BLINK_RATE;
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            if (tiny) {
                if (!openRoute(job, Prices.STRICT, 0.1)) {
                    inserter.insertIfAtAllPossible(job, blinkRate);
                }
            } else if (!inserter.insertNearby(job, Prices.STRICT, Prices.UNAFFORDABLE, blinkRate)
                    && (job == seed || job.isPinned())) {
                inserter.insertAnywhere(job, Prices.STRICT, blinkRate);
            }
        }
        if (wanders) {
            removal.clearIdle();
        }
        int verdict = shortfall.compare(rotating);
        double change = tours.change(Prices.STRICT);
        return verdict < 0 ? change < Prices.UNAFFORDABLE : verdict == 0 && change - shortfall.roomMade() * roomPrice < allowance;
    }

    private void addRenewal() {
        int vehicle = tours.vehicles[random.nextInt(tours.vehicles.length)];
        Sequence sequence = tours.tour(vehicle).sequence;
        boolean hasRoom = sequence.vehicle.renewals.length > 0 && sequence.size <= 2 * sequence.orders + 2;
        for (int added = 0; hasRoom && added < 2 && random.nextBoolean(); added++) {
            Renewals.addAtRandom(tours.edit(vehicle), random);
        }
    }

    /** Gives a turn to the seed and some of its neighbours, if they are left out. */
    private void feedBack(Job seed) {
        offer(seed.index);
        int[] neighbours = tours.instance.neighbours.of(seed);
        int most = tiny ? TINY : random.nextInt(MOST_FED_BACK + 1);
        for (int rank = 0; rank < neighbours.length && removal.removed.size() < most; rank++) {
            offer(neighbours[rank]);
        }
    }

    private void offer(int job) {
        if (tours.vehicleOf(job) == Tours.ABSENT && !shelf.holds(job)) {
            removal.removed.add(job);
        }
    }

    private void keepIfBest() {
        Absentees absent = tours.absent;
        boolean sameJobs = absent.orders() == best.ordersLeftOut()
                && absent.revenue() == best.revenueLost()
                && absent.pinned() == best.pinnedLeftOut();
        if (tours.isSound()
                && (sameJobs
                        ? tours.cost() < best.cost() * (1 - 1e-12)
                        : tours.score().compareTo(best) < 0)) {
            best = tours.score();
            tours.save();
        }
    }
}
