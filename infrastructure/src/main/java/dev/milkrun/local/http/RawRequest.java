package dev.milkrun.local.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An HTTP request. Header names are in lower case. */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, and are never compared.
public record RawRequest(String method, URI uri, Map<String, String> headers, byte[] body) {
    static RawRequest of(HttpExchange exchange) throws IOException {
        Map<String, String> headers = new TreeMap<>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
        return new RawRequest(
                exchange.getRequestMethod(),
                exchange.getRequestURI(),
                headers,
                exchange.getRequestBody().readAllBytes());
    }

    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    public String rawQuery() {
        return Objects.requireNonNullElse(uri.getRawQuery(), "");
    }
}
