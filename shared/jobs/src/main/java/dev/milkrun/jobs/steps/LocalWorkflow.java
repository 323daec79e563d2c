package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Workflow;
import dev.milkrun.jobs.store.JobStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs on this process's own threads: a few at a time, in the order in which they came. */
public final class LocalWorkflow implements Workflow, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LocalWorkflow.class);

    /** Clients commonly give up on a reply after a minute. */
    private static final Duration SYNCHRONOUS_LIMIT = Duration.ofSeconds(50);

    private final JobStore store;
    private final RegionShelf shelf;
    private final Capacity capacity;
    private final Clock clock;
    private final Ledger ledger;
    private final ExecutorService queue;
    private final Set<JobId> unfinished = ConcurrentHashMap.newKeySet();

    public LocalWorkflow(JobStore store, RegionShelf shelf, int threadsPerJob, int jobsAtOnce, Clock clock) {
        this.store = store;
        this.shelf = shelf;
        this.capacity = Capacity.inProcess(threadsPerJob);
        this.clock = clock;
        this.ledger = new Ledger(store, clock);
        this.queue = Executors.newFixedThreadPool(jobsAtOnce, task -> new Thread(task, "milkrun-job"));
    }

    @Override
    public void start(JobId job) {
        if (unfinished.add(job)) {
            queue.execute(() -> work(job, steps -> steps.run(job)));
        }
    }

    @Override
    public void runNow(JobId job) {
        unfinished.add(job);
        work(job, steps -> steps.execute(job, clock.instant().plus(SYNCHRONOUS_LIMIT)));
    }

    @Override
    public boolean isRunning(JobId job) {
        return unfinished.contains(job);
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
            unfinished.remove(job);
            ledger.clearIfDeleted(job);
        }
    }

    /** Drops the queue. Its jobs stay open in the store, to be started again. */
    @Override
    public void close() {
        queue.shutdownNow();
    }
}
