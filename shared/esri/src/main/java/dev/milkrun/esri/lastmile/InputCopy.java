package dev.milkrun.esri.lastmile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input table as the start of its output, which holds every field that was sent. */
record InputCopy(List<Column> columns, List<Feature> features) {
    static InputCopy of(InputTable table, List<Field> fields) {
        List<Column> columns = new ArrayList<>();
        fields.forEach(field -> columns.add(new Column(field.name(), typeOf(field))));
        for (String header :
                table.headersBeside(Stream.concat(fields.stream().map(Field::name), OutputColumns.names()))) {
            columns.add(new Column(header, typeOf(header, table)));
        }
        List<Feature> features = new ArrayList<>();
        for (InputRow row : table.rows()) {
            Feature feature = new Feature();
            columns.forEach(column -> feature.set(column.name(), cell(row.value(column.name()), column.type())));
            features.add(feature);
        }
        return new InputCopy(columns, features);
    }

    /** Also puts each row where it was sent, since one that is excluded or never visited is in no stored table. */
    InputCopy located(InputTable table) {
        ObjectNode set = table.blank();
        table.rows().forEach(row -> InputTable.copy(row, Translation.withLocation(List.of()), set));
        List<Row> rows = new Tables(
                        which -> which == Table.ORDERS ? set : MissingNode.getInstance(), Units.DEFAULT, new Findings())
                .rows(Table.ORDERS);
        for (int at = 0; at < rows.size(); at++) {
            features.get(at)
                    .at(rows.get(at).geometry().stream()
                            .map(point -> new GeoPoint(point.getCoordinate().x, point.getCoordinate().y))
                            .toList());
        }
        return this;
    }

    private static Column.Type typeOf(Field field) {
        return switch (field.type()) {
            case NUMBER -> Column.Type.DOUBLE;
            case INTEGER -> Column.Type.INTEGER;
            case DATE -> Column.Type.DATE;
            default -> Column.Type.TEXT;
        };
    }

    /** A double would round a long parcel number, so that stays text. */
    private static Column.Type typeOf(String header, InputTable table) {
        List<JsonNode> values = table.rows().stream()
                .map(row -> row.value(header))
                .filter(value -> !value.isMissingNode())
                .toList();
        if (values.isEmpty() || !values.stream().allMatch(InputCopy::fitsADouble)) {
            return Column.Type.TEXT;
        }
        boolean declaredDate = JsonValues.get(table.set(), "fields")
                .valueStream()
                .anyMatch(field -> field.path("name").asText().equalsIgnoreCase(header)
                        && field.path("type").asText().equals(Field.Type.DATE.esriName()));
        if (declaredDate) {
            return Column.Type.DATE;
        }
        return values.stream().allMatch(value -> value.isIntegralNumber() && value.canConvertToInt())
                ? Column.Type.INTEGER
                : Column.Type.DOUBLE;
    }

    private static boolean fitsADouble(JsonNode value) {
        return value.isFloatingPointNumber() || (value.isNumber() && Math.abs(value.asDouble()) < 0x1p53);
    }

    /** The request has been planned, so what cannot be read here is a word, such as "Override" for a rule. */
    private static @Nullable Object cell(JsonNode value, Column.Type type) {
        if (value.isMissingNode()) {
            return null;
        }
        try {
            return switch (type) {
                case TEXT -> JsonValues.text(value);
                case DATE -> Dates.parse(value, Notation.UNKNOWN).clock();
                case DOUBLE, SINGLE -> value.isNumber() ? value.asDouble() : Numbers.parse(value, Notation.UNKNOWN);
                case INTEGER, SMALL_INTEGER, OID ->
                    value.isBoolean()
                            ? value.asInt()
                            : (int) Numbers.whole(value, Notation.UNKNOWN, Integer.MIN_VALUE, Integer.MAX_VALUE);
            };
        } catch (BadValue word) {
            return JsonValues.text(value);
        }
    }
}
