package dev.milkrun.report;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Solution;
import dev.milkrun.model.StopStatus;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The part of the world that a plan takes place in, in degrees. */
final class MapBounds {
    /** A window rarely has the plan's shape, so the streets go on for this share of the plan's longer side. */
    private static final double SURROUNDINGS = 0.5;

    private static final double LEAST_SURROUNDINGS_DEGREES = 1_500 / GeoPoint.METERS_PER_DEGREE;

    private MapBounds() {}

    static Optional<Envelope> of(Solution solution) {
        Envelope box = new Envelope();
        Stream<GeoPoint> driven = solution.drawings().stream().flatMap(drawing -> drawing.line().stream());
        Stream.concat(places(solution).stream(), driven)
                .forEach(point -> box.expandToInclude(point.longitude(), point.latitude()));
        return box.isNull() ? Optional.empty() : Optional.of(box);
    }

    /** All but those that are excluded or off the map, one of which could stretch the box round the globe. */
    static List<GeoPoint> places(Solution solution) {
        return IntStream.range(0, solution.problem().placeCount())
                .filter(place -> !isOffTheMap(solution, place))
                .mapToObj(solution.problem()::place)
                .filter(place -> !(place instanceof Order order && order.rule() == AssignmentRule.EXCLUDE))
                .map(place -> place.site().point())
                .filter(Objects::nonNull)
                .toList();
    }

    static Optional<Envelope> withSurroundings(Solution solution) {
        return of(solution).map(MapBounds::widened);
    }

    private static boolean isOffTheMap(Solution solution, int place) {
        return place < solution.locations().size()
                && solution.locations().get(place).status() == StopStatus.NOT_LOCATED;
    }

    static Envelope widened(Envelope box) {
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(box.centre().y)));
        double longerSide = Math.max(box.getHeight(), box.getWidth() * narrowing);
        double margin = Math.max(LEAST_SURROUNDINGS_DEGREES, longerSide * SURROUNDINGS);
        Envelope wide = box.copy();
        wide.expandBy(margin / narrowing, margin);
        return wide;
    }
}
