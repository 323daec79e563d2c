package dev.milkrun.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows and columns of a problem's matrices. A point is a place with the side on which the vehicle has it.
 *
 * <p>Point {@code p} is place {@code p}'s main point. A place that forbids turning round but allows either side can be
 * passed in two ways, so it has a point for each; those that are not main points follow the places. Such an order's
 * main point has it on the right. Such a depot's main point has it on either side, since a route that starts or ends
 * there does not pass through.
 */
public final class MatrixPoints {
    /** One row and column. The side is never {@code NO_UTURN}. */
    public record Point(int place, CurbApproach side) {}

    private final List<Point> points = new ArrayList<>();
    private final int[][] passing;

    private MatrixPoints(int places) {
        passing = new int[places][];
        for (int place = 0; place < places; place++) {
            passing[place] = new int[] {add(place, CurbApproach.EITHER)};
        }
    }

    /** One point for each place, as in a request's own {@code travel_matrix}. */
    public static MatrixPoints undirected(Problem problem) {
        return new MatrixPoints(problem.placeCount());
    }

    /** The points that keep every place's curb approach on real streets. */
    public static MatrixPoints directed(Problem problem) {
        MatrixPoints all = undirected(problem);
        for (int place = 0; place < problem.placeCount(); place++) {
            CurbApproach curb = problem.place(place).site().curb();
            if (curb != CurbApproach.NO_UTURN) {
                all.points.set(place, new Point(place, curb));
            } else if (place < problem.depots().size()) {
                all.passing[place] = new int[] {all.add(place, CurbApproach.RIGHT), all.add(place, CurbApproach.LEFT)};
            } else {
                all.points.set(place, new Point(place, CurbApproach.RIGHT));
                all.passing[place] = new int[] {place, all.add(place, CurbApproach.LEFT)};
            }
        }
        return all;
    }

    private int add(int place, CurbApproach side) {
        points.add(new Point(place, side));
        return points.size() - 1;
    }

    public int size() {
        return points.size();
    }

    public Point get(int point) {
        return points.get(point);
    }

    /** The one or two points at which a route can call at a place on its way. */
    public int[] passing(int place) {
        return passing[place].clone();
    }
}
