package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A job as release 0.1.0 left it in its second round, with every object that a job stores: the request, its status, the
 * prepared request, the execution plan, matrix blocks, round states and drafts. The files must never be written again.
 */
class StoredJobTest {
    private static final int ORDERS = 16;
    private static final double COST = 402;

    private final JobStore store = new MemoryJobStore();
    private final JobId job = JobId.derivedFrom("frozen");
    private final Clock clock = Clock.systemUTC();
    private final Steps steps = new Steps(store, RegionShelf.empty(), Capacity.distributed(1, 2, 4, 200), clock);

    @BeforeEach
    void restoreTheJob() throws IOException, URISyntaxException {
        Path folder = Path.of(getClass().getResource("job-format-1").toURI());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                store.write(job.prefix() + name, Content.of(Files.readAllBytes(file)));
            }
        }
    }

    @Test
    void itsStepsGoOnFromItsDrafts() throws IOException {
        steps.optimise(job, 1, 1, clock.instant());
        assertThat(steps.nextRound(job, 2).finished()).isTrue();
        steps.render(job);

        assertPlanIsThatOfTheDrafts();
    }

    @Test
    void itsRequestIsReadAgainAfterACrash() throws IOException {
        steps.execute(job, clock.instant());

        assertPlanIsThatOfTheDrafts();
    }

    private void assertPlanIsThatOfTheDrafts() throws IOException {
        assertThat(new Ledger(store, clock).status(job).orElseThrow().state()).isEqualTo(JobStatus.State.SUCCEEDED);
        JsonNode result = Requests.JSON.readTree(
                store.bytes(job.fileKey(JobStatus.RESULT)).orElseThrow());
        assertThat(total(result, "OrderCount")).isEqualTo(ORDERS);
        assertThat(total(result, "TotalCost")).isEqualTo(COST);
    }

    private static double total(JsonNode result, String field) {
        return result.get("out_routes").findValues(field).stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }
}
