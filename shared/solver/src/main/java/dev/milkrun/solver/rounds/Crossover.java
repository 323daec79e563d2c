package dev.milkrun.solver.rounds;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import java.util.List;

/**
 * Makes one plan of several, without a search. Each is crossed with the best so far, both ways round: first by whole
 * routes, and then by parts of routes. The child is never worse than a parent.
 */
public final class Crossover {
    /** For the parts of routes. The work is counted, so that all the restarts of a round come to the same plan. */
    private static final long WORK_IN_ANY_CASE = 1_000_000;

    private static final long WORK_PER_JOB = 2_000;

    private final List<Integer> vehicles;
    private final RouteExchange wholeRoutes;
    private final WorkingSolution judged;
    private final WorkingSolution assembled;

    private RouteSet best;
    private Score bestScore;

    private Crossover(Rules rules, RouteSet first, List<Integer> vehicles) {
        this.vehicles = vehicles;
        RouteEvaluator evaluator = new RouteEvaluator(rules);
        Subproblem share =
                new Subproblem(vehicles, Subproblem.whole(rules.instance).jobs());
        Effort effort = Effort.of(WORK_IN_ANY_CASE + WORK_PER_JOB * rules.instance.jobs.length);
        wholeRoutes = new RouteExchange(evaluator);
        judged = new WorkingSolution(evaluator, share, first);
        assembled = new WorkingSolution(new RouteEvaluator(rules, false, effort), share, first);
        best = first;
        bestScore = judged.score();
    }

    /** The plans are feasible, and differ only on the given vehicles. */
    public static RouteSet of(Rules rules, List<RouteSet> plans, List<Integer> vehicles) {
        if (plans.size() == 1) {
            return plans.get(0);
        }
        Crossover crossover = new Crossover(rules, plans.get(0), vehicles);
        plans.stream().skip(1).forEach(crossover::add);
        return crossover.best;
    }

    private void add(RouteSet plan) {
        RouteSet parent = best;
        keepIfBest(plan);
        keepIfBest(improve(parent, plan));
        keepIfBest(improve(plan, parent));
    }

    private RouteSet improve(RouteSet base, RouteSet donor) {
        RouteSet exchanged = wholeRoutes.improve(base, donor, vehicles);
        if (assembled.evaluator.effort.isOver()) {
            return exchanged;
        }
        assembled.restore(exchanged);
        new EdgeAssembly(assembled, donor).run();
        return assembled.snapshot();
    }

    private void keepIfBest(RouteSet plan) {
        judged.restore(plan);
        if (judged.score().beats(bestScore)) {
            best = plan;
            bestScore = judged.score();
        }
    }
}
