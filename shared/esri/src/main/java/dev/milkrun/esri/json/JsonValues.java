package dev.milkrun.esri.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.MathContext;
import java.util.Map;

/** Looks into trees as Esri does: without regard to case, and with empty text as no value. */
public final class JsonValues {
    private static final int SHOWN_CHARS = 60;

    private JsonValues() {}

    /** An object's value for a key in any case, or the missing node. */
    public static JsonNode get(JsonNode object, String key) {
        if (object.has(key)) {
            return object.path(key);
        }
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            if (property.getKey().equalsIgnoreCase(key)) {
                return property.getValue();
            }
        }
        return MissingNode.getInstance();
    }

    public static boolean isAbsent(JsonNode value) {
        return value.isMissingNode()
                || value.isNull()
                || (value.isTextual() && value.asText().isBlank());
    }

    /** A value as text. Data frames turn the name 7 into 7.0, and 0.3 into 0.30000000000000004; this undoes both. */
    public static String text(JsonNode value) {
        if (value.isFloatingPointNumber() && Double.isFinite(value.asDouble())) {
            return value.decimalValue()
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value.isContainerNode()) {
            return JsonOutput.text(value);
        }
        return value.isNull() ? "" : value.asText();
    }

    public static String quoted(JsonNode value) {
        return quoted(text(value));
    }

    /** A user's text as a message shows it: short, and on one line. */
    public static String quoted(String text) {
        String shown = text.length() <= SHOWN_CHARS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, SHOWN_CHARS))) + "...";
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
