package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.HandWorkflow;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.TestClock;
import dev.milkrun.jobs.store.JobStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Collectors;

/** An API on a store in memory, whose jobs run only when the test says so. */
abstract class OnTheApi {
    static final String ORIGIN = "https://plans.example";

    final JobStore store = new LinkingStore();
    final TestClock clock = new TestClock();
    final HandWorkflow workflow = new HandWorkflow(store, clock);
    final Jobs jobs = new Jobs(store, workflow, clock);
    HttpApi api = new HttpApi(jobs, Tokens.notRequired(), ApiLimits.LOCAL, clock);

    JsonNode post(String path, ObjectNode request) {
        String form = request.properties().stream()
                .map(parameter -> {
                    JsonNode value = parameter.getValue();
                    return parameter.getKey() + "="
                            + URLEncoder.encode(value.isTextual() ? value.asText() : value.toString(), UTF_8);
                })
                .collect(Collectors.joining("&"));
        return json(send("POST", path, "f=json", Map.of(), form));
    }

    JsonNode get(String path) {
        return json(send("GET", path, "f=json", Map.of(), ""));
    }

    ApiResponse send(String method, String path, String query, Map<String, String> headers, String body) {
        return api.handle(new ApiRequest(method, ORIGIN, path, query, headers, body.getBytes(UTF_8)));
    }

    static int codeOf(ApiResponse reply) {
        return json(reply).at("/error/code").asInt();
    }

    static String errorOf(JsonNode reply) {
        return reply.path("error").toString();
    }

    static JsonNode json(ApiResponse reply) {
        try {
            return Requests.JSON.readTree(reply.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
