package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.ClaimedPlan;
import dev.milkrun.esri.Request;
import dev.milkrun.jobs.HandWorkflow;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.model.Travel;
import dev.milkrun.model.check.PlanChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierJobTest {
    private final JobStore store = new MemoryJobStore();
    private final Clock clock = Clock.systemUTC();
    private final Ledger ledger = new Ledger(store, clock);
    private final Jobs jobs = new Jobs(store, new HandWorkflow(store, clock), clock);

    private JobId run(ObjectNode request, String holder) {
        JobId job = JobId.random();
        jobs.submit(job, Submission.of("day.json"), Requests.file(request), holder);
        new Steps(store, RegionShelf.empty(), Capacity.inProcess(1), clock).run(job);
        return job;
    }

    private static ObjectNode day() {
        return Requests.day(20, "iterations", 300).put("default_date", "2027-01-15");
    }

    private byte[] result(JobId job) {
        return store.bytes(job.fileKey(JobStatus.RESULT)).orElseThrow();
    }

    @Test
    void aDayIsReplannedFromAJobAndChecked(@TempDir Path folder) throws IOException {
        JobId morning = run(day(), "north");
        ObjectNode later = day().put("from_job", morning.value()).put("now", "08:30");
        JsonNode first = Requests.JSON.readTree(result(morning)).at("/out_stops/features/1/attributes");
        for (JsonNode order : later.at("/orders/features").findValues("attributes")) {
            if (order.get("Name").equals(first.get("Name"))) {
                ((ObjectNode) order).put("ActualDepartTime", "08:30");
            }
        }

        Path result = Files.write(folder.resolve("result.json"), result(run(later, "north")));

        ClaimedPlan claimed =
                ClaimedPlan.read(Request.read("day.json", Requests.JSON.writeValueAsBytes(later)), result);
        assertThat(claimed.plan().itineraries().get(0).stops().get(1).departure())
                .isEqualTo("2027-01-15T08:30:00Z");
        assertThat(PlanChecker.of(claimed.problem())
                        .forgivingRounding()
                        .withTravel(Travel.given(claimed.problem(), claimed.matrix()))
                        .check(claimed.plan(), claimed.totals()))
                .isEmpty();
    }

    @Test
    void anotherHoldersJobIsRefusedLikeOneThatDoesNotExist() {
        JobId theirs = run(day(), "north");

        JobStatus refused = ledger.status(run(day().put("from_job", theirs.value()), "south"))
                .orElseThrow();
        JobStatus missing = ledger.status(run(day().put("from_job", "../" + theirs.value()), "south"))
                .orElseThrow();

        assertThat(refused.state()).isEqualTo(JobStatus.State.FAILED);
        assertThat(refused.messages())
                .isEqualTo(missing.messages())
                .anyMatch(message -> message.text().contains("from_job"));
    }

    @Test
    void nowNeedsAnEarlierPlan() {
        assertThat(ledger.status(run(day().put("now", "09:00"), "north"))
                        .orElseThrow()
                        .messages())
                .anyMatch(message -> message.text().contains("Give from_job"));
    }
}
