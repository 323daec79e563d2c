package dev.milkrun.jobs.steps;

import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import dev.milkrun.esri.Request;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.jobs.Submission;
import dev.milkrun.jobs.store.JobStore;
import dev.milkrun.jobs.store.MemoryJobStore;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.Solution;
import dev.milkrun.solver.Solver;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The way in for a Java program: a request goes in, and a result comes out. Threads may share a planner. */
public final class Planner {
    private final RegionShelf shelf;
    private final int threads;
    private final List<HardRouteConstraint> constraints;

    /**
     * What a request came to.
     *
     * @param solution empty if the request has invalid fields, which the messages list
     * @param files by name, as {@code milkrun solve} writes them: {@code result.json}, the report and the exports
     */
    public record Answer(Optional<Solution> solution, List<Message> messages, Map<String, byte[]> files) {}

    private Planner(RegionShelf shelf, int threads, List<HardRouteConstraint> constraints) {
        this.shelf = shelf;
        this.threads = threads;
        this.constraints = constraints;
    }

    /** On regions that {@code milkrun graph} built. A request with its own {@code travel_matrix} needs none. */
    public static Planner on(Path... regions) {
        List<Path> folders = List.of(regions);
        return new Planner(new RegionShelf(() -> folders), Runtime.getRuntime().availableProcessors(), List.of());
    }

    public Planner withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A planner needs at least one thread.");
        }
        return new Planner(shelf, count, constraints);
    }

    /** With one more rule that every plan keeps. {@link Solver} says what a constraint may rely on. */
    public Planner with(HardRouteConstraint constraint) {
        return new Planner(
                shelf,
                threads,
                Stream.concat(constraints.stream(), Stream.of(constraint)).toList());
    }

    /**
     * Returns when the search has ended, which the request's {@code overrides} may set a limit to.
     *
     * @throws InputException if the request is unusable as a whole
     */
    public Answer plan(Request request) {
        Clock clock = Clock.systemUTC();
        JobStore store = new MemoryJobStore();
        Ledger ledger = new Ledger(store, clock);
        JobId job = JobId.random();
        ledger.open(job, Submission.of("request"));
        Optional<Solution> solution = new Steps(store, shelf, Capacity.inProcess(threads), clock, constraints)
                .run(job, () -> request, () -> false);
        JobStatus status = ledger.status(job).orElseThrow();
        if (Failure.explains(status)) {
            throw new IllegalStateException(
                    status.messages().stream().map(Message::description).collect(Collectors.joining(" ")));
        }
        if (status.state() != JobStatus.State.SUCCEEDED) {
            throw new InputException(status.messages());
        }
        return new Answer(
                solution,
                status.messages(),
                status.files().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                name -> name,
                                name -> store.bytes(job.fileKey(name)).orElseThrow())));
    }
}
