package dev.milkrun.solver.search;

import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** The move of a plan that serves every job it can. It leaves nothing out, but may break a rule at a price. */
final class FullMove {
    private static final int SHORTEST_FOCUS = 20;
    private static final int LONGEST_FOCUS = 200;
    private static final int JOBS_PER_FOCUSED_MOVE = 20;

    private final Tours tours;
    private final Ruin ruin;
    private final Removal removal;
    private final Recreation recreation;
    private final SplittableRandom random;
    private final Tolerance tolerance;
    private final Consolidation consolidation;

    /** Seeds stay in one neighbourhood for this many moves, so that its part of a large matrix stays in the cache. */
    private final int focusMoves;

    private int focus;
    private int focusLeft;

    FullMove(Tours tours, Ruin ruin, Removal removal, Recreation recreation, SplittableRandom random) {
        this.tours = tours;
        this.ruin = ruin;
        this.removal = removal;
        this.recreation = recreation;
        this.random = random;
        tolerance = new Tolerance(tours.instance.scale, tours.instance.features.spansAreExact());
        consolidation = new Consolidation(tours);
        focusMoves =
                Math.max(SHORTEST_FOCUS, Math.min(LONGEST_FOCUS, tours.instance.jobs.length / JOBS_PER_FOCUSED_MOVE));
    }

    void adapt(double progress) {
        tolerance.adapt(consolidation.price(progress));
    }

    /** Returns whether the move should be kept. */
    boolean attempt(double allowance) {
        tolerance.observe(tours);
        int seed = nextSeed();
        if (tours.vehicleOf(seed) < 0) {
            return false;
        }
        Prices prices = tolerance.prices();
        removal.removed.clear();
        ruin.around(removal.job(seed), prices);
        return removal.finish(prices, true) && recreation.all(removal.removed, prices, allowance);
    }

    private int nextSeed() {
        if (focusLeft-- == 0) {
            focusLeft = focusMoves - 1;
            focus = tours.jobs[random.nextInt(tours.jobs.length)];
            return focus;
        }
        int[] neighbours = tours.instance.neighbours.of(removal.job(focus));
        return neighbours[random.nextInt(neighbours.length)];
    }
}
