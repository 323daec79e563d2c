package dev.milkrun.addresses.build;

import dev.milkrun.addresses.index.Roadway;
import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A square of a grid over the earth. Each row has as many columns as keep its squares square. */
record GridSquare(int row, int column, int meters) {
    static GridSquare at(GeoPoint point, int meters) {
        int row = (int) Math.floor(point.latitude() * GeoPoint.METERS_PER_DEGREE / meters);
        return inRow(row, point.longitude(), meters);
    }

    /** Those that a line, or a single point, passes through. */
    static Set<GridSquare> along(List<GeoPoint> line, int meters) {
        Set<GridSquare> squares = new LinkedHashSet<>(List.of(at(line.get(0), meters)));
        for (int end = 1; end < line.size(); end++) {
            int steps = (int) (2 * line.get(end - 1).metersTo(line.get(end)) / meters) + 1;
            for (int step = 1; step <= steps; step++) {
                squares.add(at(Roadway.along(line.get(end - 1), line.get(end), (double) step / steps), meters));
            }
        }
        return squares;
    }

    private static GridSquare inRow(int row, double longitude, int meters) {
        return new GridSquare(row, (int) Math.floor(longitude / degreesWide(row, meters)), meters);
    }

    private static double degreesWide(int row, int meters) {
        double degreesHigh = meters / GeoPoint.METERS_PER_DEGREE;
        return degreesHigh / StrictMath.cos(Math.toRadians((row + 0.5) * degreesHigh));
    }

    /** Itself and the eight around it. */
    List<GridSquare> withNeighbours() {
        double longitude = (column + 0.5) * degreesWide(row, meters);
        List<GridSquare> squares = new ArrayList<>();
        for (int near = row - 1; near <= row + 1; near++) {
            int middle = inRow(near, longitude, meters).column();
            for (int beside = middle - 1; beside <= middle + 1; beside++) {
                squares.add(new GridSquare(near, beside, meters));
            }
        }
        return squares;
    }
}
