package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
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

    Recreate(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        jobs = solution.instance.jobs;
        order = new InsertionOrder(solution.instance, random);
        inserter = new Inserter(solution, random);
    }

    void setMayOpenRoutes(boolean may) {
        inserter.setMayOpenRoutes(may);
    }

    /**
     * Puts back every job, or gives up as soon as the move has spent its allowance.
     *
     * @param asCalls whether the jobs at one place go back one after another, into a route that has room for them all
     */
    boolean all(IntList removed, boolean asCalls, PenaltyWeights penalties, double allowance) {
        order.sort(removed, false);
        for (int at = 0, nextCall = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            if (asCalls && at == nextCall) {
                nextCall = gatherCall(removed, at);
            }
            boolean placed = (at == 0 && openRoute(job, penalties, OPENING_RATE))
                    || inserter.insertNearby(job, penalties, allowance - solution.change(penalties), BLINK_RATE);
            inserter.demandRoom(0, 0);
            if (!placed) {
                return false;
            }
        }
        return solution.change(penalties) < allowance;
    }

    /** Brings the later jobs at a job's place up behind it, asks for room for them, and returns where they end. */
    private int gatherCall(IntList removed, int lead) {
        LegMatrix legs = solution.instance.vehicles[0].legs;
        Job first = jobs[removed.get(lead)];
        double bulk = first.bulk;
        int end = lead + 1;
        for (int at = end; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            if (legs.leaving(first.lead().point, job.lead().point) == 0) {
                removed.set(at, removed.get(end));
                removed.set(end++, job.index);
                bulk += job.isPair() ? 0 : job.bulk;
            }
        }
        inserter.demandRoom(end - lead, bulk);
        return end;
    }

    /**
     * Puts back the jobs that fit. The seed and pinned jobs look at every route.
     *
     * @param dooms is told of each job that stays out, and says whether the move should be given up
     */
    boolean thoseThatFit(IntList removed, Job seed, Predicate<Job> dooms) {
        order.sort(removed, true);
        for (int at = 0; at < removed.size(); at++) {
            Job job = jobs[removed.get(at)];
            boolean placed = inserter.insertNearby(job, PenaltyWeights.STRICT, PenaltyWeights.UNAFFORDABLE, BLINK_RATE)
                    || ((job.index == seed.index || job.isPinned())
                            && inserter.insertAnywhere(job, PenaltyWeights.STRICT, BLINK_RATE));
            if (!placed && dooms.test(job)) {
                return false;
            }
        }
        return true;
    }

    /** Offers left-out jobs the room in the routes that have changed, in their own order or the best first, until it is gone. */
    void fill(IntList candidates) {
        if (random.nextBoolean()) {
            order.sortByWorth(candidates);
        }
        for (int at = 0, misfits = 0; at < candidates.size() && misfits < MOST_MISFITS; at++) {
            if (solution.vehicleOf(candidates.get(at)) == WorkingSolution.UNASSIGNED) {
                misfits +=
                        inserter.insertIntoEdited(jobs[candidates.get(at)], PenaltyWeights.STRICT, BLINK_RATE) ? 0 : 1;
            }
        }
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
