package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/**
 * The move of a plan that leaves jobs out, or is tiny. It changes which jobs are served, and breaks no rule.
 *
 * <p>While only a few jobs wait, they take turns, in the hope of serving all. Otherwise what is served is annealed like the
 * cost: a move may serve less, at a price, since the way to a better choice often leads through a worse one.
 */
final class SelectiveMove {
    private static final int MOST_FED_BACK = 6;
    private static final int MOST_CANDIDATES = 80;
    /** The part of the search in which a few left-out jobs take turns. */
    private static final double ROTATION_ENDS = 0.4;

    /** What serving one mean job less costs, in temperatures, until the last part of the search allows no loss at all. */
    private static final double FIRST_LOSS_PRICE = 1;

    private static final double LAST_LOSS_PRICE = 14;

    private static final double LOSSES_END = 0.9;

    /** Swapping a bulky job for a small one is rewarded at first, as it makes room for more. */
    private static final double ROOM_PRICE = 30;

    private static final double PACKING_ENDS = 0.7;

    /** How often left-out jobs get the room that a ruin has made before the removed ones do, and a whole route's room. */
    private static final double DISPLACEMENT_RATE = 0.3;

    private static final double REBUILD_RATE = 0.03;

    /** While a route is being taken away, what an order left out costs, and each move that it has waited, in typical steps. */
    private static final double ABSENCE_PRICE = 5;

    private static final double WAITING_PRICE = 0.002;

    /** No move is expected to save more steps than this. */
    private static final double MOST_SAVED = 5;

    private final WorkingSolution solution;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreate recreate;
    private final SplittableRandom random;
    private final boolean tiny;
    private final Shortfall shortfall;
    private final HopelessJobs hopeless;
    /** Left-out jobs near the seed, nearest first. */
    private final IntList candidates = new IntList();

    private final StampedSet offered;

    private boolean rotating;
    private boolean allowsLosses;
    private double roomPrice;
    private double lossPrice;

    SelectiveMove(WorkingSolution solution, Ruin ruin, Removal removal, Recreate recreate, SplittableRandom random) {
        this.solution = solution;
        this.ruin = ruin;
        this.removal = removal;
        this.recreate = recreate;
        this.random = random;
        tiny = solution.instance.jobs.length <= Annealer.TINY;
        shortfall = new Shortfall(solution);
        hopeless = new HopelessJobs(solution, tiny);
        offered = new StampedSet(solution.instance.jobs.length);
    }

    boolean isNeeded() {
        return tiny || waiting() > 0;
    }

    boolean wouldWait(Score score) {
        return score.ordersLeftOut() > hopeless.orders();
    }

    /** The orders that are left out, but could be served. */
    private int waiting() {
        return solution.unassigned.orders() - hopeless.orders();
    }

    void adapt(double progress, double temperature, Score best) {
        roomPrice = tiny ? 0 : solution.instance.scale.cost() * ROOM_PRICE * Math.max(0, 1 - progress / PACKING_ENDS);
        // Where doors are shared, the least that a move can give up is often a whole door.
        lossPrice = temperature
                * FIRST_LOSS_PRICE
                * Math.pow(LAST_LOSS_PRICE / FIRST_LOSS_PRICE, progress)
                / Math.sqrt(solution.instance.doors.jobsPerDoor());
        boolean wasRotating = rotating;
        boolean allowedLosses = allowsLosses;
        int waitingInBest = best.ordersLeftOut() - hopeless.orders();
        rotating = progress < ROTATION_ENDS && waitingInBest > 0 && waitingInBest <= 10 + solution.jobs.length / 20;
        allowsLosses = !tiny && progress < LOSSES_END;
        boolean phaseEnds = (wasRotating && !rotating) || (allowedLosses && !allowsLosses);
        if (phaseEnds && solution.score().compareService(best) > 0) {
            solution.restore(solution.saved());
        }
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        shortfall.note(rotating);
        Job seed = drawSeed();
        boolean made = tiny ? moveTiny(seed) : rotating ? rotate(seed, 0) : exchange(seed);
        return made && (rotating ? acceptsRotation(allowance) : acceptsExchange(allowance));
    }

    /**
     * A rotation that uses no idle vehicle. It weighs who waits against the cost, since short routes are what makes room
     * for the last few jobs.
     */
    boolean attemptWithoutOpening(double allowance) {
        shortfall.note(true);
        recreate.setMayOpenRoutes(false);
        boolean made = rotate(drawSeed(), MOST_SAVED / WAITING_PRICE);
        recreate.setMayOpenRoutes(true);
        if (!made || solution.routesOpened() > 0) {
            return false;
        }
        double steps = ABSENCE_PRICE * shortfall.moreOrders() + WAITING_PRICE * (double) shortfall.moreWaiting();
        int verdict = shortfall.comparePins() != 0 ? shortfall.comparePins() : Math.min(0, shortfall.moreOrders());

        return accepts(verdict, allowance - steps * solution.instance.scale.cost());
    }

