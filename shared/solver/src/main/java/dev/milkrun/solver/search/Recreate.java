package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Grouping;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.StampedSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** The second half of a move: the ways of putting removed jobs back. */
final class Recreate {
    private static final double BLINK_RATE = 0.01;
    private static final double OPENING_RATE = 0.01;

    /** How many left-out jobs may fail to fit before the room counts as used up. */
    private static final int MOST_MISFITS = 5;

    /** A tiny problem has few positions, so it needs far more chance to reach them all. */
    private static final double MOST_TINY_BLINK_RATE = 0.4;

    private static final double TINY_OPENING_RATE = 0.1;

    private final WorkingSolution solution;
    private final Job[] jobs;
    private final SplittableRandom random;
    private final InsertionOrder order;
    private final Inserter inserter;
    private final StampedSet refusedDoors;

    Recreate(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        jobs = solution.instance.jobs;
        order = new InsertionOrder(solution.instance, random);
        inserter = new Inserter(solution, random);
        refusedDoors = new StampedSet(jobs.length);
    }

    void setMayOpenRoutes(boolean may) {
        inserter.setMayOpenRoutes(may);
    }

    void setGrouping(Grouping grouping) {
        inserter.setGrouping(grouping);
    }

    boolean isByDoor() {
        return inserter.isByDoor();
    }

    /** Puts back every job, or gives up as soon as the move has spent its allowance. */
    boolean all(IntList removed, PenaltyWeights penalties, double allowance) {
        order.sort(removed, false);
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            boolean placed = isPlaced(job)
                    || (at == 0 && openRoute(job, penalties, OPENING_RATE))
                    || inserter.insertNearby(job, penalties, allowance - solution.change(penalties), BLINK_RATE);
            if (!placed) {
                return false;
            }
        }
        return solution.change(penalties) < allowance;
    }

    /**
     * Puts back the jobs that fit. The seed and pinned jobs look at every route.
     *
     * @param dooms is told of each job that stays out, and says whether the move should be given up
     */
    boolean thoseThatFit(IntList removed, Job seed, Predicate<Job> dooms) {
        order.sort(removed, true);
        refusedDoors.clear();
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            if (!isPlaced(job)
                    && (isRefused(job) || !insertSomewhere(job, job.index == seed.index || job.isPinned()))) {
                refuse(job);
                if (dooms.test(job)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean insertSomewhere(Job job, boolean anywhere) {
        return inserter.insertNearby(job, PenaltyWeights.STRICT, PenaltyWeights.UNAFFORDABLE, BLINK_RATE)
                || (anywhere && inserter.insertAnywhere(job, PenaltyWeights.STRICT, BLINK_RATE));
    }

    /** Offers left-out jobs the room in the routes that have changed, in their own order or the best first, until it is gone. */
    void fill(IntList candidates) {
        if (random.nextBoolean()) {
            order.sortByWorth(candidates);
        }
        refusedDoors.clear();
        for (int at = 0, misfits = 0; at < candidates.size() && misfits < MOST_MISFITS; at++) {
            Job job = jobs[candidates.get(at)];
            if (!isPlaced(job)
                    && !isRefused(job)
                    && !inserter.insertIntoEdited(job, PenaltyWeights.STRICT, BLINK_RATE)) {
                refuse(job);
                misfits++;
            }
        }
    }

    /** It may have followed another order at its door. */
    private boolean isPlaced(Job job) {
        return solution.vehicleOf(job.index) != WorkingSolution.UNASSIGNED;
    }

    private void refuse(Job job) {
        refusedDoors.add(solution.instance.doors.of(job.index));
    }

    /** In a move by doors, an order that finds no room speaks for the others at its door. */
    private boolean isRefused(Job job) {
        return isByDoor() && !job.isPinned() && refusedDoors.contains(solution.instance.doors.of(job.index));
    }

    /** Puts back the jobs that fit, with every position priced exactly, which only a tiny problem can afford. */
    void thoroughly(IntList removed) {
        order.sort(removed, true);
        double blinkRate = MOST_TINY_BLINK_RATE * random.nextDouble();
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            if (!openRoute(job, PenaltyWeights.STRICT, TINY_OPENING_RATE)) {
                inserter.insertIfAtAllPossible(job, blinkRate, true);
            }
        }
    }

    /** A route's first job alone never pays for it, so now and then one is opened regardless. */
    private boolean openRoute(Job job, PenaltyWeights penalties, double rate) {
        return random.nextDouble() < rate
                && !solution.idle().isEmpty()
                && inserter.insertInto(solution.idle().any(random), job, penalties);
    }
}
