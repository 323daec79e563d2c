package dev.milkrun.report;

import dev.milkrun.esri.result.RouteView;
import dev.milkrun.esri.result.StopTable;
import dev.milkrun.model.Direction;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Handling;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Place;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A used route as its driver sees it: the itinerary joined with its places and its drawing.
 *
 * @param number the route's row in the request, from 1
 * @param path the streets driven; empty when they were not drawn
 */
record DriverRoute(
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
            return stop.kind() == Stop.Kind.BREAK ? StopTable.BREAK_NAME : "";
        }

        List<TimeWindow> windows(Route route) {
            if (stop.kind() == Stop.Kind.BREAK) {
                return List.of(route.breaks().get(stop.index()).window());
            }
            return place == null ? List.of() : place.windows();
        }
    }

    static List<DriverRoute> allOf(Solution solution) {
        return RouteView.of(solution).stream().map(DriverRoute::of).toList();
    }

    private static DriverRoute of(RouteView view) {
        List<Handling> handlings = Handling.along(view.problem(), view.itinerary());
        List<Call> calls = IntStream.range(0, handlings.size())
                .mapToObj(row -> call(view, row, handlings.get(row)))
                .toList();
        RouteDrawing drawing = view.drawing();
        return new DriverRoute(
                view.itinerary().route() + 1,
                view.route(),
                RouteTotals.of(view.problem(), view.itinerary()),
                calls,
                drawing == null ? List.of() : drawing.line(),
                drawing == null ? List.of() : drawing.directions());
    }

    private static Call call(RouteView view, int row, Handling handling) {
        Stop stop = view.stops().get(row);
        Place place = view.place(row).orElse(null);
        RouteDrawing drawing = view.drawing();
        GeoPoint point = place == null ? null : place.site().point();
        if (drawing != null && stop.kind() == Stop.Kind.BREAK) {
            point = drawing.stops().get(row).point();
        }
        return new Call(row + 1, stop, place, point, view.zone(row), handling);
    }

    /** How many of its first stops can no longer change. All those of a vehicle that has dropped out are past. */
    int settledStops(Replanning replanning) {
        return route.included()
                ? replanning.settledStops(
                        new Itinerary(number - 1, calls.stream().map(Call::stop).toList()))
                : calls.size();
    }

    /** The stops that can be put on a map. */
    List<GeoPoint> points() {
        return calls.stream().map(Call::point).filter(Objects::nonNull).toList();
    }
}
