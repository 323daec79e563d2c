package dev.milkrun.jobs.steps;

import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Units;
import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The most that one job may use.
 *
 * @param search the time of all the processes that run its restarts, added up, which is what is paid for
 * @param searchSetting what an operator raises to allow more, and so is {@code memorySetting}
 */
public record Ceilings(Duration search, String searchSetting, long heapBytes, String memorySetting) {
    /** Leaves a job that lasts a day at most the time to wait for its lanes and to write its plan. */
    private static final Duration LONGEST_SEARCH = Duration.ofHours(12);

    private static final Duration ENDLESS = Duration.ofDays(36_500);

    /** A low estimate of all else that is held beside the matrices, so that no job which would fit is refused. */
    private static final long BYTES_PER_POINT = 10_000;

    /** Only the memory is bounded. */
    static Ceilings ofThisProcess() {
        return new Ceilings(ENDLESS, "", Runtime.getRuntime().maxMemory(), "-Xmx in MILKRUN_JAVA_OPTIONS");
    }

    /** A job's plan of work, cut to fit. It is refused, before any time is spent on it, if its matrices cannot be held. */
    ExecutionPlan fit(ExecutionPlan proposal, Problem problem, int processes, Consumer<Message> warn) {
        requireRoom(proposal.layout(), problem.placeCount());
        if (search.equals(ENDLESS)) {
            return proposal;
        }
        int restarts = proposal.schedule().restarts();
        ExecutionPlan plan =
                proposal.searchingAtMost(Collections.min(List.of(LONGEST_SEARCH, search.dividedBy(processes))));
        if (plan.isCutShort() && plan.schedule().pace() == SearchSchedule.Pace.CLOCK) {
            warn.accept(Message.warning("The search is cut to %s, the most that this service allows with %s. See %s."
                    .formatted(Units.describe(plan.searchTime()), Units.counted(restarts, "restart"), searchSetting)));
        }
        return plan;
    }

    void requireRoom(MatrixLayout layout, int places) {
        long needed = layout.bytes() + layout.points() * BYTES_PER_POINT;
        if (needed <= heapBytes) {
            return;
        }
        List<String> remedies = new ArrayList<>(List.of("plan fewer orders at once"));
        if (layout.matrices() > 1) {
            remedies.add("use fewer than its " + layout.matrices() + " travel modes, each of which has a matrix");
        }
        if (layout.points() > places) {
            remedies.add("use CurbApproach 3 less, since such a stop counts twice");
        }
        throw new InputException(
                MessageCode.OVER_LIMIT,
                String.format(
                        Locale.ROOT,
                        "The job needs at least %,d MB of memory, and %,d MB can be had. Raise %s, or %s.",
                        (needed >> 20) + 1,
                        heapBytes >> 20,
                        memorySetting,
                        String.join(", or ", remedies)));
    }
}
