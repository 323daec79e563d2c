package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus.Progress;
import dev.milkrun.jobs.Ledger;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A busy worker's line to its job's status. It may be asked at any rate, and goes to the store only now and then. */
final class StatusReporter {
    /** Unwinds a step whose job has been cancelled. */
    static final class JobEnded extends RuntimeException {
        JobEnded() {
            super(null, null, false, false);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(StatusReporter.class);

    private final JobId job;
    private final Ledger ledger;
    private final long intervalNanos;
    private long looked = System.nanoTime();
    private boolean open = true;

    StatusReporter(JobId job, Ledger ledger, Duration interval) {
        this.job = job;
        this.ledger = ledger;
        this.intervalNanos = interval.toNanos();
    }

    boolean isOpen() {
        return look(() -> ledger.isOpen(job));
    }

    /** Reports progress too. */
    boolean isOpen(Supplier<Progress> progress) {
        return look(() -> ledger.advance(job, progress.get()));
    }

    /** Reports the start of a phase at once, or throws if the job has ended. */
    void announce(Progress progress) {
        if (!ledger.advance(job, progress)) {
            throw new JobEnded();
        }
    }

    private synchronized boolean look(BooleanSupplier atStore) {
        if (open && System.nanoTime() - looked >= intervalNanos) {
            try {
                open = atStore.getAsBoolean();
            } catch (RuntimeException storeFailed) {
                // The work in hand is worth more than one report, and the next look will tell of a cancel.
                LOG.warn("Could not reach the status of {}: {}", job, storeFailed.toString());
            }
            looked = System.nanoTime();
        }
        return open;
    }
}
