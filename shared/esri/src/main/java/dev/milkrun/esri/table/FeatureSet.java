package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Notation.Habit;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One input table, from Esri's feature set, a GeoJSON collection or a plain array of objects. */
final class FeatureSet {
    /** It lies far above any real need, and is checked before a row is made. */
    private static final int MAX_ROWS = 100_000;

    private final ColumnMapping layout;
    private final JsonNode features;
    private final JsonNode reference;

    FeatureSet(Table table, JsonNode set) {
        features = set.isArray() ? set : JsonValues.get(set, "features");
        if (!JsonValues.isAbsent(JsonValues.get(set, "url")) || set.has("itemID")) {
            throw unreadable(table, "is given by url or item id, and milkrun fetches nothing. Send its features.");
        }
        boolean empty = JsonValues.isAbsent(set) || (set.isObject() && set.isEmpty());
        if (!empty && !(features.isArray() && features.valueStream().allMatch(JsonNode::isObject))) {
            throw unreadable(table, "is not a feature set. Give it as {\"features\": [{\"attributes\": {...}}]}.");
        }
        if (features.size() > MAX_ROWS) {
            throw new InputException(
                    MessageCode.OVER_LIMIT, "%s has more than %d rows.".formatted(table.paramName(), MAX_ROWS));
        }
        reference = set.has("crs") ? set.path("crs") : JsonValues.get(set, "spatialReference");
        SheetOrigin sheet = SheetOrigin.of(set);
        Set<String> headers =
                new LinkedHashSet<>(sheet == null ? Set.of() : sheet.columns().keySet());
        features.forEach(feature -> attributes(feature).fieldNames().forEachRemaining(headers::add));
        headers.remove("geometry");
        layout = new ColumnMapping(table, sheet, headers);
    }

    private static InputException unreadable(Table table, String complaint) {
        return new InputException(MessageCode.UNREADABLE_TABLE, table.paramName() + " " + complaint);
    }

    private static JsonNode attributes(JsonNode feature) {
        JsonNode attributes =
                feature.has("properties") ? feature.path("properties") : JsonValues.get(feature, "attributes");
        return attributes.isMissingNode() ? feature : attributes;
    }

    ColumnMapping layout() {
        return layout;
    }

    Set<Habit> habits() {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        for (JsonNode feature : features) {
            attributes(feature).forEachEntry((header, value) -> {
                Field field = layout.field(header);
                if (field != null && value.isTextual()) {
                    habitOf(field, value.asText()).ifPresent(habits::add);
                }
            });
        }
        return habits;
    }

    private static Optional<Habit> habitOf(Field field, String text) {
        return switch (field.type()) {
            case DATE -> Dates.habitOf(text);
            case NUMBER -> Numbers.habitOf(text);
            case QUANTITIES -> {
                // A lone "10,5" proves nothing: it may be two amounts.
                List<String> amounts = Numbers.words(text);
                yield amounts.stream()
                        .flatMap(amount -> Numbers.habitOf(amount).stream())
                        .filter(habit -> habit == Habit.DECIMAL_POINT || amounts.size() > 1 || text.contains("."))
                        .findFirst();
            }
            default -> Optional.empty();
        };
    }

    List<Row> rows(Row.Context context) {
        List<Row> rows = new ArrayList<>();
        for (JsonNode feature : features) {
            int number = feature.path(SheetOrigin.ROW).asInt(rows.size() + 1);
            Row row = new Row(layout, context, number, JsonValues.get(feature, "geometry"), reference);
            attributes(feature).forEachEntry(row::put);
            rows.add(row);
        }
        return rows;
    }
}
