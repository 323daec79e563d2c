package dev.milkrun.solver;

import com.graphhopper.jsprit.core.algorithm.SearchStrategyModule;
import com.graphhopper.jsprit.core.algorithm.listener.SearchStrategyModuleListener;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;

/**
 * The module that does the moving. Each call runs thousands of moves on the working plan, which it keeps between calls,
 * and hands jsprit the best plan so far.
 */
final class AnnealingModule implements SearchStrategyModule {
    /** The moves between looks at the clock, which is also when the temperature and the prices change. */
    private static final int BATCH = 100;

    /** Enough that copying a plan for jsprit costs about a hundredth of a call. */
    private static final int MOVES_PER_JOB = 20;

    private final WorkingSolution solution;
    private final Annealer annealer;
    private final JspritView view;
    private final Budget budget;

    AnnealingModule(WorkingSolution solution, Annealer annealer, JspritView view, Budget budget) {
        this.solution = solution;
        this.annealer = annealer;
        this.view = view;
        this.budget = budget;
    }

    JspritView.Found best() {
        return view.solution(solution.saved(), annealer.best());
    }

    @Override
    public VehicleRoutingProblemSolution runAndGetSolution(VehicleRoutingProblemSolution incumbent) {
        for (int made = 0; made < MOVES_PER_JOB * solution.jobs.length && !budget.isSpent(); made += BATCH) {
            annealer.adapt(budget.progress(), budget.expectedIterations());
            for (int left = budget.spend(BATCH); left > 0; left--) {
                annealer.move();
            }
        }
        return best();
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
