package dev.milkrun.esri.result;

import dev.milkrun.model.Direction;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Solution;
import java.util.List;
import java.util.Optional;

/** Builds {@code out_directions}. */
final class DirectionTable {
    private static final int MANEUVER_ITEM = 1;

    private DirectionTable() {}

    static ResultTable of(Solution solution) {
        TableBuilder table = new TableBuilder(
                Columns.OF_DIRECTIONS,
                ResultTable.Shape.LINE,
                solution.problem().units());
        for (RouteView route : RouteView.of(solution)) {
            for (Direction step : Optional.ofNullable(route.drawing())
                    .map(RouteDrawing::directions)
                    .orElse(List.of())) {
                table.row(step.line())
                        .set(Columns.ROUTE_NAME, route.route().name())
                        .clock(Columns.ARRIVE, step.begins(), route.zone(step.stop()))
                        .set(Columns.MANEUVER, step.maneuver().code())
                        .set(Columns.ITEM_TYPE, MANEUVER_ITEM)
                        .set(Columns.INSTRUCTION, step.text())
                        .time(Columns.ELAPSED, step.elapsed())
                        .distance(Columns.DRIVEN, step.meters());
            }
        }
        return table.build();
    }
}
