package dev.milkrun.solver;

import dev.milkrun.solver.rounds.Crossover;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes more time keep paying. Past a point, slower cooling finds the same few plans. So a long search cools the plan in
 * as little as half of its time, and then breeds from it: it warms the best plan, cools it again, and crosses it with
 * the child. A child is better in some places and worse in others, and the crossing keeps only the better.
 */
final class Reheating {
    /** The first cooling gets this many moves for each job before any reheat gets one. */
    private static final double FIRST_MOVES = 1_000;

    private static final double LEAST_FIRST_SHARE = 0.5;

    /** A reheat takes this much of the search, but ends with its round. */
    private static final double SHARE = 0.07;

    /** For each job. A round that is too short for so many gets no reheat. */
    private static final double FEWEST_MOVES = 140;

    /** How far along the cooling a reheat begins. */
    private static final double WARMTH = 0.35;

    /** By this much of a reheat, the child has left its parent and is judged on its own. */
    private static final double WEANED = 0.4;

    private static final int POPULATION = 6;

    private final WorkingSolution solution;
    private final Annealer annealer;
    private final Budget budget;

    /** The latest children, youngest first. What one had to offer may fit the best plan only later. */
    private final Deque<RouteSet> population = new ArrayDeque<>();

    /** The progress at which the reheat in hand began and will end. */
    private double began;

    private double ends;

    /** The best plan, while the annealer knows only the child's. */
    private @Nullable RouteSet parent;

    Reheating(WorkingSolution solution, Annealer annealer, Budget budget) {
        this.solution = solution;
        this.annealer = annealer;
        this.budget = budget;
    }

    /** Begins and ends reheats as they fall due. Returns how far along its cooling the annealer should be. */
    double cooling() {
        double progress = budget.progress();
        if (ends == 0 && progress < firstShare()) {
            return progress / firstShare();
        }
        if (progress >= ends && progress < budget.endOfRound()) {
            if (!breed()) {
                annealer.adopt(solution.saved());
            }
            double left = budget.endOfRound() - progress;
            began = progress;
            ends = progress + left / Math.max(1, Math.round(left / SHARE));
        }
        double share = Math.min(1, (progress - began) / (ends - began));
        if (parent == null && share > WEANED && solution.isFeasible()) {
            parent = solution.saved();
            annealer.forgetBest();
        }
        return WARMTH + (1 - WARMTH) * share;
    }

    /** How many moves the cooling in hand is expected to get. */
    double moves() {
        return budget.expectedIterations() * (ends == 0 ? firstShare() : ends - began);
    }

    /** The part of the search that the first cooling takes. It is all of it, unless there is time for a reheat too. */
    private double firstShare() {
        double moves = budget.expectedIterations() / solution.jobs.length;
        double share = Math.max(LEAST_FIRST_SHARE, FIRST_MOVES / moves);
        boolean fits = moves / budget.rounds() >= FEWEST_MOVES && share <= 1 - SHARE;
        return fits && solution.jobs.length > Annealer.TINY ? share : 1;
    }

    /** Gives the annealer back the best plan, crossed with the children. Returns false if there is no new child. */
    boolean breed() {
        if (parent == null) {
            return false;
        }
        population.addFirst(solution.saved());
        if (population.size() > POPULATION) {
            population.removeLast();
        }
        annealer.adopt(Crossover.of(
                solution.evaluator.rules,
                Stream.concat(Stream.of(parent), population.stream()).toList(),
                Arrays.stream(solution.vehicles).boxed().toList()));
        parent = null;
        return true;
    }
}
