package dev.milkrun.report;

import dev.milkrun.model.Direction;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Handling;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A used route as its driver sees it: the itinerary joined with its places and its drawing.
 *
 * @param number the route's row in the request, from 1
 * @param path the streets driven; empty when they were not drawn
 */
record Tour(
        int number,
        Route route,
        RouteTotals totals,
        List<Call> calls,
        List<GeoPoint> path,
        List<Direction> directions) {

    /**
     * One stop.
     *
     * @param sequence as in {@code out_stops}, from 1
     * @param place null for a break or a virtual depot
     * @param point null when the request has no geometry
     * @param zone of the clock that the driver reads there
     */
    record Call(
            int sequence,
            Stop stop,
            @Nullable Place place,
            @Nullable GeoPoint point,
            ZoneId zone,
            Handling handling) {

        String name() {
            if (place != null) {
                return place.name();
            }
            return stop.kind() == Stop.Kind.BREAK ? "Break" : "";
        }
    }

    static List<Tour> allOf(Solution solution) {
        Map<Integer, RouteDrawing> drawings =
                solution.drawings().stream().collect(Collectors.toMap(RouteDrawing::route, drawing -> drawing));
        return solution.plan().itineraries().stream()
                .map(itinerary -> of(solution.problem(), itinerary, drawings.get(itinerary.route())))
                .toList();
    }

    private static Tour of(Problem problem, Itinerary itinerary, @Nullable RouteDrawing drawing) {
        List<Call> calls = new ArrayList<>();
        List<Handling> handlings = Handling.along(problem, itinerary);
        ZoneId zone = firstZone(problem, itinerary);
        for (Stop stop : itinerary.stops()) {
            Place place = placeOf(problem, stop);
            GeoPoint point = null;
            if (place != null) {
                zone = place.site().zone();
                point = place.site().point();
            } else if (drawing != null && stop.kind() == Stop.Kind.BREAK) {
                point = drawing.stops().get(calls.size()).point();
            }
            calls.add(new Call(calls.size() + 1, stop, place, point, zone, handlings.get(calls.size())));
        }
        return new Tour(
                itinerary.route() + 1,
                problem.routes().get(itinerary.route()),
                RouteTotals.of(problem, itinerary),
                List.copyOf(calls),
                drawing == null ? List.of() : drawing.line(),
                drawing == null ? List.of() : drawing.directions());
    }

    private static ZoneId firstZone(Problem problem, Itinerary itinerary) {
        return itinerary.stops().stream()
                .map(stop -> placeOf(problem, stop))
                .filter(Objects::nonNull)
                .map(place -> place.site().zone())
                .findFirst()
                .orElse(ZoneOffset.UTC);
    }

    private static @Nullable Place placeOf(Problem problem, Stop stop) {
        return switch (stop.kind()) {
            case ORDER -> problem.orders().get(stop.index());
            case DEPOT -> stop.index() == Stop.NONE ? null : problem.depots().get(stop.index());
            case BREAK -> null;
        };
    }

    /** The stops that can be put on a map. */
    List<GeoPoint> points() {
        return calls.stream().map(Call::point).filter(Objects::nonNull).toList();
    }
}
