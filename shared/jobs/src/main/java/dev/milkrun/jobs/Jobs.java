package dev.milkrun.jobs;

import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.model.Message;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a client can do with jobs. None of it touches a region, so it is quick from cold. */
public final class Jobs {
    /** Whoever uses a service that has no token, or only one with no name. */
    public static final String DEFAULT_HOLDER = "default";

    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    /** After this long without news, the workflow is asked whether it still has the job. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    private final JobStore store;
    private final Workflow workflow;
    private final Clock clock;
    private final Ledger ledger;
    private final JobIndex index;

    public Jobs(JobStore store, Workflow workflow, Clock clock) {
        this.store = store;
        this.workflow = workflow;
        this.clock = clock;
        this.ledger = new Ledger(store, clock);
        this.index = new JobIndex(store);
    }

    /**
     * Stores a request and starts its job. Repeating a call, even one that died midway, makes no second job.
     *
     * @param fileName tells the request's format: JSON, a zip or a workbook
     */
    public void submit(JobId job, String fileName, Content request) {
        submit(job, Submission.of(fileName), request, null);
    }

    /** The same, for a holder who can then {@linkplain #list list} the job. */
    public void submit(JobId job, Submission submission, Content request, @Nullable String holder) {
        requireRoom(job, holder);
        store.write(job.requestKey(), request);
        start(job, submission, holder);
    }

    /** Starts a job whose request is already at its {@linkplain JobId#requestKey() key}. */
    public void submitStored(JobId job, Submission submission) {
        submitStored(job, submission, null);
    }

    public void submitStored(JobId job, Submission submission, @Nullable String holder) {
        requireRoom(job, holder);
        start(job, submission, holder);
    }

    private void requireRoom(JobId job, @Nullable String holder) {
        if (holder != null && ledger.status(job).isEmpty()) {
            workflow.requireRoom(holder);
        }
    }

    private void start(JobId job, Submission submission, @Nullable String holder) {
        if (!open(job, submission, holder).state().isFinal()) {
            workflow.start(job);
        }
    }

    private JobStatus open(JobId job, Submission submission, @Nullable String holder) {
        ledger.open(job, submission, holder);
        JobStatus status = ledger.status(job).orElseThrow();
        LogContext.job(job, status);
        LOG.info("Submitted");
        if (status.holder() != null) {
            index.add(status.holder(), job, status.submitted());
        }
        return status;
    }

    /** Runs a job of the synchronous tool to its end. */
    public JobStatus execute(JobId job, String fileName, Content request) {
        return execute(job, fileName, request, null);
    }

    public JobStatus execute(JobId job, String fileName, Content request, @Nullable String holder) {
        return execute(job, Submission.of(fileName), request, holder);
    }

    public JobStatus execute(JobId job, Submission submission, Content request, @Nullable String holder) {
        store.write(job.requestKey(), request);
        open(job, submission, holder);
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
        boolean waited = ledger.status(job).filter(JobStatus::waitsItsTurn).isPresent();
        boolean ended = ledger.end(job, State.CANCELLED, List.of(Message.info("Cancelled.")));
        if (waited) {
            workflow.cancelled(job);
        }
        return ended;
    }

    /**
     * A page of a holder's jobs. It is short of those that have just expired.
     *
     * @param after the page before's {@link JobPage#next()}, or empty for the first
     */
    public JobPage list(String holder, String after, int size) {
        List<JobIndex.Entry> entries = index.entries(holder, after, size + 1);
        List<JobPage.Item> items = entries.parallelStream()
                .limit(size)
                .flatMap(entry -> listed(entry.job()).stream())
                .toList();
        return new JobPage(items, entries.size() > size ? entries.get(size - 1).cursor() : null);
    }

    /** One damaged job does not hide the others. */
    private Optional<JobPage.Item> listed(JobId job) {
        try {
            return ledger.status(job).map(status -> new JobPage.Item(job, status));
        } catch (StoredFormatException unreadable) {
            return Optional.empty();
        }
    }

    /** Cancels the job if it has not ended, and deletes its request, its results and its status. */
    public void delete(JobId job) {
        Optional<JobStatus> status = ledger.status(job);
        cancel(job);
        store.deleteAll(job.prefix());
        // A worker that ended during the first pass still saw a status, and so left its last writes behind.
        ledger.clearIfDeleted(job);
        status.ifPresent(deleted ->
                index.remove(Objects.requireNonNullElse(deleted.holder(), DEFAULT_HOLDER), job, deleted.submitted()));
    }

    /** Lists a job that has no holder among those of the default one. */
    public void adopt(JobId job, JobStatus status) {
        if (status.holder() == null) {
            index.add(DEFAULT_HOLDER, job, status.submitted());
        }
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
