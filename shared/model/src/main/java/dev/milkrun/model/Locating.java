package dev.milkrun.model;

/**
 * How points are put on the streets.
 *
 * @param region the request's {@code analysis_region}; empty to choose from the points
 * @param skipInvalidOrders whether an order that cannot be located or reached is left out, rather than failing the solve
 */
public record Locating(String region, Reach orders, Reach depots, Reach pointBarriers, boolean skipInvalidOrders) {
    public static final Locating DEFAULT = new Locating("", Reach.DEFAULT, Reach.DEFAULT, Reach.DEFAULT, true);

    /**
     * How far one table's points may move.
     *
     * @param relocate whether a point passes over nearer streets that the vehicle may not use
     */
    public record Reach(double meters, boolean relocate) {
        public static final Reach DEFAULT = new Reach(20_000, true);
    }
}
