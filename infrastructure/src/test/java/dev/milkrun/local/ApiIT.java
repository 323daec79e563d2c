package dev.milkrun.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.files.RequestFiles;
import dev.milkrun.local.aws.Call;
import dev.milkrun.local.aws.Endpoint;
import dev.milkrun.local.http.RawRequest;
import dev.milkrun.local.http.RawResponse;
import dev.milkrun.local.lambda.Lambda;
import dev.milkrun.local.lambda.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

class ApiIT extends OnTheStack {
    static final String EXECUTE =
            "/arcgis/rest/services/World/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute";

    @Test
    void jobGoesThroughEveryStepAndComesBackAsAPlan() throws Exception {
        faults.always(Lambda.Interceptor.NONE, Step.values());

        String jobId = submit(Day.USUAL);

        assertPlanned(jobId, Day.USUAL);
        assertThat(faults.struck())
                .containsExactlyInAnyOrder(
                        Step.PREPARE, Step.MATRIX, Step.NEXT_ROUND, Step.RESTART, Step.RENDER, Step.CLOSE);
        assertThat(client.get(ApiClient.TASK + "/jobs/" + jobId + "/results/out_directions?f=json")
                        .at("/value/features"))
                .hasSizeGreaterThan(30);
    }

    @Test
    void dayIsReplannedEditedAndShownToADriver() throws Exception {
        String morning = submit(Day.USUAL);
        assertPlanned(morning, Day.USUAL);
        List<JsonNode> past = stopsOf(morning).subList(0, 3);
        String van = past.get(0).path("RouteName").asText();
        Instant now = Instant.ofEpochMilli(past.get(2).path("ArriveTimeUTC").asLong());

        ObjectNode again = Day.USUAL.request().put("from_job", morning).put("now", now.toString());
        String noon = client.post(ApiClient.TASK + "/submitJob", again)
                .required("jobId")
                .asText();
        assertPlanned(noon, Day.USUAL);
        assertThat(stopsOf(noon))
                .map(stop -> stop.path("DepartTimeUTC"))
                .startsWith(
                        past.stream().map(stop -> stop.path("DepartTimeUTC")).toArray(JsonNode[]::new));

        String cancelled = stopsOf(noon).get(9).path("Name").asText();
        String edits = json.writeValueAsString(Map.of("cancelled_orders", List.of(cancelled)));
        JsonNode shown = send(client, "/edits/preview?from_job=" + noon, edits);
        assertThat(shown.required("routes").findValuesAsText("name"))
                .contains(van)
                .doesNotContain(cancelled);
        String edited =
                send(client, "/edits?from_job=" + noon, edits).required("jobId").asText();
        assertEnded(edited, "esriJobSucceeded", "");
        assertThat(client.get("/jobs/" + edited).at("/plan/ordersPlanned").asInt())
                .isEqualTo(Day.USUAL.orders() - 1);

        String link =
                client.post("/jobs/" + edited + "/links").at("/links/0/url").asText();
        ApiClient driver = new ApiClient(stack.api(), "");
        assertThat(driver.download(link).body()).asString(UTF_8).contains("Next stop");
        assertThat(send(driver, "/driver/route", URI.create(link).getFragment())
                        .path("route")
                        .asText())
                .isEqualTo(van);
        assertThat(driver.get("/regions.json").findValuesAsText("name")).contains("monaco");
    }

    private List<JsonNode> stopsOf(String jobId) throws Exception {
        return client.get("/jobs/" + jobId + "/files/result.json")
                .path("out_stops")
                .findValues("attributes");
    }

    private JsonNode send(ApiClient caller, String path, String body) throws Exception {
        return json.readTree(
                caller.send("POST", path, "text/plain", body.getBytes(UTF_8)).body());
    }

