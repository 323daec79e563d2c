package dev.milkrun.esri.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Writes JSON without loading an {@code ObjectMapper}, as {@code JsonNode.toString()} would. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonOutput() {}

    /** Closing the generator flushes the stream and leaves it open. */
    public static JsonGenerator to(OutputStream out, boolean pretty) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(out);
        return pretty ? json.useDefaultPrettyPrinter() : json;
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    public static byte[] bytes(JsonNode tree, boolean pretty) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = to(out, pretty)) {
            write(tree, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String text(JsonNode tree) {
        return new String(bytes(tree, false), UTF_8);
    }

    public static void write(JsonNode tree, JsonGenerator json) throws IOException {
        switch (tree.getNodeType()) {
            case OBJECT -> {
                json.writeStartObject();
                writeProperties(tree, json);
                json.writeEndObject();
            }
            case ARRAY -> {
                json.writeStartArray();
                for (JsonNode item : tree) {
                    write(item, json);
                }
                json.writeEndArray();
            }
            case STRING -> json.writeString(tree.asText());
            case BOOLEAN -> json.writeBoolean(tree.asBoolean());
            case NUMBER -> {
                if (tree.isIntegralNumber()) {
                    json.writeNumber(tree.bigIntegerValue());
                } else {
                    json.writeNumber(tree.asDouble());
                }
            }
            default -> json.writeNull();
        }
    }

    /** Adds an object's keys to the object being written. */
    public static void writeProperties(JsonNode object, JsonGenerator json) throws IOException {
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            json.writeFieldName(property.getKey());
            write(property.getValue(), json);
        }
    }
}
