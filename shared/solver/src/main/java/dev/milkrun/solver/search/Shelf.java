package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.tour.Layout;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Share;
import dev.milkrun.solver.tour.Tours;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The left-out jobs that no vehicle could serve even with nothing else to do. The search does not wait for them, and
 * the final plan gives them one more try, since a route may reach one by way of another order.
 */
final class Shelf {
    private final Tours tours;
    private final BitSet hopeless = new BitSet();
    private final int count;

    /** A tiny problem shelves nothing, as it can afford to keep trying. */
    Shelf(Tours tours, boolean tiny) {
        this.tours = tours;
        Instance instance = tours.instance;
        if (!tiny && !tours.absent.jobs().isEmpty()) {
            List<Integer> absent =
                    Arrays.stream(tours.absent.jobs().toArray()).boxed().toList();
            Tours alone = new Tours(
                    instance,
                    new Share(Arrays.stream(tours.vehicles).boxed().toList(), absent),
                    Layout.empty(instance));
            Inserter inserter = new Inserter(alone, new SplittableRandom(0));
            for (int job : absent) {
                hopeless.set(
                        job,
                        !instance.jobs[job].isPinned()
                                && !inserter.insertAnywhere(instance.jobs[job], Prices.STRICT, 0));
                alone.rollback();
            }
        }
        count = hopeless.cardinality();
    }

    boolean holds(int job) {
        return hopeless.get(job);
    }

    /** How many jobs are left out and not shelved. */
    int waiting() {
        return tours.absent.jobs().size() - count;
    }
}
