package dev.milkrun.esri.result;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.geometry.Outline;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one of a result's feature sets back into its table, a feature at a time. Fields that it lacks are null. */
final class FeatureReader {
    private final String label;
    private final List<ResultTable.Row> rows = new ArrayList<>();
    private List<Column> columns;
    private ResultTable.Shape shape;
    private SpatialReference reference = SpatialReference.of(SpatialReference.WGS84);

    FeatureReader(String label, Output output, JsonInput input) throws IOException {
        this.label = label;
        columns = output.emptyTable().columns();
        shape = output.emptyTable().shape();
        try {
            input.forEachKey(key -> read(key, input));
        } catch (BadValue e) {
            throw new InputException("%s is damaged: row %d %s".formatted(label, rows.size() + 1, e.complaint()));
        }
    }

    private void read(String key, JsonInput input) throws IOException {
        if (key.equals("features") && input.parser().isExpectedStartArrayToken()) {
            while (input.nextItem()) {
                rows.add(row(input.passingTree()));
            }
            return;
        }
        JsonNode value = input.passingTree();
        if (key.equals("spatialReference") && value.isObject()) {
            reference = SpatialReference.of(value.path("wkid").asInt(SpatialReference.WGS84));
        } else if (key.equals("geometryType") && value.asText().equals("esriGeometryPoint")) {
            shape = ResultTable.Shape.POINT;
        }
    }

    private ResultTable.Row row(JsonNode feature) {
        if (rows.isEmpty() && feature.path("attributes").has(Columns.MATCH_LEVEL.name())) {
            columns = MatchCells.addedTo(columns);
        }
        List<@Nullable Object> cells = new ArrayList<>();
        for (Column column : columns) {
            JsonNode value = JsonValues.get(feature.path("attributes"), column.name());
            cells.add(value.isMissingNode() || value.isNull() ? null : cell(column, value));
        }
        Outline outline = Outline.fromJson(feature.path("geometry"));
        List<GeoPoint> points = outline == null
                ? List.of()
                : outline.parts().stream()
                        .flatMap(List::stream)
                        .map(position -> new GeoPoint(position.x, position.y))
                        .toList();
        return new ResultTable.Row(cells, points);
    }

    private Object cell(Column column, JsonNode value) {
        try {
            return switch (column.type()) {
                case TEXT -> JsonValues.text(value);
                case DATE -> Dates.parse(value, Notation.UNKNOWN).clock();
                case SINGLE, DOUBLE -> value.isNumber() ? value.asDouble() : Numbers.parse(value, Notation.UNKNOWN);
                case OID, SMALL_INTEGER, INTEGER ->
                    (int) Numbers.whole(value, Notation.UNKNOWN, Integer.MIN_VALUE, Integer.MAX_VALUE);
            };
        } catch (BadValue e) {
            throw new InputException("%s is damaged: in row %d, %s %s %s"
                    .formatted(label, rows.size() + 1, column.name(), JsonValues.quoted(value), e.complaint()));
        }
    }

    int wkid() {
        return reference.wkid();
    }

    ResultTable table(boolean projectedSnaps) {
        ResultTable stored = new ResultTable(columns, shape, rows);
        if (wkid() == SpatialReference.WGS84) {
            return stored;
        }
        ResultTable inDegrees = Reprojection.apply(stored, reference::toWgs84);
        return projectedSnaps ? Reprojection.withSnapsMoved(inDegrees, reference::toWgs84) : inDegrees;
    }
}
