package dev.milkrun.esri.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Reads JSON as loosely as Esri's clients write it, within limits. It builds trees without an {@code ObjectMapper},
 * which takes longer to load than a small request takes to solve.
 */
public final class JsonInput {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 5_000_000;
    private static final int MAX_TEXT_CHARS = 256 << 20;
    private static final long MAX_BYTES = 2L << 30;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory LOOSE = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT_CHARS)
                    .maxDocumentLength(MAX_BYTES)
                    .build())
            .build();

    /** Reads the value at which the input stands. */
    public interface Reader<T> {
        T read(JsonInput input) throws IOException;
    }

    /** Reads or skips the value of one key. */
    public interface KeyReader {
        void read(String key) throws IOException;
    }

    private final JsonParser parser;
    private int values;

    private JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads a whole document. The label names it in messages. */
    public static <T> T read(String label, InputStream in, Reader<T> reader) throws IOException {
        try (JsonParser parser = LOOSE.createParser(in)) {
            if (parser.nextToken() == null) {
                throw new InputException(label + " is empty.");
            }
            T value = reader.read(new JsonInput(parser));
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "More text follows the end of the document");
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw new InputException("%s is nested more than %d deep, is over %d GB, or holds an overlong value."
                    .formatted(label, MAX_DEPTH, MAX_BYTES >> 30));
        } catch (JsonProcessingException e) {
            throw new InputException(label + " cannot be read as JSON" + explain(e));
        } catch (CharConversionException e) {
            throw new InputException(label + " is not text. Save it as JSON in UTF-8.");
        }
    }

    public static <T> T read(String label, byte[] json, Reader<T> reader) {
        try {
            return read(label, new ByteArrayInputStream(json), reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A form carries objects and arrays as text; a JSON request may do either. */
    public static JsonNode unwrap(String label, JsonNode value) {
        return holdsJson(value)
                ? read(label, PythonLiterals.toJson(value.asText()).getBytes(UTF_8), JsonInput::tree)
                : value;
    }

    private static boolean holdsJson(JsonNode value) {
        String text = value.isTextual() ? value.asText().stripLeading() : "";
        return text.startsWith("{") || text.startsWith("[");
    }

    private static String explain(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String where = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
        // What follows these marks is advice to programmers.
        String why = e.getOriginalMessage()
                .replaceFirst("(?s)( \\(for | \\(start marker|: enable| in VALUE_| \\(consider| \\(not recog).*", "");
        return where + ": " + why + (why.contains("UTF-8") ? ". Save it in UTF-8." : ".");
    }

    public JsonParser parser() {
        return parser;
    }

    /** Goes through the object at which the input stands. */
    public void forEachKey(KeyReader reader) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            throw new JsonParseException(parser, "Expected an object in braces");
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            reader.read(key);
        }
    }

    /** Steps to an array's next item, if it has one. */
    public boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Reads a tree that the caller will not keep, and which therefore does not count against the later ones. */
    public JsonNode passingTree() throws IOException {
        int before = values;
        JsonNode tree = tree();
        values = before;
        return tree;
    }

    public JsonNode tree() throws IOException {
        if (++values > MAX_VALUES) {
            throw new JsonParseException(parser, "It holds more than " + MAX_VALUES + " values");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? NODES.numberNode(parser.getBigIntegerValue())
                        : NODES.numberNode(parser.getLongValue());
            case VALUE_NUMBER_FLOAT ->
                Double.isNaN(parser.getDoubleValue()) ? NODES.nullNode() : NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private JsonNode object() throws IOException {
        ObjectNode object = NODES.objectNode();
        forEachKey(key -> {
            if (object.replace(key, tree()) != null) {
                throw new JsonParseException(parser, "The key " + key + " appears twice");
            }
        });
        return object;
    }

    private JsonNode array() throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (nextItem()) {
            array.add(tree());
        }
        return array;
    }
}
