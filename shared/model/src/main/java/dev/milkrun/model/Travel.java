package dev.milkrun.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** All that the search knows of the roads: for each travel mode, where the places lie and how far apart. */
public record Travel(MatrixPoints points, Map<TravelMode, Layer> layers) {
    /**
     * One mode's view.
     *
     * @param locations for each place; one that is not located is unreachable in the matrix
     */
    public record Layer(List<Location> locations, TravelMatrix matrix) {}

    /** A request's own matrix, which serves every route. */
    public static Travel given(Problem problem, TravelMatrix matrix) {
        Layer layer = new Layer(Collections.nCopies(problem.placeCount(), Location.GIVEN), matrix);
        return new Travel(
                MatrixPoints.undirected(problem),
                problem.travelModes().stream().collect(Collectors.toMap(mode -> mode, mode -> layer)));
    }

    /** The layer of an included route. */
    public Layer of(Route route) {
        return Objects.requireNonNull(layers.get(route.travelMode()), route.name());
    }
}
