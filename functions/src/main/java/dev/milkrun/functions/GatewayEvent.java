package dev.milkrun.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.ApiRequest;
import dev.milkrun.jobs.api.ApiResponse;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request in API Gateway's payload format 2.0. Only its raw fields are read, since the others are cut at commas. */
record GatewayEvent(
        String rawPath,
        @Nullable String rawQueryString,
        Map<String, String> headers,
        RequestContext requestContext,
        @Nullable String body,
        boolean isBase64Encoded) {
    /** Lambda carries 6 MB either way, and base64 makes four bytes of three. */
    static final ApiLimits LIMITS = new ApiLimits(4_600_000, 4_000_000, 600);

    record RequestContext(String domainName, Http http) {}

    record Http(String method, @Nullable String sourceIp) {}

    /** A response in the same format. */
    record Reply(int statusCode, Map<String, String> headers, String body, boolean isBase64Encoded) {
        static Reply of(ApiResponse response) {
            return new Reply(
                    response.status(), response.headers(), Base64.getEncoder().encodeToString(response.body()), true);
        }
    }

    ApiRequest toRequest() {
        Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(headers);
        String origin = anyCase.getOrDefault("x-forwarded-proto", "https") + "://"
                + anyCase.getOrDefault("host", requestContext.domainName());
        String text = Objects.requireNonNullElse(body, "");
        return new ApiRequest(
                requestContext.http().method(),
                origin,
                rawPath,
                Objects.requireNonNullElse(rawQueryString, ""),
                headers,
                isBase64Encoded ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8),
                Objects.requireNonNullElse(requestContext.http().sourceIp(), ""));
    }
}
