package dev.milkrun.jobs;

import dev.milkrun.jobs.JobStatus.Progress;
import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.jobs.store.Backoff;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredJson;
import dev.milkrun.jobs.store.Tagged;
import dev.milkrun.model.Message;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The only writer of statuses. A status is one object, changed by compare-and-swap and never once it is final, so of a
 * cancel and a finish that race exactly one wins. Each change returns whether the job was still open to it.
 */
public final class Ledger {
    private final JobStore store;
    private final Clock clock;

    public Ledger(JobStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public boolean open(JobId job, Submission submission) {
        return open(job, submission, null);
    }

    boolean open(JobId job, Submission submission, @Nullable String holder) {
        JobStatus status = JobStatus.submitted(submission, holder, clock.instant());
        return store.create(key(job), StoredJson.of(status).toBytes());
    }

    public Optional<JobStatus> status(JobId job) {
        return store.read(key(job)).map(stored -> parse(job, stored));
    }

    /** False once the job has ended or been cancelled: what workers poll. */
    public boolean isOpen(JobId job) {
        return status(job).filter(status -> !status.state().isFinal()).isPresent();
    }

    /** Says that the job waits its turn, unless it has started meanwhile. */
    public boolean holdBack(JobId job) {
        return change(job, status -> status.heldBack(clock.instant()));
    }

    public boolean advance(JobId job, Progress progress) {
        return change(job, status -> status.executing(progress, clock.instant()));
    }

    public boolean tell(JobId job, List<Message> messages) {
        return change(job, status -> status.told(messages, clock.instant()));
    }

    public boolean succeed(JobId job, boolean solved, List<Message> messages, List<String> files) {
        return change(job, status -> status.succeeded(solved, messages, files, clock.instant()));
    }

    public boolean end(JobId job, State state, List<Message> messages) {
        return change(job, status -> status.ended(state, messages, clock.instant()));
    }

    public boolean end(JobId job, Failure failure) {
        return end(job, failure.state(), List.of(failure.message()));
    }

    /** A worker may write a little more after its job is deleted, so a workflow calls this when it ends. */
    public void clearIfDeleted(JobId job) {
        if (store.read(key(job)).isEmpty()) {
            store.deleteAll(job.prefix());
        }
    }

    private boolean change(JobId job, UnaryOperator<JobStatus> change) {
        for (Backoff backoff = new Backoff(key(job)); ; backoff.pause()) {
            Optional<Tagged> stored = store.read(key(job));
            if (stored.isEmpty()) {
                return false;
            }
            JobStatus status = parse(job, stored.get());
            if (status.state().isFinal()) {
                return false;
            }
            byte[] changed = StoredJson.of(change.apply(status)).toBytes();
            if (store.swap(key(job), stored.get().tag(), changed)) {
                return true;
            }
        }
    }

    private static JobStatus parse(JobId job, Tagged stored) {
        return StoredJson.read(key(job), new ByteArrayInputStream(stored.bytes()), JobStatus.class);
    }

    private static String key(JobId job) {
        return job.prefix() + "status.json";
    }
}
