package dev.milkrun.model;

/**
 * The time and distance from each {@linkplain MatrixPoints point} to every other, for one travel mode.
 *
 * <p>A row holds two ints for each destination, so that one cache line serves both: the milliseconds at
 * {@code 2 * to}, and the distance in ticks after them. Zero in both means that the points coincide. Rows are shared,
 * not copied, because a matrix can fill most of the heap.
 */
public final class TravelMatrix {
    /** Stands in both cells of a pair with no path. */
    public static final int UNREACHABLE = Integer.MAX_VALUE;

    private final int[][] rows;
    private final double metersPerTick;

    public TravelMatrix(int[][] rows, double metersPerTick) {
        this.rows = rows;
        this.metersPerTick = metersPerTick;
    }

    public int size() {
        return rows.length;
    }

    public double metersPerTick() {
        return metersPerTick;
    }

    public int[] row(int from) {
        return rows[from];
    }

    public boolean reaches(int from, int to) {
        return millis(from, to) != UNREACHABLE;
    }

    public int millis(int from, int to) {
        return rows[from][2 * to];
    }

    public int ticks(int from, int to) {
        return rows[from][2 * to + 1];
    }

    public double meters(int from, int to) {
        return ticks(from, to) * metersPerTick;
    }
}
