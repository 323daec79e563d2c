package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Tune;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;

/**
 * Sets the {@link Prices} of overload and warp so that the working plan is sound for a steady part of the time. Passing
 * through unsound plans is what lets a tight fleet rearrange itself.
 */
final class Tolerance {
    private static final double SOUND_SHARE = Tune.d("sound", 0.5);
    private static final double STEP = Tune.d("step", 1.05);
    private static final double RANGE = 1e6;
    private static final double EARLY = Tune.d("early", 0);

    private final Prices base;
    private Prices prices;
    private int moves;
    private long overloaded;
    private long warped;

    Tolerance(Scale scale, boolean spansAreExact) {
        base = new Prices(
                Tune.i("softload", 1) == 0 ? Prices.FORBIDDING : Tune.d("p0", 20) * scale.cost(),
                spansAreExact && Tune.i("softtime", 1) == 1
                        ? Tune.d("p0", 20) * scale.cost() / scale.millis()
                        : Prices.FORBIDDING);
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

    void adapt(double progress, int orders) {
        if (moves > 0) {
            double target =
                    moves * (SOUND_SHARE + EARLY * orders * Math.max(0, 1 - progress / Tune.d("earlyend", 0.8)));
            prices = new Prices(
                    adapted(prices.overload(), base.overload(), overloaded > target),
                    adapted(prices.warp(), base.warp(), warped > target));
        }
        moves = 0;
        overloaded = 0;
        warped = 0;
    }

    private static double adapted(double price, double base, boolean tooOften) {
        return base == Prices.FORBIDDING
                ? base
                : Math.max(base / 1000, Math.min(base * RANGE, tooOften ? price * STEP : price / STEP));
    }
}
