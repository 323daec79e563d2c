package dev.milkrun.solver.insert;

import dev.milkrun.solver.rules.Insertion;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The insertions with the lowest estimates, cheapest first. Now and then it blinks, and overlooks one. */
final class Shortlist {
    private final List<Insertion> entries = new ArrayList<>();

    private final SplittableRandom random;
    private int size;
    private int length;
    private double margin;
    private double blinkRate;

    /** An estimate must be below this to make the list. */
    double bound;

    Shortlist(SplittableRandom random) {
        this.random = random;
    }

    /** Empties the list. An entry may be up to {@code spread} dearer than the best. */
    void reset(int mostEntries, double spread, double budget, double blinks) {
        margin = spread;
        size = 0;
        length = mostEntries;
        bound = budget;
        blinkRate = blinks;
    }

    /** The lowest estimate so far, or the budget. */
    double best() {
        return size == 0 ? bound : entries.get(0).estimate;
    }

    int size() {
        return size;
    }

    Insertion get(int rank) {
        return entries.get(rank);
    }

    /** Takes a copy of an insertion, if its estimate is below the bound. */
    void offer(Insertion insertion, int vehicle, double estimate) {
        if (estimate < bound && random.nextDouble() >= blinkRate) {
            Insertion entry = makeRoom(estimate);
            entry.copy(insertion);
            entry.vehicle = vehicle;
            entry.estimate = estimate;
            bound = Math.min(size == length ? entries.get(size - 1).estimate : bound, entries.get(0).estimate + margin);
        }
    }

    private Insertion makeRoom(double estimate) {
        if (size < length && size++ == entries.size()) {
            entries.add(new Insertion());
        }
        int rank = size - 1;
        Insertion entry = entries.get(rank);
        for (; rank > 0 && entries.get(rank - 1).estimate > estimate; rank--) {
            entries.set(rank, entries.get(rank - 1));
        }
        entries.set(rank, entry);
        return entry;
    }
}
