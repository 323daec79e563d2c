package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.TypicalStep;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;

/**
 * Sets the {@link PenaltyWeights} of overload and warp so that the working plan is feasible for a steady part of the time. Passing
 * through infeasible plans is what lets a tight fleet rearrange itself.
 */
final class PenaltyManager {
    /** How many routes may break each kind of rule, on average. Above one, the plan may never be feasible. */
    private static final double UNSOUND_TOURS = 0.5;

    private static final double FIRST_PRICE = 20;
    private static final double STEP = 1.05;
    private static final double RANGE = 1e6;

    private final PenaltyWeights base;
    private PenaltyWeights penalties;
    private int moves;
    private long overloaded;
    private long warped;

    PenaltyManager(TypicalStep scale, boolean segmentsAreExact) {
        // Only segments measure warp, so where the scheduler has the last word, time stays strict.
        double first = FIRST_PRICE * scale.cost();
        base = new PenaltyWeights(first, segmentsAreExact ? first / scale.millis() : PenaltyWeights.FORBIDDING, 0);
        penalties = base;
    }

    PenaltyWeights penalties() {
        return penalties;
    }

    void observe(WorkingSolution solution) {
        moves++;
        overloaded += solution.overloadedTours();
        warped += solution.warpedTours();
    }

    void adapt(double spread) {
        double target = moves * UNSOUND_TOURS;
        penalties = new PenaltyWeights(
                adapted(penalties.overload(), base.overload(), overloaded > target),
                adapted(penalties.warp(), base.warp(), warped > target),
                spread);
        moves = 0;
        overloaded = 0;
        warped = 0;
    }

    private double adapted(double price, double base, boolean tooOften) {
        return moves == 0 || base == PenaltyWeights.FORBIDDING
                ? price
                : Math.max(base / 1000, Math.min(base * RANGE, tooOften ? price * STEP : price / STEP));
    }
}
