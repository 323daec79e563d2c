package dev.milkrun.jobs.steps;

import dev.milkrun.model.Problem;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;

/**
 * What there is to run a job on.
 *
 * @param threads the cores of the process that runs a step
 * @param workers how many restarts run side by side, unless the request says
 * @param maxRestarts the most that a request may ask for
 * @param handover what it costs to start a round
 * @param blockCells about how many pairs of points one matrix step measures
 */
public record Capacity(
        int threads, int workers, int maxRestarts, Duration handover, long blockCells, Ceilings ceilings) {
    private static final int MAX_RESTARTS_IN_PROCESS = 64;

    /** Two state transitions, three invocations and the reading of the last round's drafts. */
    private static final Duration FUNCTION_HANDOVER = Duration.ofSeconds(2);

    private static final Duration SHORTEST_POLL = Duration.ofMillis(500);

    public Capacity(int threads, int workers, int maxRestarts, Duration handover, long blockCells) {
        this(threads, workers, maxRestarts, handover, blockCells, Ceilings.ofThisProcess());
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
        return new Capacity(threads, workers, maxRestarts, handover, blockCells, lower);
    }

    /** The part of it that one process has. */
    Capacity alone() {
        return new Capacity(threads, threads, maxRestarts, Duration.ZERO, Long.MAX_VALUE, ceilings);
    }

    SearchSchedule schedule(Problem problem, SearchSettings settings) {
        return SearchSchedule.of(problem, settings, workers, handover);
    }

    /** How often a worker looks at its job's status. A look at a distant store costs search time. */
    Duration pollInterval() {
        return handover.compareTo(SHORTEST_POLL) > 0 ? handover : SHORTEST_POLL;
    }
}