    @Test
    void searchOfSeveralRoundsTakesOneCallForEachTwoRestarts() throws Exception {
        List<Step> calls = new CopyOnWriteArrayList<>();
        faults.always(
                (call, run) -> {
                    calls.add(Step.of(call).orElseThrow());
                    return run.apply(call);
                },
                Step.values());
        Day day = new Day(60, 25, 9);
        ObjectNode request = day.request();
        request.withObject("/overrides").put("restarts", 4);

        String jobId = client.post(ApiClient.TASK + "/submitJob", request)
                .required("jobId")
                .asText();

        assertPlanned(jobId, day);
        assertThat(keys("jobs/" + jobId + "/search/1/"))
                .as("the second round's state and drafts")
                .hasSize(5);
        assertThat(calls)
                .containsExactly(Step.PREPARE, Step.RESTART, Step.RESTART, Step.NEXT_ROUND, Step.RENDER, Step.CLOSE);
    }

    @Test
    void smallJobIsNotCutIntoPieces() throws Exception {
        faults.always(Lambda.Interceptor.NONE, Step.values());

        assertPlanned(submit(Day.TINY), Day.TINY);

        assertThat(faults.struck()).containsExactlyInAnyOrder(Step.PREPARE, Step.CLOSE);
    }

    @Test
    void synchronousToolAnswersWithAPlan() throws Exception {
        ObjectNode result = json.createObjectNode();

        client.post(EXECUTE, Day.USUAL.request())
                .required("results")
                .forEach(output -> result.set(output.path("paramName").asText(), output.path("value")));

        Day.USUAL.assertSound(result);
    }

    @Test
    void synchronousToolSaysWhenItIsBusyOrOutOfTime() throws Exception {
        Map<String, Reply> replies = Map.of("busy", Reply.THROTTLED, "longer than", Reply.error(Reply.TIMED_OUT));
        for (Map.Entry<String, Reply> reply : replies.entrySet()) {
            stack.lambda()
                    .intercept((call, run) ->
                            call.function().name().equals("SyncFunction") ? reply.getValue() : run.apply(call));

            assertThat(client.post(EXECUTE, Day.TINY.request()).path("error").toString())
                    .contains(reply.getKey());
        }
    }

    @Test
    void sampleEventsSubmitPollAndExecute() throws Exception {
        String jobId = bodyOf(invoke("SubmitFunction", stack.sampleEvent("submit")))
                .required("jobId")
                .asText();
        stack.awaitExecution(jobId);
        JsonNode poll = json.readTree(stack.sampleEvent("status").toString().replace("j" + "0".repeat(32), jobId));

        assertThat(bodyOf(invoke("StatusFunction", poll)).path("solveSucceeded").asBoolean())
                .isTrue();
        assertThat(bodyOf(invoke("SubmitFunction", stack.sampleEvent("execute")))
                        .at("/results/4/value")
                        .asBoolean())
                .isTrue();
    }

    private JsonNode bodyOf(JsonNode reply) throws IOException {
        return json.readTree(Base64.getDecoder().decode(reply.required("body").asText()));
    }

    @Test
    void pathInAnotherLetterCaseStillSubmits() throws Exception {
        JsonNode reply = client.post((ApiClient.TASK + "/submitJob/").toLowerCase(Locale.ROOT), Day.TINY.request());

        assertPlanned(reply.required("jobId").asText(), Day.TINY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ApiClient.TASK + "/submitJob",
                EXECUTE,
                "/upload",
                "/upload/link",
                ApiClient.TASK + "/jobs/j00000000000000000000000000000000"
            })
    void nobodyGetsInWithoutAToken(String path) throws Exception {
        ApiClient stranger = new ApiClient(stack.api(), "");

        assertThat(stranger.post(path).at("/error/code").asInt()).isEqualTo(499);
        assertThat(stranger.post(path + "?token=wrong-token").at("/error/code").asInt())
                .isEqualTo(498);
    }

