package dev.milkrun.solver.route;

import dev.milkrun.solver.rules.RouteRule;

/**
 * What the search adds to a plan's cost to steer it. None of it is in the score.
 *
 * @param violation for one unit of a {@linkplain RouteRule#violation() rule's violation}, such as a mean order's overload
 * @param warp for a millisecond past a window or a route's total time
 * @param spread for the square root of each route's orders, so that one more is cheapest where there are many
 * @param perRoute for each route that is used
 */
public record PenaltyWeights(double violation, double warp, double spread, double perRoute) {
    /** More than any plan costs, and less than any violation at a forbidding price. */
    public static final double UNAFFORDABLE = 1e100;
    /** Finite, so that no violation at all costs nothing. */
    public static final double FORBIDDING = 1e200;

    public static final PenaltyWeights STRICT = new PenaltyWeights(FORBIDDING, FORBIDDING, 0, 0);

    /** What so many more orders add to the price of a route's size. */
    public double ofGrowth(int orders, int more) {
        return (spread == 0 ? 0 : spread * (Math.sqrt(orders + more) - Math.sqrt(orders)))
                + (orders == 0 && more > 0 ? perRoute : 0);
    }
}
