package dev.milkrun.cli.serve;

import dev.milkrun.jobs.api.ApiRequest;
import dev.milkrun.jobs.api.ApiResponse;
import dev.milkrun.jobs.api.HttpApi;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Hands every request to the API before Micronaut routes or decodes it. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ApiFilter {
    static final String EXECUTOR = "api";

    private final HttpApi api;

    ApiFilter(HttpApi api) {
        this.api = api;
    }

    @RequestFilter
    @PreMatching
    @ExecuteOn(EXECUTOR)
    HttpResponse<byte[]> answer(HttpRequest<?> request) throws IOException {
        ApiResponse answer =
                request.getContentLength() > api.requestBytes() ? api.tooLarge() : api.handle(read(request));
        MutableHttpResponse<byte[]> response = HttpResponse.status(HttpStatus.valueOf(answer.status()));
        answer.headers().forEach(response::header);
        return answer.body().length == 0 ? response : response.body(answer.body());
    }

    private ApiRequest read(HttpRequest<?> request) throws IOException {
        Map<String, String> headers = new HashMap<>();
        request.getHeaders().forEach((name, values) -> headers.put(name, String.join(",", values)));
        URI uri = request.getUri();
        // One byte over the limit is enough for the API to refuse a body that came with no length.
        try (InputStream body = ((ServerHttpRequest<?>) request).byteBody().toInputStream()) {
            return new ApiRequest(
                    request.getMethodName(),
                    origin(request),
                    uri.getRawPath(),
                    Objects.requireNonNullElse(uri.getRawQuery(), ""),
                    headers,
                    body.readNBytes(Math.toIntExact(api.requestBytes() + 1)),
                    clientAddress(request));
        }
    }

    /** Only a proxy on this machine is believed about whom it speaks for, and only in the entry that it added. */
    private static String clientAddress(HttpRequest<?> request) {
        InetAddress peer = request.getRemoteAddress().getAddress();
        String forwarded = String.join(",", request.getHeaders().getAll("X-Forwarded-For"));
        return peer.isLoopbackAddress() && !forwarded.isBlank()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : peer.getHostAddress();
    }

    /** Behind a proxy that ends TLS, links must still say https. */
    private static String origin(HttpRequest<?> request) {
        boolean secure = "https".equals(request.getHeaders().get("X-Forwarded-Proto"));
        String host = request.getHeaders().get("Host");
        return (secure ? "https://" : "http://") + Objects.requireNonNullElse(host, "localhost");
    }
}
