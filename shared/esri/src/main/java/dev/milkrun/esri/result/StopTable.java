package dev.milkrun.esri.result;

import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Handling;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds {@code out_stops}. */
public final class StopTable {
    public static final String BREAK_NAME = "Break";

    private final TableBuilder table;

    private StopTable(Problem problem, OutputOptions options) {
        table = new TableBuilder(
                MatchCells.columns(Columns.OF_STOPS, problem), TableBuilder.stopShape(options), problem.units());
    }

    static ResultTable of(Solution solution, OutputOptions options) {
        StopTable stops = new StopTable(solution.problem(), options);
        for (RouteView route : RouteView.of(solution)) {
            List<Handling> goods = Handling.along(route.problem(), route.itinerary());
            IntStream.range(0, goods.size()).forEach(at -> stops.add(route, at, goods.get(at)));
        }
        return stops.table.build();
    }

    private void add(RouteView route, int at, Handling goods) {
        Stop stop = route.stops().get(at);
        Optional<Place> place = route.place(at);
        Optional<RouteDrawing.StopPosition> position = Optional.ofNullable(route.drawing())
                .map(drawing -> drawing.stops().get(at));
        ZoneId zone = route.zone(at);
        table.row(place.map(known -> known.site().point())
                        .or(() -> position.map(RouteDrawing.StopPosition::point))
                        .orElse(null))
                .set(Columns.NAME, place.map(Place::name).orElse(stop.kind() == Stop.Kind.BREAK ? BREAK_NAME : ""))
                .set(Columns.PICKUP, goods.loaded().toString())
                .set(Columns.DELIVERY, goods.unloaded().toString())
                .set(Columns.STOP_TYPE, StopRecord.codeOf(stop.kind()))
                .set(Columns.ROUTE_NAME, route.route().name())
                .set(Columns.SEQUENCE, at + 1)
                .time(Columns.LEG_TIME, stop.travelTime())
                .distance(Columns.LEG_DISTANCE, stop.meters())
                .clock(Columns.ARRIVE, stop.arrival(), zone)
                .clock(Columns.DEPART, stop.departure(), zone)
                .clock(Columns.ARRIVE_UTC, stop.arrival(), ZoneOffset.UTC)
                .clock(Columns.DEPART_UTC, stop.departure(), ZoneOffset.UTC)
                .time(Columns.WAIT, stop.waiting())
                .time(Columns.LATENESS, stop.lateness())
                .set(Columns.INPUT_ROW, place.isPresent() ? stop.index() + 1 : null)
                .set(Columns.TIME_ZONE, zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
        place.ifPresent(known -> MatchCells.set(table, known));
        position.ifPresent(stand -> table.snapped(stand.point(), stand.metersToStreet())
                .set(Columns.ARRIVE_SIDE, code(stand.arriveSide()))
                .set(Columns.DEPART_SIDE, code(stand.departSide())));
    }

    private static @Nullable Integer code(@Nullable CurbApproach side) {
        return side == null ? null : side.code();
    }
}
