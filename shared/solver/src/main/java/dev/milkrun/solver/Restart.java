package dev.milkrun.solver;

import com.graphhopper.jsprit.core.algorithm.SearchStrategy;
import com.graphhopper.jsprit.core.algorithm.SearchStrategyManager;
import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.listener.IterationStartsListener;
import com.graphhopper.jsprit.core.algorithm.listener.StrategySelectedListener;
import com.graphhopper.jsprit.core.algorithm.selector.SelectBest;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import dev.milkrun.model.Strategies;
import dev.milkrun.solver.jsprit.JspritProblem;
import dev.milkrun.solver.jsprit.JspritStrategies;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Annealer;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One time-boxed run of jsprit's algorithm on a subproblem. Its strategies are the solver's annealing and jsprit's own ruins
 * and insertions. Whichever finds a better plan hands it to the other.
 */
final class Restart {
    /** A search has stalled when it is this cool, and has gained nothing for a stretch this long. */
    private static final double COOL = 0.6;

    private static final double STALL = 0.3;
    /** jsprit is asked for a shake-up after a far shorter one. */
    private static final double LULL = 0.02;

    private final Rules rules;
    private final Subproblem share;
    private final Budget budget;
    private final Strategies strategies;
    private final Consumer<Score> onImprovement;
    private final long seed;

    private final WorkingSolution annealed;
    private final Annealer annealer;
    private final Reheating reheating;
    private final JspritProblem stated;
    private final SearchStrategyManager manager = new SearchStrategyManager();
    private final SearchStrategy annealing;
    private final TimeShare jspritShare;

    /** jsprit's strategies and the plan that they are at, once they have had a turn. */
    private record JspritLine(JspritStrategies strategies, WorkingSolution plan) {}

    private @Nullable JspritLine jsprit;
    private Score best;
    private RouteSet bestPlan;
    /** Whether the best plan is newer than the one that jsprit's strategies last worked on. */
    private boolean jspritIsBehind = true;

    private double lastGain;
    private long turnBegan;
    private long workBefore;

    Restart(
            Rules rules,
            Subproblem share,
            RouteSet start,
            Budget budget,
            Strategies strategies,
            long seed,
            Consumer<Score> onImprovement) {
        this.rules = rules;
        this.share = share;
        this.budget = budget;
        this.strategies = strategies;
        this.seed = seed;
        this.onImprovement = onImprovement;
        annealed = workingPlan(start);
        annealer = new Annealer(annealed, new SplittableRandom(seed));
        reheating = new Reheating(annealed, annealer, budget);
        stated = new JspritProblem(rules.instance, share);
        annealing = new SearchStrategy(
                "annealing",
                new SelectBest(),
                (kept, same) -> annealer.best().beats(best()),
                solution -> annealer.best().cost());
        annealing.addModule(new AnnealingModule(annealed, annealer, reheating, budget));
        // jsprit keeps states for each job and type of vehicle, and Java has its classes to load.
        jspritShare = new TimeShare(500 + (double) share.jobs().size() * (10 + rules.instance.typeCount()) / 20);
        best = annealer.best();
        bestPlan = start;
        lastGain = budget.progress();
    }

    private WorkingSolution workingPlan(RouteSet plan) {
        return new WorkingSolution(new RouteEvaluator(rules, false, budget.effort()), share, plan);
    }

    private Score best() {
        return best;
    }

    Draft run() {
        manager.setRandom(new Random(seed)); // Its default is one generator for the whole process.
        manager.addStrategy(annealing, 1);
        VehicleRoutingAlgorithm algorithm =
                new VehicleRoutingAlgorithm(stated.problem(), List.of(stated.solution(bestPlan, best.cost())), manager);
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(discovered -> budget.isSpent() || hasStalled());
        algorithm.addListener((IterationStartsListener) (iteration, problem, current) -> chooseTurn(current));
        algorithm.addListener((StrategySelectedListener) (discovered, problem, current) -> endTurn(discovered));
        if (!budget.isSpent()) {
            algorithm.searchSolutions();
            if (reheating.breed() && annealer.best().beats(best)) {
                improve(annealer.best(), annealed.saved());
            }
        }
        return Drafts.of(rules.instance, bestPlan, share, budget.iterations(), hasStalled());
    }

    private void chooseTurn(Collection<VehicleRoutingProblemSolution> current) {
        turnBegan = System.nanoTime();
        boolean jspritsTurn = strategies == Strategies.JSPRIT || jspritShare.isDue();
        if (jspritsTurn) {
            catchUp(current);
        }
        for (SearchStrategy strategy : manager.getStrategies()) {
            manager.informStrategyWeightChanged(strategy.getId(), strategy.equals(annealing) == jspritsTurn ? 0 : 1);
        }
        workBefore = jspritsTurn && jsprit != null ? jsprit.strategies().work() : budget.iterations();
    }

    private void catchUp(Collection<VehicleRoutingProblemSolution> current) {
        if (jsprit == null) {
            WorkingSolution plan = workingPlan(bestPlan);
            jsprit = new JspritLine(new JspritStrategies(stated, plan, this::jspritTemperature, seed), plan);
            jsprit.strategies().all().forEach(strategy -> manager.addStrategy(strategy, 0));
        }
        if (jspritIsBehind) {
            jsprit.plan().restore(bestPlan);
            current.clear();
            current.add(stated.solution(bestPlan, best.cost()));
            jspritIsBehind = false;
        }
    }

    /** jsprit makes far fewer moves than the solver, and so runs cooler. */
    private double jspritTemperature() {
        return Annealer.temperature(rules.instance, budget.progress()) / 4;
    }

    private void endTurn(SearchStrategy.DiscoveredSolution discovered) {
        if (jsprit == null || discovered.getStrategyId().equals(annealing.getId())) {
            endAnnealing(discovered.isAccepted());
            return;
        }
        boolean gained = discovered.isAccepted() && jsprit.plan().score().beats(best);
        if (gained) {
            improve(jsprit.plan().score(), jsprit.plan().snapshot());
        }
        if (strategies == Strategies.JSPRIT) {
            budget.spend(1);
            return;
        }
        if (gained) {
            annealer.adopt(bestPlan);
        }
        jspritShare.pay(
                Math.max((double) (jsprit.strategies().work() - workBefore), budget.iterationsSince(turnBegan)),
                gained);
    }

    /** A larger move can pay where orders are left out, and where a cool search has stopped gaining. */
    private void endAnnealing(boolean gained) {
        if (gained) {
            improve(annealer.best(), annealed.saved());
            jspritIsBehind = true;
        }
        if (strategies == Strategies.ALL
                && (annealer.isShortOfRoom() || budget.progress() > Math.max(COOL, lastGain + LULL))) {
            jspritShare.earn((double) (budget.iterations() - workBefore));
        }
    }

    private void improve(Score score, RouteSet plan) {
        best = score;
        bestPlan = plan;
        lastGain = budget.progress();
        onImprovement.accept(score);
    }

    private boolean hasStalled() {
        return budget.mayStopEarly() && budget.progress() > Math.max(COOL, lastGain + STALL);
    }
}
