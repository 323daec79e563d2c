package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.model.GeoPoint;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row whose cells go by their fields' names, so that it can pass from one tool's tables to the other's. */
final class Feature {
    private final Map<String, Object> cells = new HashMap<>();
    private List<GeoPoint> geometry = List.of();

    static List<Feature> of(ResultTable table) {
        List<Feature> features = new ArrayList<>();
        for (ResultTable.Row row : table.rows()) {
            Feature feature = new Feature().at(row.geometry());
            for (int at = 0; at < table.columns().size(); at++) {
                feature.set(table.columns().get(at).name(), row.cells().get(at));
            }
            features.add(feature);
        }
        return features;
    }

    /** Of two columns with one name, the first stands. The rows are numbered, and a line is given its length. */
    static ResultTable table(ResultTable.Shape shape, Stream<Column> columns, List<Feature> features) {
        Map<String, Column> distinct = new LinkedHashMap<>();
        distinct.put("ObjectID", new Column("ObjectID", Column.Type.OID));
        columns.forEachOrdered(column -> distinct.putIfAbsent(column.name(), column));
        List<ResultTable.Row> rows = new ArrayList<>();
        for (Feature feature : features) {
            feature.set("ObjectID", rows.size() + 1);
            if (shape == ResultTable.Shape.LINE) {
                feature.set("Shape_Length", feature.geometry.isEmpty() ? null : feature.planarLength());
            }
            List<@Nullable Object> row = new ArrayList<>();
            distinct.keySet().forEach(name -> row.add(feature.get(name)));
            rows.add(new ResultTable.Row(row, feature.geometry));
        }
        return new ResultTable(List.copyOf(distinct.values()), shape, rows);
    }

    private double planarLength() {
        return IntStream.range(1, geometry.size())
                .mapToDouble(at -> geometry.get(at - 1)
                        .toCoordinate()
                        .distance(geometry.get(at).toCoordinate()))
                .sum();
    }

    Feature set(String name, @Nullable Object value) {
        cells.compute(name, (same, old) -> value);
        return this;
    }

    /** Takes these cells from another row, empty ones included. */
    Feature take(List<Column> columns, Feature other) {
        columns.forEach(column -> set(column.name(), other.get(column.name())));
        return this;
    }

    Feature at(List<GeoPoint> points) {
        geometry = points;
        return this;
    }

    List<GeoPoint> geometry() {
        return geometry;
    }

    @Nullable
    Object get(String name) {
        return cells.get(name);
    }

    String text(String name) {
        return Objects.toString(get(name), "");
    }

    /** 0 if the cell is empty. */
    double number(String name) {
        return get(name) instanceof Number number ? number.doubleValue() : 0;
    }

    int whole(String name) {
        return (int) number(name);
    }

    LocalDateTime clock(String name) {
        return (LocalDateTime) Objects.requireNonNull(get(name), name);
    }
}
