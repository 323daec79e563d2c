package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.TypicalStep;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.UnassignedJobs;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** Moves a working plan under simulated annealing, and keeps the best feasible plan that it passes. */
public final class Annealer {
    /** Up to this many jobs, it is cheap to price every insertion exactly. */
    public static final int TINY = 12;

    /** In steps of the problem's {@link TypicalStep}. */
    private static final double FIRST_TEMPERATURE = 3;

    private static final double LAST_TEMPERATURE = 0.04;

    private final WorkingSolution solution;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final RuinAndRecreate full;
    private final SelectiveMove selective;
    private Score best;
    private double temperature;

    public Annealer(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        Removal removal = new Removal(solution, random);
        ruin = new Ruin(solution, removal, random);
        Recreate recreate = new Recreate(solution, random);
        full = new RuinAndRecreate(solution, ruin, removal, recreate, random);
        selective = new SelectiveMove(solution, ruin, removal, recreate, random);
        best = solution.score();
        solution.save();
    }

    public Score best() {
        return best;
    }

    /**
     * Sets the temperature, the prices and the size of a move.
     *
     * @param progress of the whole search, from 0 to 1
     * @param moves how many the whole search is expected to make on this share
     */
    public void adapt(double progress, double moves) {
        temperature = solution.instance.scale.cost()
                * FIRST_TEMPERATURE
                * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
        ruin.adapt(moves / solution.jobs.length);
        full.adapt(progress);
        selective.adapt(progress);
    }

    public void move() {
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (selective.isNeeded() ? selective.attempt(allowance) : full.attempt(allowance)) {
            solution.commit();
            keepIfBest();
        } else {
            solution.rollback();
        }
    }

    private void keepIfBest() {
        UnassignedJobs unassigned = solution.unassigned;
        boolean sameJobs = unassigned.orders() == best.ordersLeftOut()
                && unassigned.revenue() == best.revenueLost()
                && unassigned.pinned() == best.pinnedLeftOut();
        // The running cost drifts in its last digits, and that is no gain.
        if (solution.isFeasible()
                && (sameJobs
                        ? solution.cost() < best.cost() * (1 - 1e-12)
                        : solution.score().compareTo(best) < 0)) {
            best = solution.score();
            solution.save();
        }
    }
}
