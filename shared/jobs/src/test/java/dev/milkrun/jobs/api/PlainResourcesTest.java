package dev.milkrun.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.Requests;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainResourcesTest extends OnTheApi {
    @BeforeEach
    void requireTokens() {
        Map<String, List<String>> holders = Map.of("north", List.of("n", "n2"), "south", List.of("s"));
        api = new HttpApi(jobs, Tokens.byHolder(() -> holders), ApiLimits.LOCAL, clock);
    }

    @Test
    void aJobGoesFromUploadToItsFilesInPlainWords() {
        String job = upload("n");
        assertThat(json(as("n", "GET", job)).get("status").asText()).isEqualTo("waiting");
        assertThat(as("n", "GET", job + "/files/result.json").status()).isEqualTo(409);

        workflow.runQueued();

        JsonNode status = json(as("n", "GET", job));
        assertThat(status.get("status").asText()).isEqualTo("succeeded");
        assertThat(status.get("solved").asBoolean()).isTrue();
        assertThat(status.get("files"))
                .isNotEmpty()
                .allMatch(
                        file -> as("n", "GET", job + "/files/" + file.asText()).status() == 200);
        assertThat(as("n", "GET", job + "/files/status.json").status()).isEqualTo(404);
        assertThat(as("n", "POST", job + "/cancel").status()).isEqualTo(409);
    }

    @Test
    void theListHoldsTheCallersOwnJobsNewestFirstInPages() {
        List<String> own = new ArrayList<>();
        for (int count = 0; count < 5; count++) {
            own.add(0, upload(count % 2 == 0 ? "n" : "n2").replace("/jobs/", ""));
            upload("s");
        }

        JsonNode first = list("limit=3");
        upload("n");
        JsonNode second = list("limit=3&after=" + first.get("next").asText());

        assertThat(first.findValuesAsText("jobId")).isEqualTo(own.subList(0, 3));
        assertThat(second.findValuesAsText("jobId")).isEqualTo(own.subList(3, 5));
        assertThat(second.has("next")).isFalse();
    }

    @Test
    void anotherHoldersJobCannotBeSeenCancelledOrDeleted() {
        String job = upload("n");

        assertThat(List.of(as("s", "GET", job), as("s", "POST", job + "/cancel"), as("s", "DELETE", job)))
                .allMatch(reply -> reply.status() == 404);
        assertThat(json(as("n", "POST", job + "/cancel")).get("status").asText())
                .isEqualTo("cancelled");
    }

    @Test
    void deletingLeavesNothingOfAFinishedOrAWaitingJob() {
        String finished = upload("n");
        workflow.runQueued();
        api = new HttpApi(
                jobs, Tokens.byHolder(() -> Map.of("north", List.of("n"))), new ApiLimits(1 << 20, 999, 9), clock);
        assertThat(as("n", "GET", finished + "/files/result.json").status()).isEqualTo(303);
        String waiting = upload("n");

        assertThat(as("n", "DELETE", finished).status()).isEqualTo(204);
        assertThat(as("n", "DELETE", waiting).status()).isEqualTo(204);
        workflow.runQueued();

        assertThat(store.keys("", "", 100)).isEmpty();
        assertThat(as("n", "DELETE", finished).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /health, '', 200",
        "GET, /openapi.json, '', 200",
        "GET, /jobs, '', 401",
        "GET, /jobs, token=wrong, 401",
        "POST, /upload, '', 401",
        "POST, /upload, token=n, 400",
        "GET, /jobs, token=n&limit=0, 400",
        "GET, /jobs, token=n&limit=101, 400",
        "GET, /jobs, token=n&after=../, 400",
        "GET, /jobs/nonsense, token=n, 404",
        "GET, /nothing, token=n, 404",
        "PUT, /jobs, token=n, 405",
        "GET, /arcgis/nothing, token=n, 200"
    })
    void ourOwnRoutesUseRealStatuses(String method, String path, String query, int status) {
        assertThat(send(method, path, query, Map.of(), "").status()).isEqualTo(status);
    }

    private String upload(String token) {
        clock.advance(Duration.ofSeconds(1));
        return "/jobs/"
                + json(send(
                                "POST",
                                "/upload",
                                "token=" + token,
                                Map.of(),
                                Requests.day(2).toString()))
                        .get("jobId")
                        .asText();
    }

    private JsonNode list(String query) {
        return json(send("GET", "/jobs", "token=n&" + query, Map.of(), ""));
    }

    private ApiResponse as(String token, String method, String path) {
        return send(method, path, "", Map.of("Authorization", "Bearer " + token), "");
    }
}
