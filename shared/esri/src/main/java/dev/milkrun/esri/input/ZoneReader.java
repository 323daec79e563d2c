package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.RouteZone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads each route's zone. Several rows for one route are the parts of one zone. */
final class ZoneReader {
    private ZoneReader() {}

    static Map<Integer, RouteZone> read(Tables tables, NamedTables roster) {
        Map<Integer, RouteZone> zones = new HashMap<>();
        roster.routes().group(tables.rows(Table.ROUTE_ZONES), Field.ROUTE_NAME).forEach((route, rows) -> {
            boolean hard = isHard(rows.get(0));
            for (Row row : rows) {
                if (isHard(row) != hard && route != Names.UNKNOWN) {
                    row.fault(
                            Field.IS_HARD_ZONE,
                            "differs from row %d. A route's zone is hard or soft as a whole."
                                    .formatted(rows.get(0).number()));
                }
            }
            List<Geometry> parts = rows.stream()
                    .flatMap(row -> row.requiredGeometry().stream())
                    .toList();
            if (!parts.isEmpty()) {
                zones.put(route, new RouteZone(parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts), hard));
            }
        });
        return zones;
    }

    private static boolean isHard(Row row) {
        return row.choice(Field.IS_HARD_ZONE, Keywords.BOOLEAN, true);
    }
}
