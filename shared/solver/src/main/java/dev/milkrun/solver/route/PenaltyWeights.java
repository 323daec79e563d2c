package dev.milkrun.solver.route;

/**
 * What the search adds to a plan's cost to steer it. None of it is in the score.
 *
 * @param overload for a mean order's worth over capacity
 * @param warp for a millisecond past a window or a route's total time
 * @param spread for the square root of each route's orders, so that one more is cheapest where there are many
 */
public record PenaltyWeights(double overload, double warp, double spread) {
    /** More than any plan costs, and less than any violation at a forbidding price. */
    public static final double UNAFFORDABLE = 1e100;

    /** Finite, so that no violation at all costs nothing. */
    public static final double FORBIDDING = 1e200;

    public static final PenaltyWeights STRICT = new PenaltyWeights(FORBIDDING, FORBIDDING, 0);

    /** What so many more orders add to the price of a route's spread. */
    public double ofSpread(int orders, int more) {
        return spread == 0 ? 0 : spread * (Math.sqrt(orders + more) - Math.sqrt(orders));
    }
}
