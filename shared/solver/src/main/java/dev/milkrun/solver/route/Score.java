package dev.milkrun.solver.route;

import java.util.Comparator;

/**
 * How good a feasible plan is. The fields rank in order, and less is better in each.
 *
 * @param pinnedLeftOut any at all fails the solve
 * @param revenueLost in whole units, so that equal sums compare equal
 * @param cost penalties included
 */
public record Score(int pinnedLeftOut, long revenueLost, int ordersLeftOut, double cost) implements Comparable<Score> {
    private static final Comparator<Score> ORDER = Comparator.comparingInt(Score::pinnedLeftOut)
            .thenComparingLong(Score::revenueLost)
            .thenComparingInt(Score::ordersLeftOut)
            .thenComparingDouble(Score::cost);

    @Override
    public int compareTo(Score other) {
        return ORDER.compare(this, other);
    }
}
