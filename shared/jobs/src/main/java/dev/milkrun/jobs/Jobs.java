package dev.milkrun.jobs;

import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.model.Message;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a client can do with jobs. None of it touches a region, so it is quick from cold. */
public final class Jobs {
    /** After this long without news, the workflow is asked whether it still has the job. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    private final JobStore store;
    private final Workflow workflow;
    private final Clock clock;
    private final Ledger ledger;

    public Jobs(JobStore store, Workflow workflow, Clock clock) {
        this.store = store;
        this.workflow = workflow;
        this.clock = clock;
        this.ledger = new Ledger(store, clock);
    }

    /**
     * Stores a request and starts its job. Repeating a call, even one that died midway, makes no second job.
     *
     * @param fileName tells the request's format: JSON, a zip or a workbook
     */
    public void submit(JobId job, String fileName, Content request) {
        store.write(job.requestKey(), request);
        submitStored(job, Submission.of(fileName));
    }

    /** Starts a job whose request is already at its {@linkplain JobId#requestKey() key}. */
    public void submitStored(JobId job, Submission submission) {
        if (ledger.open(job, submission) || ledger.isOpen(job)) {
            workflow.start(job);
        }
    }

    /** Runs a job of the synchronous tool to its end. */
    public JobStatus execute(JobId job, String fileName, Content request) {
        store.write(job.requestKey(), request);
        ledger.open(job, Submission.of(fileName));
        try {
            workflow.runNow(job);
        } finally {
            ledger.end(job, Failure.STOPPED);
        }
        return ledger.status(job).orElseThrow();
    }

    /** The job's status. One that its workflow has lost is ended here, so that no client polls for ever. */
    public Optional<JobStatus> status(JobId job) {
        Optional<JobStatus> status = ledger.status(job);
        if (status.filter(this::isSilent).isPresent() && !workflow.isRunning(job)) {
            ledger.end(job, Failure.STOPPED);
            return ledger.status(job);
        }
        return status;
    }

    private boolean isSilent(JobStatus status) {
        return !status.state().isFinal() && status.updated().plus(SILENCE).isBefore(clock.instant());
    }

    /** Ends the job at once; its workers notice within seconds. False if it had already ended. */
    public boolean cancel(JobId job) {
        return ledger.end(job, State.CANCELLED, List.of(Message.info("Cancelled.")));
    }

    /** One of the {@linkplain JobStatus#files() files} of a job that has succeeded. */
    public Optional<InputStream> openFile(JobId job, String name) {
        return store.open(job.fileKey(name));
    }

    /** The store that holds them. */
    public JobStore store() {
        return store;
    }
}
