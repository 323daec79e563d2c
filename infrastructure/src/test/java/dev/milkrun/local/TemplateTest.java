package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.queue.QueueLimits;
import dev.milkrun.local.template.FunctionSpec;
import dev.milkrun.local.template.Permission;
import dev.milkrun.local.template.Template;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the template promises and no run on this machine can show. */
class TemplateTest {
    private final ObjectMapper json = new ObjectMapper();
    private Template template;

    @BeforeEach
    void read() throws IOException {
        template = new Template(SharedStack.PROJECT, Map.of());
    }

    @Test
    void defaultsFitANewAccount() {
        assertThat(template.functions())
                .allSatisfy(function -> assertThat(function.megabytes()).isLessThanOrEqualTo(3_008));
        assertThat(Integer.parseInt(template.valueOf("Concurrency"))).isLessThanOrEqualTo(10);
    }

    @Test
    void jobsAndUploadsLeaveRoomForTwoPollsAndASynchronousCall() {
        int functions = Integer.parseInt(template.valueOf("Concurrency"));
        long uploads = template.functions().stream()
                .flatMap(function -> function.sources().stream())
                .mapToLong(FunctionSpec.Source::concurrency)
                .sum();

        assertThat(functions
                        - uploads
                        - QueueLimits.ofFunctions(functions, 2, 4, 1).lanes())
                .isEqualTo(2 + 2);
    }

    @Test
    void onlyFunctionsThatMountTheFileSystemMayReadItAndOnlyTheLoaderWrite() {
        List<String> mounting = template.functions().stream()
                .filter(function -> function.mount().isPresent())
                .map(FunctionSpec::name)
                .toList();

        assertThat(holdersOf("elasticfilesystem:ClientMount")).containsExactlyInAnyOrderElementsOf(mounting);
        assertThat(holdersOf("elasticfilesystem:ClientWrite")).containsExactly("milkrun-loader");
        assertThat(template.functions())
                .allMatch(function -> function.inVpc() == function.mount().isPresent());
    }

    private List<String> holdersOf(String action) {
        return template.permissions().stream()
                .filter(grant -> grant.action().equals(action))
                .map(Permission::holder)
                .toList();
    }

    @Test
    void networkLetsThroughEveryCallThatAFunctionInItMayMake() throws IOException {
        JsonNode network = template.network();
        JsonNode endpoint = network.at("/S3Endpoint/Properties/PolicyDocument");

        assertThat(network.findValuesAsText("Type")).noneMatch(type -> type.matches(".*(Nat|Internet)Gateway"));
        for (FunctionSpec function :
                template.functions().stream().filter(FunctionSpec::inVpc).toList()) {
            assertThat(template.permissions())
                    .filteredOn(grant -> grant.holder().equals(function.name()))
                    .isNotEmpty()
                    .filteredOn(grant -> !grant.action().startsWith("elasticfilesystem:"))
                    .allMatch(grant -> Permission.allowedBy(endpoint, function.name()).stream()
                            .anyMatch(rule -> rule.covers(grant)));
        }
    }

    /** A role's own policy allows the mount. The file system's must not forbid it, nor allow it to anyone else. */
    @Test
    void fileSystemLeavesMountingToTheRolesAndIsOpenToTheFunctionsAlone() throws IOException {
        JsonNode network = template.network();

        assertThat(network.at("/FileSystem/Properties/FileSystemPolicy/Statement"))
                .isNotEmpty()
                .allSatisfy(statement -> {
                    assertThat(statement.path("Effect").asText()).isEqualTo("Deny");
                    assertThat(statement.path("Condition"))
                            .hasToString("{\"Bool\":{\"aws:SecureTransport\":\"false\"}}");
                });
        assertThat(network.at("/FileSystemGroup/Properties/SecurityGroupIngress"))
                .singleElement()
                .satisfies(rule -> assertThat(rule.valueStream().map(JsonNode::asText))
                        .containsExactly("tcp", "2049", "2049", "FunctionGroup"));
    }

    @Test
    void inAnExistingVpcNothingRefersToAPartThatIsNotMade() throws IOException {
        JsonNode network = template.network();
        Set<String> optional = network.propertyStream()
                .filter(resource -> resource.getValue().has("Condition"))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());

        assertThat(optional).contains("Vpc", "SubnetA", "SubnetB", "S3Endpoint");
        assertThat(network.valueStream().filter(resource -> !resource.has("Condition")))
                .flatMap(resource -> resource.get("Properties")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .doesNotContainAnyElementsOf(optional);
    }

    @Test
    void dashboardIsJsonAndNamesEveryFunctionThatComputes() throws IOException {
        String body = template.properties("Dashboard").required("DashboardBody").asText();

        assertThat(json.readTree(body).path("widgets")).isNotEmpty();
        assertThat(template.functions())
                .filteredOn(function -> function.variables().containsKey("AWS_LAMBDA_EXEC_WRAPPER"))
                .allMatch(function ->
                        body.contains("\"function\", \"" + function.name().replace("Function", "\"")));
    }

    @Test
    void everyTaskOutwaitsItsFunctionAndRetriesWhatLambdaMayThrow() throws IOException {
        List<JsonNode> tasks = json.readTree(template.workflowDefinition()).findValues("States").stream()
                .flatMap(TemplateTest::tasksIn)
                .toList();

        assertThat(tasks).hasSize(6).allSatisfy(task -> {
            FunctionSpec function = template.functions().stream()
                    .filter(candidate ->
                            task.at("/Parameters/FunctionName").asText().endsWith(":" + candidate.name()))
                    .findFirst()
                    .orElseThrow();
            String patient = task.at("/Retry/0/ErrorEquals").toString();
            assertThat(task.path("TimeoutSeconds").asLong())
                    .isGreaterThan(function.timeout().toSeconds());
            assertThat(patient)
                    .contains(
                            "Lambda.TooManyRequestsException",
                            "Lambda.ResourceConflictException",
                            "Lambda.ServiceException");
            assertThat(patient.contains("Lambda.ResourceNotReadyException")).isEqualTo(function.inVpc());
            assertThat(task.at("/Retry/1/ErrorEquals/0").asText()).isEqualTo("States.ALL");
        });
    }

    private static Stream<JsonNode> tasksIn(JsonNode states) {
        return states.valueStream()
                .flatMap(
                        state -> state.has("Resource") ? Stream.of(state) : tasksIn(state.at("/ItemProcessor/States")));
    }

    @Test
    void settingsForSamLocalNameTheLocalBackEnd() throws IOException {
        ObjectNode settings = json.readTree(SharedStack.PROJECT
                        .resolve("infrastructure/local/env.json")
                        .toFile())
                .withObject("/Parameters");
        Map<String, String> submit = template.functions().get(0).variables();

        assertThat(settings.remove("LOCAL_ENDPOINT").asText()).endsWith(":" + Backend.AWS_PORT);
        assertThat(submit).containsEntry("LOCAL_ENDPOINT", "");
        assertThat(settings.properties())
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(submit)
                        .containsEntry(setting.getKey(), setting.getValue().asText()));
    }
}
