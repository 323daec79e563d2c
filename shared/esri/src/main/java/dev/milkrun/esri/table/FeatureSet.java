package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One input table, from Esri's feature set, a GeoJSON collection or a plain array of objects. */
final class FeatureSet {
    /** It lies far above any real need, and is checked before a row is made. */
    private static final int MAX_ROWS = 100_000;

    private static final int MAX_HEADERS = 2_000;

    /** Enough to tell what a column holds. */
    private static final int SAMPLES = 200;

    private final Table table;
    private final @Nullable SheetOrigin sheet;
    private final List<String> headers;
    private final Map<String, List<String>> samples = new HashMap<>();
    private final JsonNode features;
    private final JsonNode reference;

    FeatureSet(Table table, JsonNode set) {
        this.table = table;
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
        sheet = SheetOrigin.of(set);
        Set<String> found =
                new LinkedHashSet<>(sheet == null ? Set.of() : sheet.columns().keySet());
        features.forEach(feature -> attributes(feature).fieldNames().forEachRemaining(found::add));
        found.remove("geometry");
        if (found.size() > MAX_HEADERS) {
            throw unreadable(table, "has more than %d fields.".formatted(MAX_HEADERS));
        }
        headers = List.copyOf(found);
    }

    private static InputException unreadable(Table table, String complaint) {
        return new InputException(MessageCode.UNREADABLE_TABLE, table.paramName() + " " + complaint);
    }

    static JsonNode attributes(JsonNode feature) {
        JsonNode attributes =
                feature.has("properties") ? feature.path("properties") : JsonValues.get(feature, "attributes");
        return attributes.isMissingNode() ? feature : attributes;
    }

    /** A cell as a person sees it; empty if it holds nothing. */
    static String shown(JsonNode feature, String header) {
        JsonNode formatted = feature.path(SheetOrigin.SHOWN).path(header);
        return JsonValues.text(
                formatted.isTextual() ? formatted : attributes(feature).path(header));
    }

    Table table() {
        return table;
    }

    @Nullable
    SheetOrigin sheet() {
        return sheet;
    }

    List<String> headers() {
        return headers;
    }

    Stream<JsonNode> features() {
        return features.valueStream();
    }

    /** The values under a header, as text, without the empty ones. */
    Stream<String> cells(String header) {
        return features()
                .map(feature ->
                        JsonValues.text(attributes(feature).path(header)).strip())
                .filter(text -> !text.isEmpty() && !isDash(text));
    }

    /** It is how people write "none". */
    static boolean isDash(String text) {
        return text.length() == 1 && "-–—".contains(text);
    }

    List<String> samples(String header) {
        return samples.computeIfAbsent(
                header, wanted -> cells(wanted).limit(SAMPLES).toList());
    }

    List<Row> rows(ColumnMapping layout, Row.Context context) {
        CellReader reader = new CellReader(this, layout);
        List<Row> rows = new ArrayList<>();
        for (JsonNode feature : features) {
            Row row =
                    new Row(layout, context, feature.path(SheetOrigin.ROW).asInt(rows.size() + 1), feature, reference);
            reader.fill(row, feature);
            rows.add(row);
        }
        return rows;
    }
}
