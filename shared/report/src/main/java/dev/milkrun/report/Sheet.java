package dev.milkrun.report;

import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A result table's columns as a spreadsheet has them: the most read first, and a point as two columns at the end. */
record Sheet(List<Sheet.Column> columns) {
    private static final List<String> LEADING = List.of(
            "ObjectID", "RouteName", "Sequence", "Name", "Reason", "ArriveTime", "DepartTime", "StartTime", "EndTime");

    record Column(String name, Cell cell) {}

    /** Picks a column's text, number or time from a row. */
    interface Cell {
        @Nullable
        Object of(ResultTable.Row row);
    }

    static Sheet of(ResultTable table) {
        List<Column> columns = new ArrayList<>();
        for (int position = 0; position < table.columns().size(); position++) {
            int index = position;
            columns.add(new Column(
                    table.columns().get(index).name(), row -> row.cells().get(index)));
        }
        columns.sort(Comparator.comparingInt(Sheet::rank));
        if (table.shape() == ResultTable.Shape.POINT) {
            columns.add(coordinate("Longitude", GeoPoint::longitude));
            columns.add(coordinate("Latitude", GeoPoint::latitude));
        }
        return new Sheet(columns);
    }

    List<String> headers() {
        return columns.stream().map(Column::name).toList();
    }

    private static int rank(Column column) {
        return LEADING.contains(column.name()) ? LEADING.indexOf(column.name()) : LEADING.size();
    }

    private static Column coordinate(String name, ToDoubleFunction<GeoPoint> degrees) {
        return new Column(
                name,
                row -> row.geometry().isEmpty()
                        ? null
                        : degrees.applyAsDouble(row.geometry().get(0)));
    }
}
