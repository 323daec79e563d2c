package dev.milkrun.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Requests;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.queue.JobQueue;
import dev.milkrun.jobs.queue.QueueLimits;
import dev.milkrun.jobs.steps.LocalWorkflow;
import dev.milkrun.jobs.steps.RegionShelf;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The queue as a client of {@code serve} sees it. */
class WaitingTest extends OnTheApi {
    @Test
    @Timeout(60)
    void aJobBehindALongOneIsWaitingAndRunsOnceThatIsDeleted() throws InterruptedException {
        try (LocalWorkflow oneAtATime = new LocalWorkflow(store, RegionShelf.empty(), 1, 1, Clock.systemUTC())) {
            api = new HttpApi(new Jobs(store, oneAtATime, clock), Tokens.notRequired(), ApiLimits.LOCAL, clock);
            String lasting = submit(Requests.day(40, "time_limit_seconds", 3_000));
            String next = submit(Requests.day(1));
            assertThat(statusOf(next)).isEqualTo("esriJobWaiting");

            send("DELETE", "/jobs/" + lasting, "", Map.of(), "");
            while (!statusOf(next).equals("esriJobSucceeded")) {
                Thread.sleep(10);
            }

            assertThat(store.keys("jobs/" + lasting, "", 9)).isEmpty();
        }
    }

    @Test
    void aHolderWithTooManyWaitingIsRefusedAndNothingIsStored() {
        JobQueue queue = new JobQueue(store, new Ledger(store, clock), new QueueLimits(1, 1, 1), clock);
        Workflow queued = new Workflow() {
            @Override
            public void start(JobId job) {
                queue.join(job);
            }

            @Override
            public void runNow(JobId job) {}

            @Override
            public boolean isRunning(JobId job) {
                return queue.has(job);
            }

            @Override
            public void requireRoom(String holder) {
                queue.requireRoom(holder);
            }
        };
        api = new HttpApi(new Jobs(store, queued, clock), Tokens.notRequired(), ApiLimits.LOCAL, clock);
        submit(Requests.day(1));
        submit(Requests.day(1));
        List<String> before = store.keys("", "", 99);

        ApiResponse refusal = send("POST", Paths.SOLVE + "/submitJob", "", Map.of(), "");

        assertThat(refusal.status()).isEqualTo(429);
        assertThat(errorOf(json(refusal))).contains("1 job waiting");
        assertThat(store.keys("", "", 99)).isEqualTo(before);
    }

    private String submit(ObjectNode request) {
        return post(Paths.SOLVE + "/submitJob", request).get("jobId").asText();
    }

    private String statusOf(String job) {
        return get(Paths.JOBS + job).get("jobStatus").asText();
    }
}
