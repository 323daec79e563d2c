package dev.milkrun.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.JobStatus.Progress;
import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.model.Message;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class JobsTest {
    private final JobStore store = new MemoryJobStore();
    private final TestClock clock = new TestClock();
    private final HandWorkflow workflow = new HandWorkflow(store, clock);
    private final Jobs jobs = new Jobs(store, workflow, clock);
    private final Ledger ledger = new Ledger(store, clock);

    @Test
    void anUploadAnnouncedAgainAfterItsJobEndedStartsNothing() {
        JobId job = submit(JobId.derivedFrom("inbox/day.json#1"));
        workflow.runQueued();
        JobStatus finished = status(job);

        submit(JobId.derivedFrom("inbox/day.json#1"));

        assertThat(workflow.isRunning(job)).isFalse();
        assertThat(status(job)).isEqualTo(finished);
    }

    @Test
    void aSubmissionThatDiedBeforeStartingIsStartedByItsRepeat() {
        JobId job = submit(JobId.random());
        workflow.loseQueued();

        submit(job);

        assertThat(workflow.isRunning(job)).isTrue();
    }

    @Test
    void aSilentJobIsEndedOnlyIfItsWorkflowHasLostIt() {
        JobId job = submit(JobId.random());
        clock.advance(Duration.ofHours(1));
        assertThat(status(job).state()).isEqualTo(State.SUBMITTED);

        workflow.loseQueued();

        assertThat(status(job).state()).isEqualTo(State.FAILED);
        assertThat(status(job).messages()).containsExactly(Failure.STOPPED.message());
    }

    @Test
    void ofACancelAndAFinishThatRaceExactlyOneWins() {
        for (int race = 0; race < 200; race++) {
            JobId job = JobId.random();
            jobs.submit(job, "day.json", Content.of(new byte[1]));
            CompletableFuture<Boolean> cancelled = CompletableFuture.supplyAsync(() -> jobs.cancel(job));
            boolean finished = ledger.succeed(job, true, List.of(), List.of());

            assertThat(cancelled.join()).isNotEqualTo(finished);
            assertThat(status(job).state()).isEqualTo(finished ? State.SUCCEEDED : State.CANCELLED);
        }
    }

    @Test
    void aStepRunTwiceNeitherRepeatsItsMessagesNorMovesTheBarBack() {
        JobId job = submit(JobId.random());
        List<Message> warnings = List.of(Message.warning("Far from a street."));
        ledger.tell(job, warnings);
        ledger.advance(job, new Progress("Searching", 40));

        ledger.tell(job, warnings);
        ledger.advance(job, new Progress("Reading", 0));

        assertThat(status(job).messages()).isEqualTo(warnings);
        assertThat(status(job).progress()).isEqualTo(new Progress("Searching", 40));
    }

    private JobId submit(JobId job) {
        jobs.submit(job, "day.json", Requests.file(Requests.day(2)));
        return job;
    }

    private JobStatus status(JobId job) {
        return jobs.status(job).orElseThrow();
    }
}
