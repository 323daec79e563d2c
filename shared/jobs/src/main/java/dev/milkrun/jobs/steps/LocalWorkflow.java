package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.queue.JobQueue;
import dev.milkrun.jobs.queue.QueueLimits;
import dev.milkrun.jobs.queue.Turn;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs on this process's own threads: a few at a time, with their holders taking turns. */
public final class LocalWorkflow implements Workflow, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LocalWorkflow.class);

    /** Clients commonly give up on a reply after a minute. */
    private static final Duration SYNCHRONOUS_LIMIT = Duration.ofSeconds(50);

    private final JobStore store;
    private final RegionShelf shelf;
    private final Capacity capacity;
    private final Clock clock;
    private final Ledger ledger;
    private final JobQueue queue;
    private final ExecutorService threads;
    private final Set<JobId> working = ConcurrentHashMap.newKeySet();

    public LocalWorkflow(JobStore store, RegionShelf shelf, int threadsPerJob, int jobsAtOnce, Clock clock) {
        this.store = store;
        this.shelf = shelf;
        this.capacity = Capacity.inProcess(threadsPerJob);
        this.clock = clock;
        this.ledger = new Ledger(store, clock);
        // The queue need not outlive the process, since the next start queues every unfinished job anew.
        this.queue = new JobQueue(new MemoryJobStore(), ledger, QueueLimits.inProcess(jobsAtOnce), clock);
        this.threads = Executors.newFixedThreadPool(jobsAtOnce, task -> new Thread(task, "milkrun-job"));
    }

    @Override
    public void start(JobId job) {
        if (!isRunning(job)) {
            queue.join(job).forEach(this::begin);
        }
    }

    private void begin(Turn turn) {
        JobId job = turn.job();
        if (!threads.isShutdown() && working.add(job)) {
            threads.execute(() -> {
                try {
                    work(job, steps -> steps.run(job));
                } finally {
                    queue.leave(job).forEach(this::begin);
                }
            });
        }
    }

    @Override
    public void requireRoom(String holder) {
        queue.requireRoom(holder);
    }

    @Override
    public void cancelled(JobId job) {
        queue.cancel(job);
    }

    @Override
    public void runNow(JobId job) {
        working.add(job);
        work(job, steps -> steps.execute(job, clock.instant().plus(SYNCHRONOUS_LIMIT)));
    }

    @Override
    public boolean isRunning(JobId job) {
        return queue.has(job) || working.contains(job);
    }

    /** Each job has steps of its own, so that its matrix goes when it does. */
    private void work(JobId job, Consumer<Steps> work) {
        Steps steps = new Steps(store, shelf, capacity, clock);
        try {
            work.accept(steps);
        } catch (RuntimeException | Error fault) {
            // A job's folder can be deleted under its workers, which is no fault of ours.
            if (ledger.status(job).isPresent()) {
                LOG.error("Job {} failed", job, fault);
                steps.fail(job, Failure.of(fault));
            }
        } finally {
            working.remove(job);
            ledger.clearIfDeleted(job);
        }
    }

    /** Drops the queue. Its jobs stay open in the store, to be started again. */
    @Override
    public void close() {
        threads.shutdownNow();
    }
}
