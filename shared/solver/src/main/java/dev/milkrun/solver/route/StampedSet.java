package dev.milkrun.solver.route;

/** A set of small ints that is emptied in constant time. */
public final class StampedSet {
    private final long[] stamps;
    private long current = 1;

    public StampedSet(int size) {
        stamps = new long[size];
    }

    /** Returns whether the value is new. */
    public boolean add(int value) {
        boolean added = stamps[value] != current;
        stamps[value] = current;
        return added;
    }

    public boolean contains(int value) {
        return stamps[value] == current;
    }

    public void remove(int value) {
        stamps[value] = 0;
    }

    public void clear() {
        current++;
    }
}
