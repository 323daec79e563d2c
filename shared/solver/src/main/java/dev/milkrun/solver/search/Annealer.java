package dev.milkrun.solver.search;

import dev.milkrun.solver.tour.Absentees;
import dev.milkrun.solver.tour.Score;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** Moves a working plan under simulated annealing, and keeps the best sound plan that it passes. */
public final class Annealer {
    /** Up to this many jobs, it is cheap to price every insertion exactly. */
    public static final int TINY = 12;

    /** In steps of the problem's {@link Scale}. */
    private static final double FIRST_TEMPERATURE = 3;

    private static final double LAST_TEMPERATURE = 0.04;

    private final Tours tours;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final FullMove full;
    private final SelectiveMove selective;
    private Score best;
    private double temperature;

    public Annealer(Tours tours, SplittableRandom random) {
        this.tours = tours;
        this.random = random;
        Removal removal = new Removal(tours, random);
        ruin = new Ruin(tours, removal, random);
        Recreation recreation = new Recreation(tours, random);
        full = new FullMove(tours, ruin, removal, recreation, random);
        selective = new SelectiveMove(tours, ruin, removal, recreation, random);
        best = tours.score();
        tours.save();
    }

    public Score best() {
        return best;
    }

    /**
     * Sets the temperature, the prices and the size of a move.
     *
     * @param progress of the whole search, from 0 to 1
     * @param moves how many the whole search is expected to make on this share
     */
    public void adapt(double progress, double moves) {
        temperature = tours.instance.scale.cost()
                * FIRST_TEMPERATURE
                * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
        ruin.adapt(moves / tours.jobs.length);
        full.adapt(progress);
        selective.adapt(progress);
    }

    public void move() {
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (selective.isNeeded() ? selective.attempt(allowance) : full.attempt(allowance)) {
            tours.commit();
            keepIfBest();
        } else {
            tours.rollback();
        }
    }

    private void keepIfBest() {
        Absentees absent = tours.absent;
        boolean sameJobs = absent.orders() == best.ordersLeftOut()
                && absent.revenue() == best.revenueLost()
                && absent.pinned() == best.pinnedLeftOut();
        // The running cost drifts in its last digits, and that is no gain.
        if (tours.isSound()
                && (sameJobs
                        ? tours.cost() < best.cost() * (1 - 1e-12)
                        : tours.score().compareTo(best) < 0)) {
            best = tours.score();
            tours.save();
        }
    }
}
