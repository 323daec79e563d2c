package dev.milkrun.jobs.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Records as they are kept in a store: {@code {"version": 1, "value": ...}}. */
public final class StoredJson {
    private static final int VERSION = 1;
    private static final ObjectMapper MAPPER =
            JsonMapper.builder().addModule(new ModelModule()).build();

    private StoredJson() {}

    public static Content of(Object value) {
        return out -> {
            try (JsonGenerator json = MAPPER.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
                json.writeStartObject();
                json.writeNumberField("version", VERSION);
                json.writePOJOField("value", value);
                json.writeEndObject();
            }
        };
    }

    /** Reads the object at a key, and closes the stream. */
    public static <T> T read(String key, InputStream in, Class<T> type) {
        try (JsonParser json = MAPPER.createParser(in)) {
            if (json.nextToken() != JsonToken.START_OBJECT || !"version".equals(json.nextFieldName())) {
                throw StoredFormatException.damaged(key);
            }
            StoredFormatException.checkVersion(key, json.nextIntValue(0), VERSION);
            if (!"value".equals(json.nextFieldName()) || json.nextToken() != JsonToken.START_OBJECT) {
                throw StoredFormatException.damaged(key);
            }
            return json.readValueAs(type);
        } catch (JsonProcessingException e) {
            throw StoredFormatException.damaged(key, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
