package dev.milkrun.local.template;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A Lambda function as the template has it.
 *
 * @param mount where it mounts the file system, if it does
 * @param routes the API's paths that lead to it, which may include {@link #DEFAULT_ROUTE}
 * @param sources the queues whose messages it is given
 */
public record FunctionSpec(
        String name,
        String handler,
        int megabytes,
        Duration timeout,
        Map<String, String> variables,
        boolean inVpc,
        Optional<String> mount,
        List<String> routes,
        List<Source> sources) {
    /** A queue, and the most calls that it makes at once. */
    public record Source(String queue, int concurrency) {}

    public static final String DEFAULT_ROUTE = "$default";

    static FunctionSpec of(String name, JsonNode own, JsonNode globals) {
        Map<String, String> variables = new TreeMap<>();
        for (JsonNode level : List.of(globals, own)) {
            level.at("/Environment/Variables")
                    .forEachEntry((variable, value) -> variables.put(variable, value.asText()));
        }
        return new FunctionSpec(
                name,
                own.required("Handler").asText(),
                own.path("MemorySize").asInt(globals.path("MemorySize").asInt()),
                Duration.ofSeconds(own.required("Timeout").asInt()),
                variables,
                own.has("VpcConfig"),
                Optional.ofNullable(
                        own.at("/FileSystemConfigs/0/LocalMountPath").textValue()),
                events(own, "HttpApi")
                        .map(event -> event.path("Path").asText(DEFAULT_ROUTE))
                        .toList(),
                events(own, "SQS")
                        .map(event -> new Source(
                                event.required("Queue").asText(),
                                event.at("/ScalingConfig/MaximumConcurrency").asInt(Integer.MAX_VALUE)))
                        .toList());
    }

    private static Stream<JsonNode> events(JsonNode function, String type) {
        return function.path("Events")
                .valueStream()
                .filter(event -> event.path("Type").asText().equals(type))
                .map(event -> event.path("Properties"));
    }
}
