package dev.milkrun.jobs.steps;

import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.Tool;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.LogContext;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.StoredFormatException;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.Solution;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The steps of a job: prepare, matrix blocks, rounds of restarts, render. A workflow may call them one by one in
 * different processes, or have them all run in a row.
 *
 * <p>Every step can run twice with the same effect, and does nothing once its job has ended. A fault that trying again
 * cannot cure ends the job with a message; whatever is thrown is worth a retry.
 *
 * <p>An instance keeps the problems, matrices and solvers of its latest jobs in memory, as many as there is room for. A
 * step is quickest on the instance that ran the job's earlier ones.
 */
public final class Steps {
    private static final Logger LOG = LoggerFactory.getLogger(Steps.class);

    private final JobStore store;
    private final RegionShelf shelf;
    private final Capacity capacity;
    private final Clock clock;
    private final Ledger ledger;
    private final List<HardRouteConstraint> constraints;
    private final JobContexts contexts;

    public Steps(JobStore store, RegionShelf shelf, Capacity capacity, Clock clock) {
        this(store, shelf, capacity, clock, List.of());
    }

    Steps(JobStore store, RegionShelf shelf, Capacity capacity, Clock clock, List<HardRouteConstraint> constraints) {
        this.constraints = constraints;
        this.store = store;
        this.shelf = shelf;
        this.capacity = capacity;
        this.clock = clock;
        this.ledger = new Ledger(store, clock);
        this.contexts = new JobContexts(capacity.ceilings().heapBytes());
    }

    /**
     * Reads and locates the request, and measures the blocks of its matrix until the rest are quicker shared. A small job
     * is not worth cutting up, and is finished here by the deadline.
     */
    public Prepared prepare(JobId job, Instant deadline) {
        return prepare(job, Integer.MAX_VALUE, deadline);
    }

    /** The same, for a job that may run only so many steps side by side. */
    public Prepared prepare(JobId job, int lanes, Instant deadline) {
        Cutoff cutoff = Cutoff.at(clock, deadline);
        Prepared prepared = step(
                job,
                Prepared.FINISHED,
                context -> new JobRun(context, ledger, capacity, Tool.SOLVE, cutoff).begin(stored(job), lanes));
        if (prepared.finished()) {
            contexts.forget(job);
        }
        return prepared;
    }

    public void matrix(JobId job, int block) {
        step(job, context -> new MatrixStep(context, watch(context), capacity.threads()).run(block));
    }

    /**
     * Call with 0 once the matrix is complete. Once all of a round's calls have ended, call with its number plus one. The
     * answer may be a later round, since {@link #search} goes on by itself.
     */
    public Round nextRound(JobId job, int round) {
        return step(
                job, Round.none(round), context -> new RoundStep(context, ledger, Cutoff.never(clock)).resume(round));
    }

    /** Runs one restart on the calling thread, and saves its best plan by the deadline. It needs no region. */
    public void optimise(JobId job, int round, int restart, Instant deadline) {
        step(
                job,
                context -> new OptimiseStep(context, watch(context), Cutoff.at(clock, deadline), round, restart, 1)
                        .run(context.folder().stateBefore(round)));
    }

    /**
     * Runs some of a round's restarts, a thread each, and then the same ones of later rounds, for as long as the other
     * restarts keep up and the deadline allows. It needs no region.
     */
    public void search(JobId job, int round, List<Integer> restarts, Instant deadline) {
        step(
                job,
                context ->
                        new SearchWorker(context, ledger, capacity, Cutoff.at(clock, deadline), restarts).run(round));
    }

    public void render(JobId job) {
        step(job, context -> new RenderStep(context, ledger, watch(context)).run(true));
        contexts.forget(job);
    }

    /** Ends a job that its workflow has given up on. */
    public void fail(JobId job, Failure why) {
        ledger.end(job, why);
    }

    /** The synchronous tool: all steps in a row, with the search cut to fit the deadline. */
    public void execute(JobId job, Instant deadline) {
        inARow(job, stored(job), Tool.EDIT, Cutoff.at(clock, deadline));
    }

    /** All steps in a row. A job that was cut short goes on from the last round that it finished. */
    public void run(JobId job) {
        inARow(job, stored(job), Tool.SOLVE, Cutoff.never(clock));
    }

    /**
     * All steps in a row, on a request that is not in the store.
     *
     * @param request called once; the request is let go as soon as it is understood
     * @param enough turns true to end the search with its best plan so far
     * @return empty if the job ended without a plan, in which case its status says why
     */
    public Optional<Solution> run(JobId job, Supplier<Request> request, BooleanSupplier enough) {
        return inARow(job, request, Tool.SOLVE, Cutoff.when(clock, enough));
    }

    private Optional<Solution> inARow(JobId job, Supplier<Request> request, Tool tool, Cutoff cutoff) {
        Optional<Solution> solution = step(
                job,
                Optional.empty(),
                context -> new JobRun(context, ledger, capacity, tool, cutoff).complete(request));
        contexts.forget(job);
        return solution;
    }

    private Supplier<Request> stored(JobId job) {
        return () -> ledger.status(job).orElseThrow().submission().read(store, job);
    }

    private StatusReporter watch(JobContext context) {
        return new StatusReporter(context.job(), ledger, capacity.pollInterval());
    }

    private void step(JobId job, Consumer<JobContext> work) {
        step(job, true, context -> {
            work.accept(context);
            return true;
        });
    }

    private <T> T step(JobId job, T onceEnded, Function<JobContext, T> work) {
        RegionShelf.Lease lease = shelf.lease();
        try (lease) {
            Optional<JobStatus> status = ledger.status(job);
            status.ifPresent(found -> LogContext.job(job, found));
            return status.filter(found -> !found.state().isFinal()).isPresent() ? work.apply(context(job)) : onceEnded;
        } catch (StatusReporter.JobEnded cancelled) {
            return onceEnded;
        } catch (InputException unusable) {
            ledger.end(job, JobStatus.State.FAILED, unusable.messages());
        } catch (StoredFormatException unreadable) {
            Message cause = Message.error(String.valueOf(unreadable.getMessage()));
            if (ledger.end(job, JobStatus.State.FAILED, List.of(cause))) {
                LOG.error("Job {} failed: {}", job, cause.text());
            }
        } catch (OutOfMemoryError tooLarge) {
            contexts.forget(job);
            ledger.end(job, Failure.OUT_OF_MEMORY);
        }
        return onceEnded;
    }

    private JobContext context(JobId job) {
        JobContext context = contexts.of(
                job, makeRoom -> new JobContext(job, new JobFolder(store, job), shelf, constraints, makeRoom));
        context.reopenRegion();
        return context;
    }
}
