package dev.milkrun.esri.lastmile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the tool's input tables.
 *
 * @param set as it was sent, for what it says beside its features
 */
record InputTable(JsonNode set, List<InputRow> rows) {
    private static final int MAX_ROWS = 100_000;

    static InputTable of(String name, JsonNode set, Findings findings) {
        JsonNode features = set.isArray() ? set : JsonValues.get(set, "features");
        if (set.has("url") || set.has("itemID")) {
            throw unreadable(name + " is given by url or item id, and milkrun fetches nothing. Send its features.");
        }
        boolean empty = set.isObject() && set.isEmpty();
        if (!empty && !(features.isArray() && features.valueStream().allMatch(JsonNode::isObject))) {
            throw unreadable(name + " is not a feature set. Give it as {\"features\": [{\"attributes\": {...}}]}.");
        }
        if (features.size() > MAX_ROWS) {
            throw new InputException(MessageCode.OVER_LIMIT, name + " has more than " + MAX_ROWS + " rows.");
        }
        List<InputRow> rows = new ArrayList<>();
        features.forEach(feature -> rows.add(new InputRow(name + ", row " + (rows.size() + 1), feature, findings)));
        return new InputTable(set, rows);
    }

    private static InputException unreadable(String text) {
        return new InputException(MessageCode.UNREADABLE_TABLE, text);
    }

    /** The headers that are not these fields' nor ArcGIS's own, in the order in which they first come. */
    List<String> headersBeside(Stream<String> known) {
        Set<String> seen = known.map(Spelling::key).collect(Collectors.toCollection(HashSet::new));
        List<String> others = new ArrayList<>();
        for (String header : rows.stream().flatMap(InputRow::headers).distinct().toList()) {
            if (!Headers.isBookkeeping(header) && seen.add(Spelling.key(header))) {
                others.add(header);
            }
        }
        return others;
    }

    /** A feature set with no rows yet, in the same spatial reference. */
    ObjectNode blank() {
        ObjectNode blank = JsonOutput.object();
        for (String key : List.of("spatialReference", "crs")) {
            if (!JsonValues.isAbsent(JsonValues.get(set, key))) {
                blank.set(key, JsonValues.get(set, key));
            }
        }
        blank.putArray("features");
        return blank;
    }

    /** Adds a row to a feature set, with its geometry and these of its fields, and returns its new attributes. */
    static ObjectNode copy(InputRow row, List<Field> fields, ObjectNode set) {
        ObjectNode feature = set.withArrayProperty("features").addObject();
        if (!JsonValues.isAbsent(row.geometry())) {
            feature.set("geometry", row.geometry());
        }
        ObjectNode attributes = feature.putObject("attributes");
        fields.stream().filter(row::has).forEach(field -> attributes.set(field.name(), row.value(field.name())));
        return attributes;
    }
}
