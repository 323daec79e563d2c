package dev.milkrun.solver.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The insertions with the lowest quotes, cheapest first. Now and then it blinks, and overlooks one. */
final class Shortlist {
    private final List<Insertion> entries = new ArrayList<>();
    private final Insertion overlooked = new Insertion();
    private final SplittableRandom random;
    private int size;
    private int length;
    private double margin;
    private double blinkRate;

    /** A quote must be below this to make the list. */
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

    /** The lowest quote so far, or the budget. */
    double best() {
        return size == 0 ? bound : entries.get(0).quote;
    }

    int size() {
        return size;
    }

    Insertion get(int rank) {
        return entries.get(rank);
    }

    /** Returns the entry for the caller to fill with nodes. The quote must be below the bound. */
    Insertion enter(int vehicle, double quote, double load) {
        Insertion entry = random.nextDouble() < blinkRate ? overlooked : makeRoom(quote);
        entry.vehicle = vehicle;
        entry.quote = quote;
        entry.load = load;
        entry.count = 0;
        if (size > 0) {
            bound = Math.min(size == length ? entries.get(size - 1).quote : bound, entries.get(0).quote + margin);
        }
        return entry;
    }

    private Insertion makeRoom(double quote) {
        if (size < length && size++ == entries.size()) {
            entries.add(new Insertion());
        }
        int rank = size - 1;
        Insertion entry = entries.get(rank);
        for (; rank > 0 && entries.get(rank - 1).quote > quote; rank--) {
            entries.set(rank, entries.get(rank - 1));
        }
        entries.set(rank, entry);
        return entry;
    }
}
