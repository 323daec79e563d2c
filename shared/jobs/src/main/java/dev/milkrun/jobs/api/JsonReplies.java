package dev.milkrun.jobs.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.milkrun.jobs.store.Content;

/** JSON replies. */
final class JsonReplies {
    private static final String MEDIA_TYPE = "application/json; charset=utf-8";
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private JsonReplies() {}

    /** A record, less its null components. */
    static ApiResponse reply(Record body, boolean pretty) {
        ObjectWriter writer = pretty ? MAPPER.writerWithDefaultPrettyPrinter() : MAPPER.writer();
        return written(out -> writer.writeValue(out, body));
    }

    static ApiResponse written(Content json) {
        return reply(json.toBytes());
    }

    static ApiResponse reply(byte[] json) {
        return ApiResponse.ok(MEDIA_TYPE, json);
    }
}
