package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The move of a plan that serves every job it can. It leaves nothing out, but may break a rule at a price. */
final class RuinAndRecreate {
    private static final int SHORTEST_FOCUS = 20;
    private static final int LONGEST_FOCUS = 200;
    private static final int JOBS_PER_FOCUSED_MOVE = 20;

    /** How often the next neighbourhood is that of a route which breaks a rule, if there is one. */
    private static final double MENDING_RATE = 0.3;

    /** However low the prices have sunk, no more routes than this may break a rule. It takes long to mend many. */
    private static final int MOST_INFEASIBLE = 3;

    /** The share of moves that see the scheduler only at their end. It sinks while the scheduler turns them down. */
    private static final double MOST_DEFERRED = 0.95;

    private static final double LEAST_DEFERRED = 0.02;

    private final WorkingSolution solution;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreate recreate;
    private final SplittableRandom random;
    private final PenaltyManager penaltyManager;
    private final boolean dearFleet;

    /** Seeds stay in one neighbourhood for this many moves, so that its part of a large matrix stays in the cache. */
    private final int focusMoves;

    private double deferred = MOST_DEFERRED;
    private int focus;
    private int focusLeft;

    RuinAndRecreate(WorkingSolution solution, Ruin ruin, Removal removal, Recreate recreate, SplittableRandom random) {
        this.solution = solution;
        this.ruin = ruin;
        this.removal = removal;
        this.recreate = recreate;
        this.random = random;
        penaltyManager = new PenaltyManager(solution);
        dearFleet = Fleet.of(solution).isDear();
        focusMoves = Math.max(
                SHORTEST_FOCUS, Math.min(LONGEST_FOCUS, solution.instance.jobs.length / JOBS_PER_FOCUSED_MOVE));
    }

    void adapt(double progress) {
        penaltyManager.adapt(progress);
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        penaltyManager.observe();
        int seed = nextSeed();
        if (solution.vehicleOf(seed) < 0) {
            return false;
        }
        PenaltyWeights penalties = penaltyManager.penalties();
        removal.removed.clear();
        if (solution.route(0).segmentsAreClose() && random.nextDouble() < deferred) {
            solution.deferScheduling();
        }
        if (!ruin.swapsTailsAlone(removal.job(seed), penalties, allowance)) {
            ruin.around(removal.job(seed), penalties);
        }
        return removal.finish(penalties, true)
                && recreate.all(removal.removed, penalties, allowance)
                && (!solution.isDeferring() || settle(penalties) < allowance)
                && !breaksTooManyRoutes()
                && !buysOutARoute();
    }

    /** Returns the move's true price. */
    private double settle(PenaltyWeights penalties) {
        solution.settle();
        double change = solution.change(penalties);
        deferred = change < PenaltyWeights.UNAFFORDABLE
                ? Math.min(MOST_DEFERRED, deferred * 1.05)
                : Math.max(LEAST_DEFERRED, deferred / 1.1);
        return change;
    }

    private boolean breaksTooManyRoutes() {
        int more = solution.routesBroken();
        return more > 0 && more + Math.max(solution.violatingRoutes(), solution.warpedRoutes()) > MOST_INFEASIBLE;
    }

    /**
     * A whole route's cost can pay for any violation. If vehicles are dear, or the loads cannot fit one route fewer, the plan
     * would then be long in finding its way back.
     */
    private boolean buysOutARoute() {
        return solution.routesOpened() < 0
                && !(solution.isFeasible() && solution.editsAreFeasible())
                && (dearFleet || Fleet.of(solution).fullness() > 1);
    }

    private int nextSeed() {
        if (focusLeft-- == 0) {
            boolean mends = !solution.isFeasible() && random.nextDouble() < MENDING_RATE;
            focusLeft = (mends ? SHORTEST_FOCUS : focusMoves) - 1;
            focus = mends ? jobOfInfeasibleRoute() : solution.jobs[random.nextInt(solution.jobs.length)];
            return focus;
        }
        int[] neighbours = solution.instance.neighbours.of(removal.job(focus));
        return neighbours[random.nextInt(neighbours.length)];
    }

    private int jobOfInfeasibleRoute() {
        int[] jobs = Arrays.stream(solution.vehicles)
                .mapToObj(solution::route)
                .filter(route -> !route.isFeasible())
                .flatMap(route -> Arrays.stream(route.sequence.toArray()))
                .filter(Node::isOrder)
                .mapToInt(node -> node.job)
                .toArray();
        return jobs[random.nextInt(jobs.length)];
    }
}
