package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Maneuver;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Directions as Esri's newer tools give them: a point for each instruction, and a line for the drive that follows it. */
final class DirectionTables {
    private static final int SEGMENT = 1;
    private static final int GENERAL_EVENT = 1_000;

    private final List<Feature> points = new ArrayList<>();
    private final List<Feature> lines = new ArrayList<>();

    DirectionTables(Result result, Map<String, List<Feature>> stops, Units units) {
        Map<String, List<Feature>> steps =
                Feature.of(result.directions()).stream().collect(Collectors.groupingBy(step -> step.text("RouteName")));
        for (Feature route : Feature.of(result.routes())) {
            String name = route.text("Name");
            if (steps.containsKey(name) && stops.containsKey(name)) {
                add(route.whole("ObjectID"), steps.get(name), stops.get(name), units);
            }
        }
    }

    private void add(int routeId, List<Feature> steps, List<Feature> stops, Units units) {
        // A step's time is on the clock of the stop that it leads to or happens at.
        int stop = 0;
        List<GeoPoint> here = stops.get(0).geometry();
        int sequence = 0;
        for (Feature step : steps) {
            int code = step.whole("Type");
            if (code == Maneuver.ARRIVE.code() && stop + 1 < stops.size()) {
                stop++;
            }
            boolean atStop = code == Maneuver.ARRIVE.code() || code == Maneuver.DEPART.code();
            Feature clock = stops.get(atStop ? stop : Math.min(stop + 1, stops.size() - 1));
            Duration offset = Duration.between(clock.clock("ArriveTimeUTC"), clock.clock("ArriveTime"));
            List<GeoPoint> line = step.geometry();
            points.add(new Feature()
                    .at(line.isEmpty() ? here : List.of(line.get(0)))
                    .set("RouteID", routeId)
                    .set("RouteName", step.text("RouteName"))
                    .set("Sequence", ++sequence)
                    .set("DirectionPointType", pointType(code))
                    .set("DisplayText", step.text("Text"))
                    .set("ArrivalTime", step.clock("ArriveTime").minus(offset))
                    .set("ArrivalUTCOffset", (int) offset.toMinutes()));
            if (!line.isEmpty()) {
                here = List.of(line.get(line.size() - 1));
                Duration driven = units.time().toDuration(step.number("ElapsedTime"));
                lines.add(new Feature()
                        .at(line)
                        .set("RouteID", routeId)
                        .set("RouteName", step.text("RouteName"))
                        .set("DirectionPointID", points.size())
                        .set("DirectionLineType", SEGMENT)
                        .set("Meters", LastMileResult.tidy(units.distance().toMeters(step.number("DriveDistance"))))
                        .set("Minutes", LastMileResult.tidy(DurationUnit.MINUTES.amountOf(driven))));
            }
        }
    }

    /** From the older tool's {@code Type}. The newer codes have no merge, and an exit has no side that we know. */
    private static int pointType(int code) {
        return Arrays.stream(Maneuver.values())
                .filter(maneuver -> maneuver.code() == code)
                .findFirst()
                .map(maneuver -> switch (maneuver) {
                    case ARRIVE -> 50;
                    case DEPART -> 51;
                    case STRAIGHT -> 52;
                    case FERRY -> 100;
                    case END_OF_FERRY -> 101;
                    case FORK_CENTER -> 102;
                    case ROUNDABOUT -> 103;
                    case U_TURN -> 104;
                    case STAIRS -> 151;
                    case FORK_LEFT -> 200;
                    case RAMP_LEFT -> 201;
                    case BEAR_LEFT -> 204;
                    case TURN_LEFT -> 205;
                    case SHARP_LEFT -> 206;
                    case FORK_RIGHT -> 300;
                    case RAMP_RIGHT -> 301;
                    case BEAR_RIGHT -> 304;
                    case TURN_RIGHT -> 305;
                    case SHARP_RIGHT -> 306;
                    default -> GENERAL_EVENT;
                })
                .orElse(GENERAL_EVENT);
    }

    ResultTable points() {
        return Feature.table(
                ResultTable.Shape.POINT,
                Stream.of(
                        new Column("RouteID", Column.Type.INTEGER),
                        new Column("RouteName", Column.Type.TEXT),
                        new Column("Sequence", Column.Type.INTEGER),
                        new Column("DirectionPointType", Column.Type.INTEGER),
                        new Column("DisplayText", Column.Type.TEXT),
                        new Column("ArrivalTime", Column.Type.DATE),
                        new Column("ArrivalUTCOffset", Column.Type.INTEGER)),
                points);
    }

    ResultTable lines() {
        return Feature.table(
                ResultTable.Shape.LINE,
                Stream.of(
                        new Column("RouteID", Column.Type.INTEGER),
                        new Column("RouteName", Column.Type.TEXT),
                        new Column("DirectionPointID", Column.Type.INTEGER),
                        new Column("DirectionLineType", Column.Type.INTEGER),
                        new Column("Meters", Column.Type.DOUBLE),
                        new Column("Minutes", Column.Type.DOUBLE),
                        new Column("Shape_Length", Column.Type.DOUBLE)),
                lines);
    }
}
