package dev.milkrun.esri.input;

import dev.milkrun.esri.Tool;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a request that has too little or too much, before any of its rows is read. */
final class Limits {
    private Limits() {}

    static void check(Tables tables, Tool tool, boolean onRoads, Findings findings) {
        for (Table table : List.of(Table.ORDERS, Table.DEPOTS, Table.ROUTES)) {
            List<Row> rows = tables.rows(table);
            if (tables.isLoaded(table) && rows.isEmpty()) {
                findings.refuse(
                        table == Table.ORDERS ? MessageCode.NO_ORDERS : MessageCode.UNREADABLE_TABLE,
                        "The request has no %s. It needs at least one %s.".formatted(table.paramName(), table.noun()));
            } else if (onRoads && table != Table.ROUTES && !rows.isEmpty()) {
                requireLocations(tables, table, findings);
            }
        }
        String advice = tool == Tool.EDIT ? " Use " + Tool.SOLVE.taskName() + "." : "";
        atMost(tables.rows(Table.ORDERS).size(), tool.maxOrders(), "orders", advice, findings);
        atMost(tables.rows(Table.DEPOTS).size(), Tool.MAX_DEPOTS, "depots", "", findings);
        atMost(tables.rows(Table.ROUTES).size(), Tool.MAX_ROUTES, "routes", "", findings);
        int barriers = Stream.of(Table.POINT_BARRIERS, Table.LINE_BARRIERS, Table.POLYGON_BARRIERS)
                .mapToInt(table -> tables.rows(table).size())
                .sum();
        atMost(barriers, Tool.MAX_BARRIERS, "barriers", "", findings);
    }

    /** Refuses a table of which no row says where it lies. */
    static void requireLocations(Tables tables, Table table, Findings findings) {
        if (tables.rows(table).stream().noneMatch(row -> row.hasGeometry() || RowAddresses.needsLookUp(row))) {
            findings.refuse(
                    MessageCode.UNREADABLE_TABLE,
                    "%s: the %s have no coordinates and no addresses. Add an Address column, Longitude and Latitude columns, or geometry."
                            .formatted(tables.headerAddress(table, Field.ADDRESS), table.paramName()));
        }
    }

    private static void atMost(int count, int limit, String what, String advice, Findings findings) {
        if (count > limit) {
            findings.refuse(
                    MessageCode.OVER_LIMIT,
                    "The request has %d %s, and the limit is %d.%s".formatted(count, what, limit, advice));
        }
    }

    /** The rules on the routes as a whole. */
    static void checkFleet(List<Route> routes, List<Row> rows, Findings findings) {
        List<Route> included = IntStream.range(0, routes.size())
                .filter(index -> routes.get(index).included() && rows.get(index).isSound(Field.EARLIEST_START))
                .mapToObj(routes::get)
                .sorted(Comparator.comparing(Route::earliestStart))
                .toList();
        if (routes.stream().noneMatch(Route::included)) {
            rows.get(0)
                    .fault(
                            Field.ASSIGNMENT_RULE,
                            "excludes this route, and all the others are excluded too. Set it to 1.");
        } else if (!included.isEmpty()) {
            Route first = included.get(0);
            Route last = included.get(included.size() - 1);
            if (last.earliestStart().isAfter(first.earliestStart().plus(Problem.HORIZON))) {
                findings.refuse(
                        MessageCode.OVER_LIMIT,
                        "routes: the EarliestStartTime of %s is more than %d days after that of %s. Plan them apart."
                                .formatted(
                                        JsonValues.quoted(last.name()),
                                        Problem.HORIZON.toDays(),
                                        JsonValues.quoted(first.name())));
            }
        }
    }
}
