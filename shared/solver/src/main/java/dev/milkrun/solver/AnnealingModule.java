package dev.milkrun.solver;

import com.graphhopper.jsprit.core.algorithm.SearchStrategyModule;
import com.graphhopper.jsprit.core.algorithm.listener.SearchStrategyModuleListener;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;

/**
 * The solver's own moves, as a module of jsprit's algorithm. Each call runs thousands of them on a working plan that it
 * keeps between calls. The best plan that it passes is the annealer's to tell.
 */
final class AnnealingModule implements SearchStrategyModule {
    /** The moves between looks at the clock, which is also when the temperature and the prices change. */
    private static final int BATCH = 100;
    /** Enough that copying a plan for jsprit costs under a hundredth of a call. */
    private static final int MOVES_PER_JOB = 20;

    private final WorkingSolution solution;
    private final Annealer annealer;
    private final Reheating reheating;
    private final Budget budget;

    AnnealingModule(WorkingSolution solution, Annealer annealer, Reheating reheating, Budget budget) {
        this.solution = solution;
        this.annealer = annealer;
        this.reheating = reheating;
        this.budget = budget;
    }

    @Override
    public VehicleRoutingProblemSolution runAndGetSolution(VehicleRoutingProblemSolution incumbent) {
        Effort effort = solution.evaluator.effort;
        for (int made = 0; made < MOVES_PER_JOB * solution.jobs.length && !budget.isSpent(); made += BATCH) {
            annealer.adapt(reheating.cooling(), reheating.moves());
            int granted = budget.spend(BATCH);
            for (; granted > 0 && !effort.isOver(); granted--) {
                annealer.move();
            }
            budget.refund(granted);
        }
        return incumbent;
    }

    @Override
    public String getName() {
        return "annealing";
    }

    @Override
    public void addModuleListener(SearchStrategyModuleListener listener) {
        // jsprit's module listeners watch single removals and insertions, which this module does not announce.
    }
}
