package dev.milkrun.jobs.api;

import dev.milkrun.report.OutputFile;
import java.util.LinkedHashMap;
import java.util.Map;

/** An HTTP response, ready for the wire. */
@SuppressWarnings("ArrayRecordComponent") // A body can be hundreds of megabytes, so it is shared and never compared.
public record ApiResponse(int status, Map<String, String> headers, byte[] body) {
    public ApiResponse {
        headers = Map.copyOf(headers);
    }

    static ApiResponse ok(String contentType, byte[] body) {
        return new ApiResponse(200, Map.of("Content-Type", contentType), body);
    }

    /** A page opens in the browser; anything else is saved under its name. */
    public static ApiResponse file(OutputFile file) {
        String use = file.name().endsWith(".html") ? "inline" : "attachment";
        return ok(file.mediaType(), file.content().get())
                .with("Content-Disposition", use + "; filename=\"" + file.name() + "\"");
    }

    String contentType() {
        return headers.getOrDefault("Content-Type", "");
    }

    ApiResponse with(String header, String value) {
        return with(Map.of(header, value));
    }

    ApiResponse with(Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.putAll(more);
        return new ApiResponse(status, all, body);
    }
}
