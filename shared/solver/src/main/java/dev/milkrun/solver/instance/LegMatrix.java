package dev.milkrun.solver.instance;

import dev.milkrun.model.TravelMatrix;
import java.util.stream.IntStream;

/**
 * One travel mode's matrix in the solver's {@link PointOrder}. A leg is packed into a long, with its milliseconds in
 * the high 32 bits and its distance in ticks in the low. A virtual depot is no distance from anywhere.
 */
public final class LegMatrix {
    /** So many rows are compared with their columns together, which then share cache lines. */
    private static final int BAND = 32;

    private final TravelMatrix matrix;

    /** For each point, the legs to and from each other point side by side. Empty when the matrix is read as it is. */
    private final long[][] lines;

    private final boolean symmetric;

    /** One when the two legs take a cell each, and zero when the matrix is symmetric and they share one. */
    private final int asymmetry;

    LegMatrix(TravelMatrix matrix, PointOrder order) {
        this.matrix = matrix;
        int size = order.reorders() ? matrix.size() : 0;
        symmetric = IntStream.range(0, (matrix.size() + BAND - 1) / BAND).allMatch(this::isSymmetricInBand);
        asymmetry = symmetric ? 0 : 1;
        lines = new long[size][size << asymmetry];
        int[] modelPoints = IntStream.range(0, size).map(order::modelPoint).toArray();
        for (int from = 0; from < size; from++) {
            copyRow(from, modelPoints);
        }
    }

    private boolean isSymmetricInBand(int band) {
        int end = Math.min(matrix.size(), (band + 1) * BAND);
        for (int to = 0; to < end; to++) {
            for (int from = band * BAND; from < end; from++) {
                if (read(from, to) != read(to, from)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void copyRow(int from, int[] modelPoints) {
        for (int to = 0; to < modelPoints.length; to++) {
            long leg = read(modelPoints[from], modelPoints[to]);
            lines[from][to << asymmetry] = leg;
            if (asymmetry == 1) {
                lines[to][2 * from + 1] = leg;
            }
        }
    }

    private long read(int from, int to) {
        return (long) matrix.millis(from, to) << 32 | matrix.ticks(from, to);
    }

    /** Whether each leg is the same both ways. */
    public boolean isSymmetric() {
        return symmetric;
    }

    public double metersPerTick() {
        return matrix.metersPerTick();
    }

    /** A leg, for a loop that keeps {@code from} fixed. */
    public long leaving(int from, int to) {
        if ((from | to) < 0) {
            return 0;
        }
        return lines.length == 0 ? read(from, to) : lines[from][to << asymmetry];
    }

    /** The same leg, for a loop that keeps {@code to} fixed. */
    public long arriving(int from, int to) {
        if ((from | to) < 0) {
            return 0;
        }
        if (lines.length == 0) {
            return symmetric ? read(to, from) : read(from, to);
        }
        return lines[to][(from << asymmetry) + asymmetry];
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
