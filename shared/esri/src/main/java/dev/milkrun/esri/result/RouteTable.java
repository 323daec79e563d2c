package dev.milkrun.esri.result;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Problem;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Units;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds {@code out_routes}, which has a row for every route, used or not. */
final class RouteTable {
    private RouteTable() {}

    static ResultTable of(Solution solution, OutputOptions options) {
        Problem problem = solution.problem();
        Map<Integer, RouteView> used = new HashMap<>();
        RouteView.of(solution).forEach(view -> used.put(view.itinerary().route(), view));
        Map<Integer, Set<Constraint>> violated = new HashMap<>();
        solution.plan().unusableRoutes().forEach(route -> violated.put(route.route(), route.violated()));
        TableBuilder table = new TableBuilder(Columns.OF_ROUTES, ResultTable.Shape.LINE, problem.units());
        for (int route = 0; route < problem.routes().size(); route++) {
            Optional<RouteView> view = Optional.ofNullable(used.get(route));
            table.row(view.filter(any -> options.routeLines())
                            .map(RouteView::drawing)
                            .map(RouteDrawing::line)
                            .orElse(List.of()))
                    .set(Columns.NAME, problem.routes().get(route).name())
                    .violated(violated.getOrDefault(route, Set.of()));
            view.ifPresent(driven -> addTotals(table, driven));
        }
        return table.build();
    }

    static ResultTable unused(List<String> names) {
        TableBuilder table = new TableBuilder(Columns.OF_ROUTES, ResultTable.Shape.LINE, Units.DEFAULT);
        names.forEach(name -> table.row(List.of()).set(Columns.NAME, name));
        return table.build();
    }

    private static void addTotals(TableBuilder table, RouteView route) {
        Itinerary itinerary = route.itinerary();
        RouteTotals totals = RouteTotals.of(route.problem(), itinerary);
        table.set(Columns.ORDER_COUNT, totals.orderCount())
                .amount(Columns.TOTAL_COST, totals.cost())
                .amount(Columns.REGULAR_COST, totals.regularTimeCost())
                .amount(Columns.OVERTIME_COST, totals.overtimeCost())
                .amount(Columns.DISTANCE_COST, totals.distanceCost())
                .time(Columns.TOTAL_TIME, totals.totalTime())
                .time(Columns.ORDER_TIME, totals.orderServiceTime())
                .time(Columns.BREAK_TIME, totals.breakTime())
                .time(Columns.TRAVEL_TIME, totals.travelTime())
                .distance(Columns.TOTAL_DISTANCE, totals.meters())
                .clock(Columns.START, itinerary.start(), route.zone(0))
                .clock(Columns.END, itinerary.end(), route.zone(route.stops().size() - 1))
                .clock(Columns.START_UTC, itinerary.start(), ZoneOffset.UTC)
                .clock(Columns.END_UTC, itinerary.end(), ZoneOffset.UTC)
                .time(Columns.TOTAL_WAIT, totals.waiting())
                .time(Columns.TOTAL_LATENESS, totals.lateness())
                .set(Columns.RENEWAL_COUNT, totals.renewalCount())
                .time(Columns.RENEWAL_TIME, totals.renewalServiceTime());
    }
}
