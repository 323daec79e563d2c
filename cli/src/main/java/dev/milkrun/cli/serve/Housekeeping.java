package dev.milkrun.cli.serve;

import dev.milkrun.jobs.DriverLinks;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Jobs;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.store.FileJobStore;
import dev.milkrun.jobs.store.StoredFormatException;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks after the jobs' folder: starts again what a crash cut short, and removes what has expired. */
final class Housekeeping implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private record Entry(JobId id, JobStatus status) {}

    private final FileJobStore store;
    private final Jobs jobs;
    private final Ledger ledger;
    private final Duration retention;
    private final Clock clock;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Housekeeping(FileJobStore store, Jobs jobs, Duration retention, Clock clock) {
        this.jobs = jobs;
        this.store = store;
        this.ledger = new Ledger(store, clock);
        this.retention = retention;
        this.clock = clock;
    }

    /** Queues the unfinished jobs, oldest first, and returns how many there were. */
    int resume(Workflow workflow) throws IOException {
        List<Entry> entries = entries();
        // Jobs that were stored before they had holders all came with the one token that there was.
        entries.forEach(entry -> jobs.adopt(entry.id(), entry.status()));
        List<JobId> unfinished = entries.stream()
                .filter(entry -> !entry.status().state().isFinal())
                .sorted(Comparator.comparing(entry -> entry.status().submitted()))
                .map(Entry::id)
                .toList();
        unfinished.forEach(workflow::start);
        return unfinished.size();
    }

    void sweepHourly() {
        Future<?> unused = timer.scheduleWithFixedDelay(this::sweep, 0, 1, TimeUnit.HOURS);
    }

    void sweep() {
        Instant oldest = clock.instant().minus(retention);
        try {
            for (Entry entry : entries()) {
                if (entry.status().state().isFinal() && entry.status().updated().isBefore(oldest)) {
                    jobs.delete(entry.id());
                }
            }
            new DriverLinks(store, clock).deleteExpired();
        } catch (IOException | RuntimeException e) {
            LOG.warn("Could not remove expired jobs: {}", e.getMessage());
        }
    }

    /** A job that cannot be read is left as it is: it may be a newer version's. */
    private List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (JobId job : store.jobs()) {
            try {
                ledger.status(job).ifPresent(status -> entries.add(new Entry(job, status)));
            } catch (StoredFormatException unreadable) {
                LOG.warn("{}", unreadable.getMessage());
            }
        }
        return entries;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
