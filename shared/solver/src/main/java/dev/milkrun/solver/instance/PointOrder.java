package dev.milkrun.solver.instance;

import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The solver's numbering of the matrix points, in which near points have near numbers. The search waits on memory more
 * than on anything else, and in this order a route's legs share cache lines.
 */
public final class PointOrder {
    /** Above this many points the matrix is read as it is, since a copy would not fit beside it. */
    private static final int LARGEST_COPIED = 3_500;

    private static final int LEAF = 4;

    private final int[] modelPoints;
    private final int[] ownPoints;

    PointOrder(Problem problem, Travel travel) {
        modelPoints = IntStream.range(0, travel.points().size()).toArray();
        if (reorders()) {
            problem.routes().stream()
                    .filter(Route::included)
                    .findFirst()
                    .ifPresent(route -> bisect(travel.of(route).matrix(), 0, modelPoints.length));
        }
        ownPoints = new int[modelPoints.length];
        for (int own = 0; own < modelPoints.length; own++) {
            ownPoints[modelPoints[own]] = own;
        }
    }

    boolean reorders() {
        return modelPoints.length <= LARGEST_COPIED;
    }

    int ownPoint(int modelPoint) {
        return modelPoint == Node.NONE ? Node.NONE : ownPoints[modelPoint];
    }

    public int modelPoint(int ownPoint) {
        return ownPoint == Node.NONE ? Node.NONE : modelPoints[ownPoint];
    }

    /** Sorts a range along the line between two far points, and then each half. */
    private void bisect(TravelMatrix matrix, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int one = farthest(matrix, modelPoints[from], from, to);
        int other = farthest(matrix, one, from, to);
        long[] keys = new long[to - from];
        for (int at = from; at < to; at++) {
            int point = modelPoints[at];
            // How much nearer it is to one than to the other, with the point itself in the low 16 bits.
            keys[at - from] = ((long) matrix.millis(one, point) - matrix.millis(other, point)) << 16 | point;
        }
        Arrays.sort(keys);
        for (int at = from; at < to; at++) {
            modelPoints[at] = (int) (keys[at - from] & 0xFFFF);
        }
        bisect(matrix, from, (from + to) / 2);
        bisect(matrix, (from + to) / 2, to);
    }

    private int farthest(TravelMatrix matrix, int origin, int from, int to) {
        int farthest = origin;
        for (int at = from; at < to; at++) {
            int point = modelPoints[at];
            if (matrix.reaches(origin, point)
                    && (farthest == origin || matrix.millis(origin, point) > matrix.millis(origin, farthest))) {
                farthest = point;
            }
        }
        return farthest;
    }
}