    @Test
    void pageAndItsTemplateNeedNoToken() throws Exception {
        ApiClient browser = new ApiClient(stack.api(), "");

        assertThat(new String(browser.download("/").body(), UTF_8))
                .containsIgnoringCase("<!doctype html>")
                .contains("milkrun");
        byte[] template = browser.download("/template.xlsx").body();
        assertThat(RequestFiles.read("template.xlsx", template)
                        .values()
                        .at("/orders/features")
                        .findValuesAsText("Address"))
                .as("addresses from the region")
                .hasSize(3);
        assertThat(browser.get("/arcgis/rest/info")
                        .at("/authInfo/isTokenBasedSecurity")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void pageUploadsASmallFileThroughTheApiAndOpensItsReport() throws Exception {
        byte[] file = Day.TINY.request().toString().getBytes(UTF_8);

        String jobId = json.readTree(client.send("POST", "/upload?name=day.json", "application/octet-stream", file)
                        .body())
                .required("jobId")
                .asText();

        assertPlanned(jobId, Day.TINY);
        HttpResponse<byte[]> report = new ApiClient(stack.api(), "")
                .download(ApiClient.TASK + "/jobs/" + jobId + "/files/report.html?token=" + LocalStack.TOKEN);
        assertThat(report.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
    }

    @Test
    void requestTooLargeForTheGatewayTravelsThroughTheBucket() throws Exception {
        byte[] file = (Day.TINY.request() + " ".repeat(Lambda.LARGEST_PAYLOAD)).getBytes(UTF_8);

        assertThat(client.send("POST", "/upload?name=day.json", "application/octet-stream", file)
                        .statusCode())
                .isEqualTo(413);
        assertPlanned(client.upload("day.json", file, 1), Day.TINY);
    }

    @Test
    void resultOverSixMegabytesComesFromTheBucket() throws Exception {
        Day roundTrips = new Day(330, 1, 1);
        String jobId = submit(roundTrips);
        assertPlanned(jobId, roundTrips);

        HttpResponse<byte[]> directions =
                client.download(ApiClient.TASK + "/jobs/" + jobId + "/results/out_directions?f=pjson&outSR=3857");

        assertThat(directions.body().length).isGreaterThan(Lambda.LARGEST_PAYLOAD);
        assertThat(directions.previousResponse().orElseThrow().statusCode()).isEqualTo(303);
        assertThat(json.readTree(directions.body()).path("paramName").asText()).isEqualTo("out_directions");
    }

    @Test
    void badRequestFailsWithItsCauseAndSetsOffNoAlarm() throws Exception {
        ObjectNode request = Day.TINY.request();
        request.remove("orders");

        String jobId = client.post(ApiClient.TASK + "/submitJob", request)
                .required("jobId")
                .asText();

        assertEnded(jobId, "esriJobFailed", "orders");
        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.SUCCEEDED);
        assertThat(logOf(jobId))
                .isNotEmpty()
                .noneMatch(line -> line.path("level").asText().equals("ERROR"));
    }

    @Test
    void clientSignsInPlansALastMileDayListsItAndDeletesIt() throws Exception {
        String task = ApiClient.TASK.replace("SolveVehicleRoutingProblem", "SolveLastMileDelivery");
        JsonNode granted = new ApiClient(stack.api(), "")
                .post("/sharing/rest/oauth2/token", json.createObjectNode().put("client_secret", LocalStack.TOKEN));
        client = new ApiClient(stack.api(), granted.required("access_token").asText());
        ObjectNode request = Day.TINY
                .request()
                .put("earliest_route_start_date", "2027-01-15")
                .put("earliest_route_start_time", "08:00:00");

        String jobId =
                client.post(task + "/submitJob", request).required("jobId").asText();
        stack.awaitExecution(jobId);

        assertThat(client.get(task + "/jobs/" + jobId + "/results/output_orders")
                        .findValuesAsText("Sequence"))
                .containsExactlyInAnyOrder("1", "2", "3", "4");
        assertThat(client.get("/jobs?limit=1").findValuesAsText("jobId")).containsExactly(jobId);
        assertThat(client.get("/health").path("status").asText()).isEqualTo("UP");
        assertThat(client.get("/openapi.json").path("paths").has("/jobs")).isTrue();
        assertThat(delete(jobId)).isEqualTo(204);
        assertThat(keys("jobs/")).noneMatch(key -> key.contains(jobId));
    }

    @Test
    void whatAWorkerWritesAfterItsJobIsDeletedIsClearedAway() throws Exception {
        CompletableFuture<String> submitted = new CompletableFuture<>();
        CompletableFuture<Call> deletion = faults.justBefore(
                call -> call.isWrite() && call.key().endsWith("/agenda.json"),
                () -> assertThat(delete(submitted.get())).isEqualTo(204));
        submitted.complete(submit(Day.TINY));
        String jobId = submitted.get();

        assertThat(stack.awaitExecution(jobId).status()).isEqualTo(ExecutionStatus.SUCCEEDED);
        assertThat(deletion).isCompleted();
        assertThat(keys("jobs/" + jobId)).isEmpty();

        put("jobs/" + jobId + "/left-by-a-stopped-execution", "");
        invoke(
                "SweepFunction",
                json.readTree(stack.sampleEvent("workflow-stopped").toString().replace("j" + "0".repeat(32), jobId)));
        assertThat(keys("jobs/" + jobId)).isEmpty();
    }

    private int delete(String jobId) throws Exception {
        return client.send("DELETE", "/jobs/" + jobId, "text/plain", new byte[0])
                .statusCode();
    }

    @Test
    void endOfAJobIsAnnouncedOnceAndItsFiguresAreLogged() throws Exception {
        List<JsonNode> events = new CopyOnWriteArrayList<>();
        faults.watch(new Endpoint.Watcher() {
            @Override
            public Optional<RawResponse> answer(Call call, RawRequest request) {
                if (call.need().action().equals("events:PutEvents")) {
                    events.add(parse(parse(new String(request.body(), UTF_8))
                            .at("/Entries/0/Detail")
                            .asText()));
                }
                return Optional.empty();
            }
        });
        faults.always(Faults.TWICE, Step.CLOSE);
        ObjectNode request = Day.TINY.request();
        request.withObject("/orders/features/0/attributes").put("DeliveryQuantities", 99);

        String jobId = client.post(ApiClient.TASK + "/submitJob", request)
                .required("jobId")
                .asText();
        stack.awaitExecution(jobId);

        assertThat(events)
                .filteredOn(event -> event.path("jobId").asText().equals(jobId))
                .map(JsonNode::toString)
                .containsExactly("{\"stack\":\"milkrun\",\"jobId\":\"" + jobId
                        + "\",\"holder\":\"first\",\"status\":\"succeeded\",\"solved\":true,\"ordersLeftOut\":1}");
        List<JsonNode> measured =
                logOf(jobId).stream().filter(line -> line.has("_aws")).toList();
        assertThat(measured)
                .allMatch(line -> line.path("holder").asText().equals("first"))
                .allMatch(line -> line.findValue("Dimensions")
                        .get(0)
                        .valueStream()
                        .allMatch(name -> line.path(name.asText()).isTextual()))
                .allMatch(line -> line.findValuesAsText("Name").stream()
                        .allMatch(name -> line.path(name).isNumber()))
                .flatMap(line -> line.findValuesAsText("Name"))
                .containsExactlyInAnyOrder("StepTime", "Cost", "QueueTime", "RunTime", "OrdersLeftOut");
    }

    private List<JsonNode> logOf(String jobId) throws IOException {
        return Files.readAllLines(stack.runtime().log()).stream()
                .filter(line -> line.startsWith("{") && line.contains("\"jobId\":\"" + jobId))
                .map(this::parse)
                .toList();
    }

    private JsonNode parse(String text) {
        try {
            return json.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
