package dev.milkrun.solver.route;

import java.util.Comparator;

/**
 * How good a feasible plan is. The first four fields rank in order, and less is better in each.
 *
 * @param pinnedLeftOut any at all fails the solve
 * @param revenueLost in whole units, so that equal sums compare equal
 * @param cost penalties included
 * @param routes how many it uses
 * @param clustering the part of the cost that is the clustering penalty
 */
public record Score(
        int pinnedLeftOut, long revenueLost, int ordersLeftOut, double cost, int routes, double clustering) {
    private static final Comparator<Score> BY_SERVICE = Comparator.comparingInt(Score::pinnedLeftOut)
            .thenComparingLong(Score::revenueLost)
            .thenComparingInt(Score::ordersLeftOut);

    /** A running cost drifts in its last digits, and that is no gain. */
    private static final double DRIFT = 1e-12;

    /** Negative when it serves more than another plan, and zero when only their costs differ. */
    public int compareService(Score other) {
        return BY_SERVICE.compare(this, other);
    }

    /** Clustering never pays for one more vehicle: a plan with more routes has to be cheaper without that penalty too. */
    public boolean beats(Score other) {
        int service = compareService(other);
        if (service != 0) {
            return service < 0;
        }
        boolean cheaper = cost < other.cost * (1 - DRIFT);
        if (routes == other.routes || clustering + other.clustering == 0) {
            return cheaper;
        }
        double dearerUnclustered = cost - clustering - (other.cost - other.clustering);
        return routes > other.routes ? cheaper && dearerUnclustered < -DRIFT * cost : cheaper || dearerUnclustered <= 0;
    }
}
