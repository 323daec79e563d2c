package dev.milkrun.esri.result;

import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.Stop;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What {@code ORIG_FID} says of each depot and order: the ObjectID that it came with, or else its position from 1.
 *
 * @param depots in their table's order; empty if none has an ObjectID, and so are the orders
 */
public record ObjectIds(List<Integer> depots, List<Integer> orders) {
    public static final ObjectIds NONE = new ObjectIds(List.of(), List.of());

    /** What ArcGIS calls the field in a geodatabase, in a table and in a shapefile. */
    private static final List<String> HEADERS = List.of("ObjectID", "OID", "FID");

    public static ObjectIds of(Tables tables) {
        return new ObjectIds(of(tables.rows(Table.DEPOTS)), of(tables.rows(Table.ORDERS)));
    }

    private static List<Integer> of(List<Row> rows) {
        Set<String> given = rows.isEmpty() ? Set.of() : rows.get(0).cells().keySet();
        return HEADERS.stream()
                .flatMap(known -> given.stream().filter(known::equalsIgnoreCase))
                .findFirst()
                .map(header -> IntStream.range(0, rows.size())
                        .mapToObj(at -> parse(rows.get(at).cells().getOrDefault(header, ""))
                                .orElse(at + 1))
                        .toList())
                .orElse(List.of());
    }

    /** The field is only bookkeeping, so a value that is no id is no fault. */
    private static Optional<Integer> parse(String cell) {
        try {
            return Optional.of(Integer.parseInt(cell.strip()));
        } catch (NumberFormatException noId) {
            return Optional.empty();
        }
    }

    /** Puts the ids in place of the positions in a table of stops. */
    ResultTable applyTo(ResultTable stops) {
        int id = stops.columns().indexOf(Columns.INPUT_ROW);
        int type = stops.columns().indexOf(Columns.STOP_TYPE);
        Map<Object, List<Integer>> byType =
                Map.of(StopRecord.codeOf(Stop.Kind.DEPOT), depots, StopRecord.codeOf(Stop.Kind.ORDER), orders);
        return stops.edited(cells -> {
            List<Integer> ids = byType.getOrDefault(cells.get(type), List.of());
            if (cells.get(id) instanceof Integer position && position <= ids.size()) {
                cells.set(id, ids.get(position - 1));
            }
        });
    }
}
