package dev.milkrun.solver.tour;

/** A set of small ints that is emptied in constant time. */
public final class Marks {
    private final long[] stamps;
    private long current = 1;

    public Marks(int size) {
        stamps = new long[size];
    }

    /** Returns whether the value is new. */
    public boolean add(int value) {
        boolean added = stamps[value] != current;
        stamps[value] = current;
        return added;
    }

    public void clear() {
        current++;
    }
}
