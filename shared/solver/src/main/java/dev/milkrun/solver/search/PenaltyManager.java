package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.TypicalStep;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;

/**
 * Sets the {@link PenaltyWeights}. The prices of violations and of warp rise and fall so that the working plan is feasible
 * for a steady part of the time: passing through infeasible plans is what lets a tight fleet rearrange itself.
 *
 * <p>A fixed cost is saved only when a route's last order goes, which no small move can see coming. So the first part of
 * the search also prices the spread of orders over routes, and small routes drain into large ones.
 */
final class PenaltyManager {
    /** How many routes may break each kind of rule, on average. Above one, the plan may never be feasible. */
    private static final double INFEASIBLE_ROUTES = 0.5;

    /** In typical steps. */
    private static final double FIRST_PRICE = 20;

    /** How much a price changes at once. A large plan answers slowly, and its prices would swing wildly at the full rate. */
    private static final double FULL_STEP = 0.05;

    private static final double MOST_JOBS_AT_FULL_STEP = 150;
    private static final double RANGE = 1e6;

    /** In mean fixed costs. */
    private static final double FIRST_SPREAD_PRICE = 1.5;

    private static final double SPREAD_ENDS = 0.5;
    /** A fleet that is this full has no vehicle to spare, and a price on spread would only bend its routes. */
    private static final double FULL = 0.9;

    private final WorkingSolution solution;
    private final PenaltyWeights base;
    private final double firstSpread;
    private final double priceStep;
    private PenaltyWeights penalties;
    private int moves;
    private long violating;
    private long warped;

    PenaltyManager(WorkingSolution solution) {
        this.solution = solution;
        TypicalStep step = solution.instance.scale;
        double first = FIRST_PRICE * step.cost();
        // Only segments measure warp, so where the scheduler has the last word, time stays strict.
        base = new PenaltyWeights(
                first, solution.route(0).segmentsAreExact() ? first / step.millis() : PenaltyWeights.FORBIDDING, 0, 0);
        penalties = base;
        priceStep = 1 + FULL_STEP * Math.sqrt(Math.min(1, MOST_JOBS_AT_FULL_STEP / solution.jobs.length));
        Fleet fleet = Fleet.of(solution);
        // A dear fleet has a phase of its own: its spread would outweigh every price on a broken rule.
        firstSpread = fleet.loadShare() > FULL || fleet.isDear() ? 0 : FIRST_SPREAD_PRICE * fleet.meanFixedCost();
    }

    PenaltyWeights penalties() {
        return penalties;
    }

    void observe() {
        moves++;
        violating += solution.violatingRoutes();
        warped += solution.warpedRoutes();
    }

    void adapt(double progress) {
        double target = moves * INFEASIBLE_ROUTES;
        penalties = new PenaltyWeights(
                adapted(penalties.violation(), base.violation(), violating > target),
                adapted(penalties.warp(), base.warp(), warped > target),
                firstSpread * Math.max(0, 1 - progress / SPREAD_ENDS),
                solution.clusteringPerRoute());
        moves = 0;
        violating = 0;
        warped = 0;
    }

    private double adapted(double price, double basePrice, boolean tooOften) {
        return moves == 0 || basePrice == PenaltyWeights.FORBIDDING
                ? price
                : Math.max(
                        basePrice / 1000,
                        Math.min(basePrice * RANGE, tooOften ? price * priceStep : price / priceStep));
    }
}
