package dev.milkrun.functions;

import dev.milkrun.functions.mailbox.Outbox;
import dev.milkrun.functions.watch.Announcer;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.LogContext;
import dev.milkrun.jobs.queue.JobQueue;
import dev.milkrun.jobs.queue.Turn;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sees to it that a job whose workflow is over has a final status, is announced, and makes way for the next. */
@Singleton
class Closer {
    private static final Logger LOG = LoggerFactory.getLogger(Closer.class);

    private final Ledger ledger;
    private final Outbox outbox;
    private final Announcer announcer;
    private final JobQueue queue;

    Closer(Ledger ledger, Outbox outbox, Announcer announcer, JobQueue queue) {
        this.ledger = ledger;
        this.outbox = outbox;
        this.announcer = announcer;
        this.queue = queue;
    }

    /**
     * Can be repeated.
     *
     * @param ifUnfinished counts only if the job has not ended by itself
     * @param start is given the jobs whose turn has come, even if closing this one fails
     * @return empty if the job has been deleted
     */
    Optional<JobStatus> close(JobId job, Failure ifUnfinished, Consumer<Turn> start) {
        try {
            boolean unfinished = ledger.end(job, ifUnfinished);
            Optional<JobStatus> status = ledger.status(job);
            status.ifPresent(ended -> {
                LogContext.job(job, ended);
                if (unfinished) {
                    LOG.error("Ended {}: {}", job, ifUnfinished);
                }
                outbox.deliver(job, ended);
                announcer.announce(job, ended);
            });
            ledger.clearIfDeleted(job);
            return status;
        } finally {
            queue.leave(job).forEach(start);
        }
    }
}
