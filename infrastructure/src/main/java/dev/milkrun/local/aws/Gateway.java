package dev.milkrun.local.aws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.local.http.LoopbackServer;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import dev.milkrun.local.template.FunctionSpec;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Stands in for the HTTP API: each request becomes an event for the function that the template routes it to. */
public final class Gateway implements LoopbackServer.Handler {
    private final ObjectMapper json = new ObjectMapper();
    private final Lambda lambda;
    private final JsonNode sample;

    public Gateway(Lambda lambda, JsonNode sample) {
        this.lambda = lambda;
        this.sample = sample;
    }

    @Override
    public RawResponse handle(RawRequest request) throws IOException {
        String event = event(request);
        if (event.length() > Lambda.LARGEST_PAYLOAD) {
            return RawResponse.json(413, "{\"message\":\"Request Entity Too Large\"}");
        }
        FunctionSpec function = routeOf(request.uri().getRawPath())
                .or(() -> routeOf(FunctionSpec.DEFAULT_ROUTE))
                .orElseThrow();
        Reply reply = lambda.invoke(function, event);
        return switch (reply.kind()) {
            case ANSWER -> response(json.readTree(reply.payload()));
            case ERROR -> RawResponse.json(500, "{\"message\":\"Internal Server Error\"}");
            case THROTTLED, NOT_READY -> RawResponse.json(503, "{\"message\":\"Service Unavailable\"}");
        };
    }

    private Optional<FunctionSpec> routeOf(String path) {
        return lambda.functions().stream()
                .filter(function -> function.routes().contains(path))
                .findFirst();
    }

    private String event(RawRequest request) {
        ObjectNode event = sample.deepCopy();
        event.put("rawPath", request.uri().getRawPath()).put("rawQueryString", request.rawQuery());
        event.withObject("/requestContext/http")
                .put("method", request.method())
                .put("path", request.uri().getPath());
        ObjectNode headers = event.putObject("headers").put("x-forwarded-proto", "http");
        request.headers().forEach(headers::put);
        return event.put("isBase64Encoded", true)
                .put("body", Base64.getEncoder().encodeToString(request.body()))
                .toString();
    }

    private static RawResponse response(JsonNode reply) {
        Map<String, String> headers = new HashMap<>();
        reply.path("headers").forEachEntry((name, value) -> headers.put(name, value.asText()));
        String body = reply.path("body").asText();
        return new RawResponse(
                reply.path("statusCode").asInt(),
                headers,
                reply.path("isBase64Encoded").asBoolean() ? Base64.getDecoder().decode(body) : body.getBytes(UTF_8));
    }
}
