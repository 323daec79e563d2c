package dev.milkrun.functions;

import dev.milkrun.functions.mailbox.Outbox;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sees to it that a job whose workflow is over has a final status, and that its uploader gets an answer. */
@Singleton
class Closer {
    private static final Logger LOG = LoggerFactory.getLogger(Closer.class);

    private final Ledger ledger;
    private final Outbox outbox;

    Closer(Ledger ledger, Outbox outbox) {
        this.ledger = ledger;
        this.outbox = outbox;
    }

    /** Can be repeated. The failure counts only if the job has not ended by itself. Empty if it has been deleted. */
    Optional<JobStatus> close(JobId job, Failure ifUnfinished) {
        if (ledger.end(job, ifUnfinished)) {
            LOG.error("Ended {}: {}", job, ifUnfinished);
        }
        Optional<JobStatus> status = ledger.status(job);
        status.ifPresent(ended -> outbox.deliver(job, ended));
        ledger.clearIfDeleted(job);
        return status;
    }
}
