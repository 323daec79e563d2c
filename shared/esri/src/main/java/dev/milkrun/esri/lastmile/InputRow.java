package dev.milkrun.esri.lastmile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.model.MessageCode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One row of an input table, as it was sent. A value that cannot be read refuses the request. */
final class InputRow {
    private final String where;
    private final JsonNode geometry;
    private final JsonNode attributes;
    private final Findings findings;
    private final Map<String, JsonNode> byKey = new HashMap<>();

    InputRow(String where, JsonNode feature, Findings findings) {
        JsonNode nested =
                feature.has("properties") ? feature.path("properties") : JsonValues.get(feature, "attributes");
        this.where = where;
        this.geometry = JsonValues.get(feature, "geometry");
        this.attributes = nested.isMissingNode() ? feature : nested;
        this.findings = findings;
        attributes.forEachEntry((header, value) -> {
            if (!JsonValues.isAbsent(value) && !value.asText().equalsIgnoreCase("<null>")) {
                byKey.put(Spelling.key(header), value);
            }
        });
    }

    JsonNode geometry() {
        return geometry;
    }

    Stream<String> headers() {
        return attributes.propertyStream().map(Map.Entry::getKey).filter(header -> !header.equals("geometry"));
    }

    JsonNode value(String header) {
        return byKey.getOrDefault(Spelling.key(header), MissingNode.getInstance());
    }

    boolean has(Field field) {
        return !value(field.name()).isMissingNode();
    }

    String text(Field field) {
        return JsonValues.text(value(field.name()));
    }

    <T> Optional<T> read(Field field, BiFunction<JsonNode, Notation, T> parser) {
        try {
            return has(field) ? Optional.of(parser.apply(value(field.name()), Notation.UNKNOWN)) : Optional.empty();
        } catch (BadValue e) {
            refuse(field, e.complaint());
            return Optional.empty();
        }
    }

    /** The complaint goes on from the field and its value: "is negative." */
    void refuse(Field field, String complaint) {
        findings.refuse(MessageCode.INVALID_INPUT, describe(field) + " " + complaint);
    }

    String describe(Field field) {
        return where + ": " + field.name() + (has(field) ? " " + JsonValues.quoted(text(field)) : "");
    }
}
