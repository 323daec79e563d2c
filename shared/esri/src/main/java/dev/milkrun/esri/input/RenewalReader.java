package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.Renewal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each route's renewals. */
final class RenewalReader {
    private RenewalReader() {}

    static Map<Integer, List<Renewal>> read(Tables tables, NamedTables roster, Sequences sequences) {
        Map<Integer, List<Renewal>> renewals = new HashMap<>();
        roster.routes()
                .group(tables.rows(Table.ROUTE_RENEWALS), Field.ROUTE_NAME)
                .forEach((route, rows) -> renewals.put(route, read(route, rows, roster.depots(), sequences)));
        return renewals;
    }

    private static List<Renewal> read(int route, List<Row> rows, Names depots, Sequences sequences) {
        List<Renewal> renewals = new ArrayList<>();
        Map<Integer, Row> seen = new HashMap<>();
        for (Row row : rows) {
            Duration serviceTime = row.timeTaken(Field.SERVICE_TIME);
            List<Integer> visits = sequences.readSeveral(row, route);
            depots.required(row, Field.DEPOT_NAME).ifPresent(depot -> {
                Row first = seen.putIfAbsent(depot, row);
                if (first != null && route != Names.UNKNOWN) {
                    row.fault(
                            Field.DEPOT_NAME,
                            "is this route's renewal in row %d too. One row allows any number of visits."
                                    .formatted(first.number()));
                }
                renewals.add(new Renewal(depot, serviceTime, visits));
            });
        }
        return renewals;
    }
}
