package dev.milkrun.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Requests;
import dev.milkrun.model.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/** Holds openapi.json against the routes, so that neither changes without the other. */
class OpenApiTest extends OnTheApi {
    private record Operation(String method, String path, JsonNode description) {
        String template() {
            return path.replaceAll("\\{\\w+}", "*").replaceFirst("/$", "");
        }

        boolean isOf(Resource resource) {
            return resource.template().equals(template()) && resource.answers(method);
        }
    }

    /** Notes which parameters a handler looks for. */
    private static final class Watched extends TreeMap<String, String> {
        private final Set<String> asked = new HashSet<>();

        @Override
        public String get(Object name) {
            asked.add(name.toString());
            return super.get(name);
        }

        @Override
        public boolean containsKey(Object name) {
            return get(name) != null;
        }
    }

    private final JsonNode described = get("/openapi.json");

    @Test
    void everyRouteOfOursIsDescribedWithItsNeedOfAToken() {
        assertThat(api.resources())
                .filteredOn(resource -> !Paths.isEsri(resource.template()))
                .isNotEmpty()
                .allSatisfy(resource -> assertThat(operations())
                        .as("%s %s in openapi.json", resource.methods(), resource.template())
                        .filteredOn(operation -> operation.isOf(resource))
                        .isNotEmpty()
                        .allMatch(operation ->
                                operation.description().has("security") == (resource.kind() == Resource.Kind.PUBLIC)));
    }

    @Test
    void everyOperationExistsAndDescribesExactlyTheParametersThatItReads() {
        assertThat(operations()).allSatisfy(operation -> {
            List<JsonNode> inQuery = operation
                    .description()
                    .path("parameters")
                    .valueStream()
                    .map(this::resolved)
                    .toList();

            assertThat(inQuery).allMatch(parameter -> parameter.hasNonNull("description"));
            assertThat(parametersReadBy(operation))
                    .as("what %s %s reads", operation.method(), operation.path())
                    .containsExactlyInAnyOrderElementsOf(inQuery.stream()
                            .map(parameter -> parameter.get("name").asText())
                            .toList());
        });
    }

    private Set<String> parametersReadBy(Operation operation) {
        Resource resource =
                api.resources().stream().filter(operation::isOf).findFirst().orElseThrow();
        String path = operation.template().replaceFirst("\\*", upload()).replace("*", "result.json");
        Matcher match = resource.path().matcher(path);
        assertThat(match.matches()).isTrue();
        ApiRequest request = new ApiRequest(
                operation.method(),
                ORIGIN,
                path,
                "",
                Map.of(),
                Requests.file(Requests.day(1)).toBytes());
        Watched parameters = new Watched();
        try {
            ApiCall call = new ApiCall(request, match, new FormParameters(parameters), Jobs.DEFAULT_HOLDER);
            assertThat(resource.handler().apply(call).status()).isIn(200, 204);
        } catch (ApiException | InputException ignored) {
            // It may refuse this body, or a job that has not ended, once it has read its parameters.
        }
        return parameters.asked;
    }

    @Test
    void repliesHaveTheDescribedFieldsAndNoOthers() {
        JsonNode submitted = json(send(
                "POST", "/upload", "", Map.of(), Requests.day(1).put("typo", 1).toString()));
        String job = "/jobs/" + submitted.get("jobId").asText();
        assertConforms(submitted, schemaOf("/upload", "post", 200));
        assertConforms(get(job), schemaOf("/jobs/{jobId}", "get", 200));
        workflow.runQueued();
        upload();

        assertConforms(get(job), schemaOf("/jobs/{jobId}", "get", 200));
        assertConforms(json(send("GET", "/jobs", "limit=1", Map.of(), "")), schemaOf("/jobs", "get", 200));
        assertConforms(get("/jobs/none"), schemaOf("/jobs/{jobId}", "get", 404));
        assertConforms(
                json(send("POST", "/upload/preview", "", Map.of(), "Address,Dwell X\n1 High St,5")),
                schemaOf("/upload/preview", "post", 200));
        assertConforms(
                json(send("POST", job + "/links", "", Map.of(), "")), schemaOf("/jobs/{jobId}/links", "post", 200));
        assertConforms(get("/regions.json"), schemaOf("/regions.json", "get", 200));
        assertConforms(get("/health"), schemaOf("/health", "get", 200));
        assertConforms(get("/upload/link"), schemaOf("/upload/link", "post", 200));
    }

    @Test
    void everyStatusIsListedAndEveryReferenceLeadsSomewhere() {
        assertThat(described.at("/components/schemas/Job/properties/status/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(Arrays.stream(JobStatus.State.values())
                        .map(PlainJob::wordFor)
                        .toList());
        assertThat(described.findParents("$ref"))
                .allMatch(link -> resolved(link).isObject());
    }

    private void assertConforms(JsonNode value, JsonNode reference) {
        JsonNode schema = resolved(reference);
        String type = value.isTextual()
                ? "string"
                : value.isIntegralNumber()
                        ? "integer"
                        : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path("type").asText()).as("the type of %s", value).isEqualTo(type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).contains(value);
        }
        schema.path("required")
                .forEach(name ->
                        assertThat(value.has(name.asText())).as("%s", name).isTrue());
        if (schema.has("properties")) {
            value.forEachEntry((name, field) ->
                    assertConforms(field, schema.get("properties").path(name)));
        } else if (value.isArray()) {
            value.forEach(item -> assertConforms(item, schema.path("items")));
        }
    }

    private JsonNode schemaOf(String path, String method, int status) {
        return described
                .get("paths")
                .get(path)
                .at("/" + method + "/responses/" + status + "/content/application~1json/schema");
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? described.at(node.get("$ref").asText().substring(1)) : node;
    }

    private List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        described
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((key, operation) -> {
                    if (!key.equals("parameters")) {
                        operations.add(new Operation(key.toUpperCase(Locale.ROOT), path, operation));
                    }
                }));
        return operations;
    }

    private String upload() {
        return json(send("POST", "/upload", "", Map.of(), Requests.day(1).toString()))
                .get("jobId")
                .asText();
    }
}