    private Job drawSeed() {
        IntList unassigned = solution.unassigned.jobs();
        return removal.job(
                !unassigned.isEmpty() && random.nextBoolean()
                        ? unassigned.any(random)
                        : solution.jobs[random.nextInt(solution.jobs.length)]);
    }

    /** @param mostWaiting how much longer the jobs that it leaves out may have waited, before it is given up */
    private boolean rotate(Job seed, double mostWaiting) {
        gatherCandidates(seed);
        feedBack(1 + random.nextInt(MOST_FED_BACK));
        shortfall.offer(removal.removed);
        ruin.around(seed, PenaltyWeights.STRICT);
        if (!removal.finish(PenaltyWeights.STRICT, true)) {
            return false;
        }
        return recreate.thoseThatFit(removal.removed, seed, job -> shortfall.staysOut(job, mostWaiting));
    }

    /** However many left-out jobs fit the room that it makes, they all get it. */
    private boolean exchange(Job seed) {
        gatherCandidates(seed);
        double draw = random.nextDouble();
        boolean leftOutFirst = draw < DISPLACEMENT_RATE + REBUILD_RATE;
        feedBack(leftOutFirst ? 0 : random.nextInt(MOST_FED_BACK + 1));
        if (draw < REBUILD_RATE) {
            ruin.empty(solution.vehicles[random.nextInt(solution.vehicles.length)]);
        } else {
            ruin.around(seed, PenaltyWeights.STRICT);
        }
        if (!removal.finish(PenaltyWeights.STRICT, true)) {
            return false;
        }
        if (leftOutFirst) {
            recreate.fill(candidates);
        }
        recreate.thoseThatFit(removal.removed, seed, job -> false);
        if (!leftOutFirst) {
            recreate.fill(candidates);
        }
        return true;
    }

    /** Half of these moves keep, and add, renewals that no rule calls for. */
    private boolean moveTiny(Job seed) {
        gatherCandidates(seed);
        feedBack(Annealer.TINY);
        ruin.around(seed, PenaltyWeights.STRICT);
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

    private void gatherCandidates(Job seed) {
        candidates.clear();
        offered.clear();
        offerDoor(seed.index);
        for (int neighbour : solution.instance.neighbours.of(seed)) {
            offerDoor(neighbour);
        }
    }

    /** The neighbours list only a few orders of each door. Unless the others will follow those in, they are offered too. */
    private void offerDoor(int job) {
        offer(job);
        int[] door = solution.instance.doors.jobsWith(job);
        if (door.length > 1 && !recreate.isByDoor()) {
            int first = random.nextInt(door.length);
            for (int at = 0; at < door.length && candidates.size() < MOST_CANDIDATES; at++) {
                offer(door[(first + at) % door.length]);
            }
        }
    }

    private void offer(int job) {
        if (solution.vehicleOf(job) == WorkingSolution.UNASSIGNED && !hopeless.holds(job) && offered.add(job)) {
            candidates.add(job);
        }
    }

    /** Starts the move's list of jobs to put back with the first few candidates. */
    private void feedBack(int most) {
        removal.removed.clear();
        for (int rank = 0; rank < Math.min(most, candidates.size()); rank++) {
            removal.removed.add(candidates.get(rank));
        }
    }

    private boolean acceptsRotation(double allowance) {
        return accepts(shortfall.comparePins() != 0 ? shortfall.comparePins() : shortfall.compareAbsences(), allowance);
    }

    /** What a move saves by serving less pays for at most half of the loss: no job is dropped for being unprofitable. */
    private boolean acceptsExchange(double allowance) {
        if (shortfall.comparePins() != 0) {
            return accepts(shortfall.comparePins(), allowance);
        }
        if (shortfall.compareService() <= 0 || !allowsLosses) {
            return accepts(shortfall.compareService(), allowance);
        }
        double loss = Math.max(0, shortfall.loss()) * lossPrice;
        return loss + Math.max(solution.change(PenaltyWeights.STRICT), -loss / 2) < allowance;
    }

    /** Cost decides only where the verdict is a tie. */
    private boolean accepts(int verdict, double allowance) {
        double change = solution.change(solution.strictPenalties());
        return verdict < 0
                ? change < PenaltyWeights.UNAFFORDABLE
                : verdict == 0 && change - shortfall.roomMade() * roomPrice < allowance;
    }
}
