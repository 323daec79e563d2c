package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.tour.IntList;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;
import java.util.SplittableRandom;

/** Takes jobs out of the working plan, and remembers them for putting back. */
final class Removal {
    /** How many more jobs may go so that a tour holds together again. */
    private static final int MOST_SHED = 8;

    final IntList removed = new IntList();

    private final Tours tours;
    private final Job[] jobs;
    private final Renewals renewals;
    private final SplittableRandom random;

    Removal(Tours tours, SplittableRandom random) {
        this.tours = tours;
        this.random = random;
        jobs = tours.instance.jobs;
        renewals = new Renewals(tours.appraiser);
    }

    /** Marks the orders from one position up to another. They leave, with their partners, at the next {@link #sweep}. */
    void mark(Sequence sequence, int from, int to) {
        for (int at = from; at < to; at++) {
            if (sequence.nodes[at].isOrder()) {
                mark(sequence.nodes[at].job);
            }
        }
    }

    void mark(int job) {
        if (tours.vehicleOf(job) != Tours.ABSENT) {
            tours.assign(job, Tours.ABSENT);
            removed.add(job);
        }
    }

    void sweep(int vehicle) {
        Sequence sequence = tours.edit(vehicle);
        for (int to = sequence.size - 1; to > 1; to--) {
            int from = to;
            while (isMarked(sequence.nodes[from - 1])) {
                from--;
            }
            if (from < to) {
                sequence.remove(from, to);
                to = from;
            }
        }
    }

    private boolean isMarked(Node node) {
        return node.isOrder() && tours.vehicleOf(node.job) == Tours.ABSENT;
    }

    /**
     * Brings the changed tours up to date. A tour can break by losing a job, where a detour was a short cut, or by
     * changing its vehicle; it then sheds jobs at random. Returns false when that does not mend it.
     *
     * @param tidy whether renewals that relieve no load go too
     */
    boolean finish(Prices prices, boolean tidy) {
        IntList edited = tours.edited();
        for (int at = 0; at < edited.size(); at++) {
            int vehicle = edited.get(at);
            Sequence sequence = tours.edit(vehicle);
            for (int shed = 0; !holds(vehicle, prices, tidy); shed++) {
                if (shed == MOST_SHED) {
                    return false;
                }
                int position = 1 + random.nextInt(sequence.size - 2);
                mark(sequence, position, position + 1);
                sweep(vehicle);
            }
        }
        return true;
    }

    private boolean holds(int vehicle, Prices prices, boolean tidy) {
        if (tidy) {
            renewals.tidy(tours.edit(vehicle), random);
        }
        tours.refresh(vehicle);
        return tours.tour(vehicle).value(prices) < Prices.UNAFFORDABLE;
    }

    /** Takes stray renewals off the changed vehicles that have ended up with no orders. */
    void clearIdle() {
        for (int at = 0; at < tours.edited().size(); at++) {
            int vehicle = tours.edited().get(at);
            if (tours.tour(vehicle).isIdle()) {
                holds(vehicle, Prices.STRICT, true);
            }
        }
    }

    Job job(int index) {
        return jobs[index];
    }
}
