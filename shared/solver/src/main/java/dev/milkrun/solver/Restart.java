package dev.milkrun.solver;

import com.graphhopper.jsprit.core.algorithm.SearchStrategy;
import com.graphhopper.jsprit.core.algorithm.SearchStrategyManager;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.listener.StrategySelectedListener;
import com.graphhopper.jsprit.core.algorithm.selector.SelectBest;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One time-boxed run of jsprit's algorithm on a share of the plan. */
final class Restart {
    /** A search that may stop early has stalled when it is this cool, and has gained nothing for a stretch this long. */
    private static final double COOL = 0.6;

    private static final double STALL = 0.3;

    private final Instance instance;
    private final Subproblem share;
    private final Budget budget;
    private final JspritView view;
    private final AnnealingModule module;
    private final Random random;
    private JspritView.Found best;
    private double lastGain;

    Restart(Instance instance, Subproblem share, RouteSet start, Budget budget, long seed) {
        this.instance = instance;
        this.share = share;
        this.budget = budget;
        WorkingSolution solution = new WorkingSolution(instance, share, start);
        view = new JspritView(instance, share);
        module = new AnnealingModule(solution, new Annealer(solution, new SplittableRandom(seed)), view, budget);
        random = new Random(seed);
        best = module.best();
        lastGain = budget.progress();
    }

    Draft run(Consumer<Score> onImprovement) {
        SearchStrategy strategy = new SearchStrategy(
                module.getName(), new SelectBest(), this::accept, VehicleRoutingProblemSolution::getCost);
        strategy.addModule(module);
        SearchStrategyManager strategies = new SearchStrategyManager();
        strategies.setRandom(random); // Its default is one generator for the whole process.
        strategies.addStrategy(strategy, 1);
        VehicleRoutingAlgorithm algorithm = new VehicleRoutingAlgorithm(view.problem(), List.of(best), strategies);
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(discovered -> budget.isSpent() || hasStalled());
        algorithm.addListener((StrategySelectedListener) (discovered, problem, solutions) -> {
            if (discovered.isAccepted()) {
                onImprovement.accept(best.score);
            }
        });
        algorithm.searchSolutions();
        return Drafts.of(instance, best.plan, share, budget.iterations(), hasStalled());
    }

    /** jsprit's own acceptors compare one number, and a score ranks four. */
    private boolean accept(Collection<VehicleRoutingProblemSolution> kept, VehicleRoutingProblemSolution solution) {
        if (solution instanceof JspritView.Found found && found.score.compareTo(best.score) < 0) {
            best = found;
            lastGain = budget.progress();
            kept.clear();
            return kept.add(found);
        }
        return false;
    }

    private boolean hasStalled() {
        return budget.mayStopEarly() && budget.progress() > Math.max(COOL, lastGain + STALL);
    }
}
