package dev.milkrun.jobs.steps;

import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What there is to run a job on.
 *
 * @param threads the cores of the process that runs a step
 * @param workers how many restarts run side by side, unless the request says
 * @param maxRestarts the most that a request may ask for
 * @param handover what it costs to start a round
 * @param blockCells about how many pairs of points one block of a matrix holds
 * @param splitSaving the least time that sharing a matrix's blocks among processes must save, for it to be done
 */
public record Capacity(
        int threads,
        int workers,
        int maxRestarts,
        Duration handover,
        long blockCells,
        Ceilings ceilings,
        Duration splitSaving) {
    private static final int MAX_RESTARTS_IN_PROCESS = 64;

    /** Far more than the few calls to S3 that trade drafts. Allowing less makes more rounds, but no better plans. */
    private static final Duration FUNCTION_HANDOVER = Duration.ofSeconds(2);

    private static final Duration SHORTEST_POLL = Duration.ofMillis(500);

    public Capacity(int threads, int workers, int maxRestarts, Duration handover, long blockCells) {
        this(threads, workers, maxRestarts, handover, blockCells, Ceilings.ofThisProcess(), Duration.ZERO);
    }

    /** All steps share one process. */
    public static Capacity inProcess(int threads) {
        return new Capacity(
                threads, threads, Math.max(threads, MAX_RESTARTS_IN_PROCESS), Duration.ZERO, Long.MAX_VALUE);
    }

    /** Each step is a function call of its own. */
    public static Capacity distributed(int threads, int restartsPerRound, int maxRestarts, long blockCells) {
        return new Capacity(
                threads, restartsPerRound, Math.max(restartsPerRound, maxRestarts), FUNCTION_HANDOVER, blockCells);
    }

    public Capacity under(Ceilings lower) {
        return new Capacity(threads, workers, maxRestarts, handover, blockCells, lower, splitSaving);
    }

    public Capacity splittingToSave(Duration saving) {
        return new Capacity(threads, workers, maxRestarts, handover, blockCells, ceilings, saving);
    }

    /** How many processes give each of so many restarts a core. */
    public int processesFor(int restarts) {
        return (restarts + threads - 1) / threads;
    }

    /** Deals a round's restarts evenly among the processes that they need, or among as many as the job has lanes for. */
    public List<List<Integer>> deal(List<Integer> restarts, int lanes) {
        int count = restarts.size();
        int processes = Math.min(lanes, processesFor(count));
        return IntStream.range(0, processes)
                .mapToObj(n -> restarts.subList(n * count / processes, (n + 1) * count / processes))
                .toList();
    }

    /** The part of it that one process has. */
    Capacity alone() {
        return new Capacity(threads, threads, maxRestarts, Duration.ZERO, Long.MAX_VALUE, ceilings, splitSaving);
    }

    boolean isOneProcess() {
        return equals(alone());
    }

    SearchSchedule schedule(Problem problem, SearchSettings settings) {
        return SearchSchedule.of(problem, settings, workers, handover);
    }

    /** How often a worker looks at its job's status. A look at a distant store costs search time. */
    Duration pollInterval() {
        return Collections.max(List.of(SHORTEST_POLL, handover));
    }
}
