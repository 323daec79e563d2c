package dev.milkrun.esri.result;

import dev.milkrun.model.GeoPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the result's tables. Amounts are in the request's units, and positions in WGS 84. */
public record ResultTable(List<Column> columns, Shape shape, List<Row> rows) {
    /** The geometry of the rows. */
    public enum Shape {
        NONE,
        POINT,
        LINE
    }

    /**
     * One feature.
     *
     * @param cells one for each column, of the class that its {@linkplain Column.Type type} says
     * @param geometry one point, the points of a line, or none
     */
    public record Row(List<@Nullable Object> cells, List<GeoPoint> geometry) {}

    <T> Optional<T> cell(Row row, Column column, Class<T> type) {
        int index = columns.indexOf(column);
        return index < 0
                ? Optional.empty()
                : Optional.ofNullable(row.cells().get(index)).map(type::cast);
    }

    public ResultTable withoutRows() {
        return new ResultTable(columns, shape, List.of());
    }

    /** A copy, with each row's cells changed. */
    ResultTable edited(Consumer<List<@Nullable Object>> edit) {
        List<Row> edited = new ArrayList<>();
        for (Row row : rows) {
            List<@Nullable Object> cells = new ArrayList<>(row.cells());
            edit.accept(cells);
            edited.add(new Row(cells, row.geometry()));
        }
        return new ResultTable(columns, shape, edited);
    }
}
