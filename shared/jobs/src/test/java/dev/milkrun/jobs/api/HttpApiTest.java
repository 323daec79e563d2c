package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Requests;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpApiTest extends OnTheApi {
    private static final String SUBMIT = Paths.SOLVE + "/submitJob";
    private static final String EXECUTE = Paths.EDIT + "/execute";
    private static final String NO_JOB = Paths.JOBS + "j00000000000000000000000000000000";

    @Test
    void aJobIsSubmittedPolledAndReadThroughItsLinks() {
        String job = submit(Requests.day(3));
        assertThat(get(job).get("jobStatus").asText()).isEqualTo("esriJobSubmitted");
        assertThat(get(job).has("results")).isFalse();
        assertThat(errorOf(get(job + "/results/out_stops"))).contains("400", "esriJobSubmitted");

        workflow.runQueued();

        JsonNode status = get(job);
        assertThat(status.get("jobStatus").asText()).isEqualTo("esriJobSucceeded");
        for (JsonNode link : status.findValues("paramUrl")) {
            assertThat(link.asText())
                    .endsWith("/"
                            + get(job + "/" + link.asText()).get("paramName").asText());
        }
        assertThat(get(job + "/results/out_stops").findValuesAsText("Name")).contains("Order 1", "Order 3");
        assertThat(get(job + "/results")).hasSize(10);
        assertThat(get(job + "/inputs").findValuesAsText("Name")).contains("Depot", "Van 0");
    }

    @Test
    void pathsMatchInAnyCaseAndWithSpareSlashes() {
        String job = submit(Requests.day(1));

        assertThat(get("/" + job.toUpperCase(Locale.ROOT) + "/").has("jobStatus"))
                .isTrue();
    }

    @Test
    void aCancelledJobKeepsItsInputsAndCannotBeCancelledAgain() {
        String job = submit(Requests.day(1));

        assertThat(get(job + "/cancel").get("jobStatus").asText()).isEqualTo("esriJobCancelling");
        workflow.runQueued();

        assertThat(get(job).get("jobStatus").asText()).isEqualTo("esriJobCancelled");
        assertThat(get(job + "/inputs/depots").findValuesAsText("Name")).containsExactly("Depot");
        assertThat(errorOf(get(job + "/cancel"))).contains("already ended");
    }

    @Test
    void aMalformedTableIsAcceptedAndFailsItsJob() {
        String job = submit(Requests.day(1).put("orders", "[".repeat(100_000)));
        workflow.runQueued();

        assertThat(get(job).get("jobStatus").asText()).isEqualTo("esriJobFailed");
        assertThat(get(job).get("messages").toString()).contains("esriJobMessageTypeError", "orders");
        assertThat(json(send("GET", job, "returnMessages=false", Map.of(), "")).has("messages"))
                .isFalse();
    }

    @Test
    void anInvalidFieldSucceedsAsAJobAndFailsAsASolve() {
        ObjectNode request = Requests.day(1);
        request.withObject("/routes/features/0/attributes").put("StartDepotName", "Harbour");
        String job = submit(request);
        workflow.runQueued();

        assertThat(get(job).get("messages").toString()).contains("030092", "Harbour");
        assertThat(get(job + "/results/solve_succeeded").get("value").asBoolean(true))
                .isFalse();
    }

    @Test
    void theSynchronousToolAnswersAtOnceUpToItsLimit() {
        assertThat(post(EXECUTE, Requests.day(3)).at("/results/4/value").asBoolean())
                .isTrue();
        assertThat(errorOf(post(EXECUTE, Requests.day(201)))).contains("400", "030096");
    }

    @Test
    void aFileOutputFormatLinksToAZipOfTheOutputs() throws IOException {
        String job = submit(Requests.day(2).put("output_format", "JSON File"));
        workflow.runQueued();

        String url = get(job + "/results/out_result_file").at("/value/url").asText();
        byte[] zip =
                send("GET", url.substring(ORIGIN.length()), "", Map.of(), "").body();

        assertThat(new ZipInputStream(new ByteArrayInputStream(zip))
                        .getNextEntry()
                        .getName())
                .endsWith(".json");
    }

    @Test
    void anUploadedFileIsPlannedAndOnlyItsListedFilesCanBeFetched() {
        ApiResponse upload = send(
                "POST",
                "/upload",
                "name=day.json&time_limit=0.1",
                Map.of(),
                Requests.day(3).toString());
        String job = Paths.JOBS + json(upload).get("jobId").asText();
        workflow.runQueued();

        assertThat(send("GET", job + "/files/stops.csv", "", Map.of(), "").headers())
                .containsEntry("Content-Disposition", "attachment; filename=\"stops.csv\"");
        assertThat(send("GET", job + "/files/report.html", "", Map.of(), "").contentType())
                .startsWith("text/html");
        assertThat(errorOf(get(job + "/files/..%2Fstatus.json"))).contains("404");
    }

    @Test
    void aLargeUploadGoesStraightToTheStoreAndIsThenSubmittedByItsId() {
        JsonNode link = get("/upload/link");
        JobId job = new JobId(link.get("jobId").asText());
        store.write(LinkingStore.keyOf(link.get("url").asText()), Requests.file(Requests.day(2)));

        send("POST", "/upload", "name=day.json&jobId=" + job, Map.of(), "");
        workflow.runQueued();

        assertThat(get(Paths.JOBS + job).get("solveSucceeded").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "submitJob",
                "jobs/j0",
                "jobs/j0/cancel",
                "jobs/j0/results",
                "jobs/j0/results/out_stops",
                "jobs/j0/inputs/orders",
                "jobs/j0/files/report.html",
                ""
            })
    void everyResourceOfTheToolNeedsTheToken(String resource) {
        api = new HttpApi(jobs, Tokens.anyOf(() -> List.of("secret")), ApiLimits.LOCAL, clock);
        String path = Paths.SOLVE + "/" + resource;

        assertThat(codeOf(send("GET", path, "", Map.of(), ""))).isEqualTo(499);
        assertThat(codeOf(send("GET", path, "token=secre", Map.of(), ""))).isEqualTo(498);
    }

    @Test
    void aTokenComesFourWaysAndCanBeRotatedOut() {
        List<String> valid = new ArrayList<>(List.of("old", "new"));
        api = new HttpApi(jobs, Tokens.anyOf(() -> valid), ApiLimits.LOCAL, clock);

        assertThat(List.of(
                        send("GET", Paths.SOLVE, "token=old", Map.of(), ""),
                        send("POST", Paths.SOLVE, "", Map.of(), "token=new"),
                        send("GET", Paths.SOLVE, "", Map.of("x-esri-authorization", "Bearer old"), ""),
                        send("GET", Paths.SOLVE, "", Map.of("Authorization", "bearer new"), "")))
                .allMatch(reply -> json(reply).has("parameters"));
        valid.clear();
        assertThat(codeOf(send("GET", Paths.SOLVE, "token=old", Map.of(), ""))).isEqualTo(498);
        assertThat(codeOf(send("POST", "/upload", "", Map.of(), "{}"))).isEqualTo(499);
        assertThat(codeOf(send("POST", EXECUTE, "", Map.of(), ""))).isEqualTo(499);
        assertThat(get("/arcgis/rest/info").at("/authInfo/isTokenBasedSecurity").asBoolean())
                .isTrue();
        assertThat(send("GET", "/", "", Map.of(), "").contentType()).startsWith("text/html");
    }

    @Test
    void submissionsOverTheRateAreRefusedUntilTimePassesButPollsAreNot() {
        api = new HttpApi(jobs, Tokens.notRequired(), new ApiLimits(1 << 20, 1 << 20, 2), clock);
        String job = submit(Requests.day(1));
        submit(Requests.day(1));

        assertThat(send("POST", SUBMIT, "", Map.of(), "").status()).isEqualTo(429);
        assertThat(get(job).has("jobStatus")).isTrue();
        clock.advance(Duration.ofSeconds(30));
        assertThat(post(SUBMIT, Requests.day(1)).has("jobId")).isTrue();
    }

    @Test
    void aBodyOverTheLimitIsRefusedWithTheLimit() {
        api = new HttpApi(jobs, Tokens.notRequired(), new ApiLimits(1 << 20, 1 << 20, 2), clock);

        ApiResponse reply = send("POST", SUBMIT, "", Map.of(), "x".repeat((1 << 20) + 1));

        assertThat(reply.status()).isEqualTo(413);
        assertThat(errorOf(json(reply))).contains("limit of 1 MB");
    }

    @Test
    void aReplyIsCompressedIfAskedAndRedirectedIfStillTooLarge() throws IOException {
        byte[] plain = send("GET", Paths.SOLVE, "f=json", Map.of(), "").body();
        api = new HttpApi(jobs, Tokens.notRequired(), new ApiLimits(1 << 20, plain.length - 1, 2), clock);

        ApiResponse zipped = send("GET", Paths.SOLVE, "f=json", Map.of("Accept-Encoding", "br, gzip"), "");
        ApiResponse redirect = send("GET", Paths.SOLVE, "f=json", Map.of("Accept-Encoding", "gzip;q=0"), "");

        assertThat(new GZIPInputStream(new ByteArrayInputStream(zipped.body()))).hasBinaryContent(plain);
        assertThat(redirect.status()).isEqualTo(303);
        assertThat(store.bytes(LinkingStore.keyOf(redirect.headers().get("Location"))))
                .contains(plain);
    }

    @Test
    void browsersMayCallAcrossOriginsWithTheTokenHeader() {
        assertThat(send("OPTIONS", SUBMIT, "", Map.of(), "").headers().get("Access-Control-Allow-Headers"))
                .contains("X-Esri-Authorization");
        assertThat(send("GET", NO_JOB, "", Map.of(), "").headers()).containsEntry("Access-Control-Allow-Origin", "*");
    }

    @Test
    void errorsComeFirstInTheBodyOfA200() {
        ApiResponse unknownJob = send("GET", NO_JOB, "f=pjson", Map.of(), "");

        assertThat(unknownJob.status()).isEqualTo(200);
        assertThat(unknownJob.body()).asString(UTF_8).startsWith("{\"error\":{\"code\":400,");
        assertThat(codeOf(send("GET", "/arcgis/rest/services/Nothing", "", Map.of(), "")))
                .isEqualTo(404);
    }

    @Test
    void thePortalPointsAtTheServicesByTheNameThatTheClientUsed() {
        JsonNode portal = get("/sharing/rest/portals/self");
        JsonNode services = portal.get("helperServices");

        assertThat(portal.get("portalName").asText()).isEqualTo("milkrun");
        assertThat(services.at("/asyncVRP/url").asText()).isEqualTo(ORIGIN + Paths.SOLVE);
        assertThat(get(services.at("/routingUtilities/url").asText().substring(ORIGIN.length())
                                + "/GetTravelModes/execute")
                        .findValuesAsText("Name"))
                .contains("Driving Time");
    }

    @Test
    void messagesAreNeverEmptyAndOnlyGrow() {
        String job = submit(Requests.day(1));
        assertThat(get(job).findValuesAsText("description")).containsExactly("Submitted.");

        workflow.runQueued();

        assertThat(get(job).findValuesAsText("description"))
                .containsExactly("Submitted.", "Executing...", "Succeeded.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"route", "odCostMatrix"})
    void servicesThatAreNotServedGiveTheirTravelModesAndNothingElse(String service) {
        String layer = get("/sharing/rest/portals/self")
                .at("/helperServices/" + service + "/url")
                .asText()
                .substring(ORIGIN.length());

        JsonNode modes = get(layer + "/retrieveTravelModes");

        assertThat(modes.get("supportedTravelModes").findValuesAsText("id"))
                .contains(modes.get("defaultTravelMode").asText());
        assertThat(List.of(get(layer), get(layer + "/solve")))
                .allSatisfy(reply -> assertThat(errorOf(reply)).contains("is not served"));
    }

    @Test
    void aPortalGivesItsVersionAsTextAndAServerAsANumber() {
        assertThat(get("/sharing/rest").get("currentVersion").textValue()).isEqualTo("11.3");
        assertThat(get("/arcgis/rest/info").get("currentVersion").doubleValue()).isEqualTo(11.3);
    }

    private String submit(ObjectNode request) {
        return Paths.JOBS + post(SUBMIT, request).get("jobId").asText();
    }
}
