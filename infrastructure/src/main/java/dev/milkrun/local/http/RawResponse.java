package dev.milkrun.local.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** An HTTP response. */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, and are never compared.
public record RawResponse(int status, Map<String, String> headers, byte[] body) {
    private static final int NO_BODY = -1;

    public static RawResponse json(int status, String body) {
        return new RawResponse(status, Map.of("Content-Type", "application/json"), body.getBytes(UTF_8));
    }

    public RawResponse with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new RawResponse(status, more, body);
    }

    void send(HttpExchange exchange) throws IOException {
        headers.forEach(exchange.getResponseHeaders()::set);
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? NO_BODY : body.length);
        if (!empty) {
            // In one piece, the server would copy the body into a buffer of twice its size.
            new ByteArrayInputStream(body).transferTo(exchange.getResponseBody());
        }
    }
}
