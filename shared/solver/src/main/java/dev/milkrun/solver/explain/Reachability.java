package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Site;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the places that are off the streets, or that no route can reach and leave. */
final class Reachability {
    private final Problem problem;
    private final Travel travel;

    Reachability(Problem problem, Travel travel) {
        this.problem = problem;
        this.travel = travel;
    }

    /** The depots that an included route starts or ends at, but that are not on a street that it may use. */
    List<Plan.Unassigned> lostDepots() {
        Map<Integer, Plan.Unassigned> lost = new TreeMap<>();
        for (Route route : problem.routes().stream().filter(Route::included).toList()) {
            Stream.of(route.start(), route.end())
                    .map(Terminal::depot)
                    .filter(Objects::nonNull)
                    .forEach(depot -> {
                        StopStatus status =
                                travel.of(route).locations().get(depot).status();
                        if (status != StopStatus.OK) {
                            lost.putIfAbsent(depot, offTheStreets(depot, status));
                        }
                    });
        }
        return List.copyOf(lost.values());
    }

    /** The row of an order that is lost to every route, if it is. */
    Optional<Plan.Unassigned> lost(int place) {
        List<Travel.Layer> layers = problem.travelModes().stream()
                .map(travel.layers()::get)
                .filter(Objects::nonNull)
                .toList();
        List<StopStatus> statuses = layers.stream()
                .map(layer -> layer.locations().get(place).status())
                .toList();
        if (statuses.isEmpty()) {
            return Optional.empty(); // Late in a replanned day, no route may be left.
        }
        if (!statuses.contains(StopStatus.OK)) {
            return Optional.of(offTheStreets(place, statuses.get(0)));
        }
        if (problem.routes().stream().filter(Route::included).noneMatch(route -> connects(route, place))) {
            return Optional.of(new Plan.Unassigned(
                    place,
                    StopStatus.NOT_REACHED,
                    Set.of(Constraint.UNREACHABLE),
                    "No route has a way from its start depot to this order and on to its end depot."));
        }
        return Optional.empty();
    }

    private boolean connects(Route route, int place) {
        TravelMatrix matrix = travel.of(route).matrix();
        Integer start = route.start().depot();
        Integer end = route.end().depot();
        return Arrays.stream(travel.points().passing(place))
                .anyMatch(point ->
                        (start == null || matrix.reaches(start, point)) && (end == null || matrix.reaches(point, end)));
    }

    private Plan.Unassigned offTheStreets(int place, StopStatus status) {
        Locating.Reach reach = place < problem.depots().size()
                ? problem.locating().depots()
                : problem.locating().orders();
        Site site = problem.place(place).site();
        String reason = site.point() == null
                ? site.match() == null
                        ? "It has no coordinates."
                        : "Its address " + site.match().doubt()
                : status == StopStatus.NOT_LOCATED
                        ? notLocated(site, problem.units().describeMeters(reach.meters()))
                        : "It lies on a street that is closed to the vehicles.";
        return new Plan.Unassigned(place, status, Set.of(), reason);
    }

    private static String notLocated(Site site, String reach) {
        return site.bearing() == null
                ? "No street that the vehicles may use lies within %s of it. Check its coordinates.".formatted(reach)
                : "Its Bearing fits none of the streets round it. Check Bearing, BearingTol and its coordinates.";
    }
}
