package dev.milkrun.solver.search;

import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** The move of a plan that serves every job it can. It leaves nothing out, but may break a rule at a price. */
final class RuinAndRecreate {
    private static final int SHORTEST_FOCUS = 20;
    private static final int LONGEST_FOCUS = 200;
    private static final int JOBS_PER_FOCUSED_MOVE = 20;

    private final WorkingSolution solution;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreate recreate;
    private final SplittableRandom random;
    private final PenaltyManager penaltyManager;
    private final boolean dearFleet;

    /** Seeds stay in one neighbourhood for this many moves, so that its part of a large matrix stays in the cache. */
    private final int focusMoves;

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
        ruin.around(removal.job(seed), penalties);
        return removal.finish(penalties, true)
                && recreate.all(removal.removed, ruin.tookWholeCalls(), penalties, allowance)
                && !(dearFleet && buysOutARoute());
    }

    /** A high fixed cost pays for any violation, and the plan would then never find its way back. */
    private boolean buysOutARoute() {
        return solution.routesOpened() < 0 && !(solution.isFeasible() && solution.editsAreFeasible());
    }

    private int nextSeed() {
        if (focusLeft-- == 0) {
            focusLeft = focusMoves - 1;
            focus = solution.jobs[random.nextInt(solution.jobs.length)];
            return focus;
        }
        int[] neighbours = solution.instance.neighbours.of(removal.job(focus));
        return neighbours[random.nextInt(neighbours.length)];
    }
}
