package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Scale;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;

/**
 * Sets the {@link Prices} of overload and warp so that the working plan is sound for a steady part of the time. Passing
 * through unsound plans is what lets a tight fleet rearrange itself.
 */
final class Tolerance {
    /** How many tours may break each kind of rule, on average. Above one, the plan may never be sound. */
    private static final double UNSOUND_TOURS = 0.5;

    private static final double FIRST_PRICE = 20;
    private static final double STEP = 1.05;
    private static final double RANGE = 1e6;

    private final Prices base;
    private Prices prices;
    private int moves;
    private long overloaded;
    private long warped;

    Tolerance(Scale scale, boolean spansAreExact) {
        // Only spans measure warp, so where the scheduler has the last word, time stays strict.
        double first = FIRST_PRICE * scale.cost();
        base = new Prices(first, spansAreExact ? first / scale.millis() : Prices.FORBIDDING, 0);
        prices = base;
    }

    Prices prices() {
        return prices;
    }

    void observe(Tours tours) {
        moves++;
        overloaded += tours.overloadedTours();
        warped += tours.warpedTours();
    }

    void adapt(double spread) {
        double target = moves * UNSOUND_TOURS;
        prices = new Prices(
                adapted(prices.overload(), base.overload(), overloaded > target),
                adapted(prices.warp(), base.warp(), warped > target),
                spread);
        moves = 0;
        overloaded = 0;
        warped = 0;
    }

    private double adapted(double price, double base, boolean tooOften) {
        return moves == 0 || base == Prices.FORBIDDING
                ? price
                : Math.max(base / 1000, Math.min(base * RANGE, tooOften ? price * STEP : price / STEP));
    }
}
