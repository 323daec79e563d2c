package dev.milkrun.solver.flat;

import dev.milkrun.model.TravelMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One travel mode's matrix, readable by row and by column. A virtual depot is no distance from anywhere. */
public final class Legs {
    /** Above this many points, a transposed copy costs more in memory than it saves in cache misses. */
    private static final int LARGEST_TRANSPOSED = 4_096;

    private final int[][] rows;
    private final int[][] columns;
    private final double metersPerTick;

    Legs(TravelMatrix matrix) {
        rows = IntStream.range(0, matrix.size()).mapToObj(matrix::row).toArray(int[][]::new);
        columns = rows.length > LARGEST_TRANSPOSED ? new int[0][] : transposed(rows);
        metersPerTick = matrix.metersPerTick();
    }

    private static int[][] transposed(int[][] rows) {
        int[][] columns = new int[rows.length][];
        for (int to = 0; to < rows.length; to++) {
            int[] column = column(rows, to);
            columns[to] = Arrays.equals(column, rows[to]) ? rows[to] : column;
        }
        return columns;
    }

    private static int[] column(int[][] rows, int to) {
        int[] column = new int[2 * rows.length];
        for (int from = 0; from < rows.length; from++) {
            column[2 * from] = rows[from][2 * to];
            column[2 * from + 1] = rows[from][2 * to + 1];
        }
        return column;
    }

    public double metersPerTick() {
        return metersPerTick;
    }

    /** A leg's time and distance, packed. The row of {@code from} is read, so keep that end fixed in a loop. */
    public long leaving(int from, int to) {
        return (from | to) < 0 ? 0 : cell(rows[from], to);
    }

    /** The same leg as {@link #leaving}, for a loop that keeps {@code to} fixed. */
    public long arriving(int from, int to) {
        if ((from | to) < 0) {
            return 0;
        }
        return columns.length == 0 ? cell(rows[from], to) : cell(columns[to], from);
    }

    private static long cell(int[] line, int at) {
        return (long) line[2 * at] << 32 | line[2 * at + 1];
    }

    public static long millis(long leg) {
        return leg >> 32;
    }

    public static long ticks(long leg) {
        return (int) leg;
    }

    public static boolean exists(long leg) {
        return millis(leg) != TravelMatrix.UNREACHABLE;
    }
}
