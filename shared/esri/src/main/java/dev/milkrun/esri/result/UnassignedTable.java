package dev.milkrun.esri.result;

import dev.milkrun.model.Depot;
import dev.milkrun.model.Location;
import dev.milkrun.model.Place;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Units;
import java.util.List;
import java.util.Optional;

/** Builds {@code out_unassigned_stops}. */
final class UnassignedTable {
    private UnassignedTable() {}

    static ResultTable of(Solution solution, OutputOptions options) {
        Problem problem = solution.problem();
        TableBuilder table = new TableBuilder(
                MatchCells.columns(Columns.OF_UNASSIGNED, problem), TableBuilder.stopShape(options), problem.units());
        for (Plan.Unassigned left : solution.plan().unassigned()) {
            Place place = problem.place(left.place());
            boolean depot = place instanceof Depot;
            table.row(place.site().point())
                    .set(Columns.STOP_TYPE, StopRecord.codeOf(depot ? Stop.Kind.DEPOT : Stop.Kind.ORDER))
                    .set(Columns.NAME, place.name())
                    .violated(left.violated())
                    .set(Columns.STATUS, left.status().code())
                    .set(Columns.REASON, left.reason())
                    .set(
                            Columns.INPUT_ROW,
                            left.place() + 1 - (depot ? 0 : problem.depots().size()));
            MatchCells.set(table, place);
            Location location = solution.locations().get(left.place());
            Optional.ofNullable(location.snapped()).ifPresent(point -> table.snapped(point, location.metersToStreet()));
        }
        return table.build();
    }

    static ResultTable of(List<InvalidStop> stops) {
        TableBuilder table = new TableBuilder(Columns.OF_UNASSIGNED, ResultTable.Shape.NONE, Units.DEFAULT);
        for (InvalidStop stop : stops) {
            table.row(List.of())
                    .set(Columns.STOP_TYPE, StopRecord.codeOf(stop.kind()))
                    .set(Columns.NAME, stop.name())
                    .set(Columns.STATUS, StopStatus.INVALID_FIELDS.code())
                    .set(Columns.REASON, stop.reason())
                    .set(Columns.INPUT_ROW, stop.index() + 1);
        }
        return table.build();
    }
}
