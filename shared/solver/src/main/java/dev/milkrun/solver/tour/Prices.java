package dev.milkrun.solver.tour;

/**
 * What the search pays for passing through a plan that breaks a rule.
 *
 * @param overload for a mean order's worth over capacity
 * @param warp for a millisecond past a window or a route's total time
 */
public record Prices(double overload, double warp) {
    /** More than any plan costs, and less than any breach at a forbidding price. */
    public static final double UNAFFORDABLE = 1e100;

    /** Finite, so that no breach at all costs nothing. */
    public static final double FORBIDDING = 1e200;

    public static final Prices STRICT = new Prices(FORBIDDING, FORBIDDING);
}
