package dev.milkrun.jobs.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An HTTP request as it came off the wire. Nothing is decoded yet, because frameworks cut values at commas and
 * semicolons, which JSON in a form is full of.
 *
 * @param origin the scheme, host and port by which the client reached us, such as {@code https://example.org}
 * @param rawQuery without its question mark; empty when there is none
 * @param clientAddress where it came from, by which wrong guesses at a token are counted; empty if that is not known
 */
@SuppressWarnings("ArrayRecordComponent") // A body can be hundreds of megabytes, so it is shared and never compared.
public record ApiRequest(
        String method,
        String origin,
        String rawPath,
        String rawQuery,
        Map<String, String> headers,
        byte[] body,
        String clientAddress) {
    public ApiRequest(
            String method, String origin, String rawPath, String rawQuery, Map<String, String> headers, byte[] body) {
        this(method, origin, rawPath, rawQuery, headers, body, "");
    }

    public ApiRequest {
        Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(headers);
        headers = Collections.unmodifiableMap(anyCase);
    }

    String header(String name) {
        return headers.getOrDefault(name, "");
    }

    /** Leaves out the query and the headers, either of which may hold a token. */
    @Override
    public String toString() {
        return method + " " + rawPath;
    }
}
