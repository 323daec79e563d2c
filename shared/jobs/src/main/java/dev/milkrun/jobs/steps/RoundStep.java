package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.Ledger;
import dev.milkrun.model.Message;
import dev.milkrun.solver.Draft;
import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gathers what the last round saved, and decides whether another follows. It needs neither roads nor matrix. */
final class RoundStep {
    /**
     * A round costs its wall clock, but at most this much beyond its longest restart. Time lost to a cold start, a
     * throttle or a crash is thus not taken from the search.
     */
    private static final Duration OVERHEAD_COUNTED = Duration.ofMillis(250);

    /** A workflow is stopped after a day, with no plan. This leaves time for the slowest of rounds, and to render. */
    private static final Duration LAST_ROUND_AFTER = Duration.ofHours(18);

    private static final Message CEILING_REACHED = Message.warning(
            "The search reached the most that this service spends on a job. The plan is the best found by then.");

    private final JobContext context;
    private final Ledger ledger;
    private final Cutoff cutoff;
    private final ExecutionPlan executionPlan;

    RoundStep(JobContext context, Ledger ledger, Cutoff cutoff) {
        this.context = context;
        this.ledger = ledger;
        this.cutoff = cutoff;
        this.executionPlan = context.executionPlan();
    }

    /** Lays out a round, with whatever the one before it has saved by now. */
    Round run(int round) {
        SearchState state = round == 0
                ? settle(0, start(cutoff.clock().instant()))
                : close(round - 1, context.folder().stateBefore(round - 1), attempts(round - 1));
        return state.over()
                ? Round.none(round)
                : new Round(false, round, restarts().boxed().toList());
    }

    /** The same, unless the workers have gone past that round by themselves: then it is the latest that they began. */
    Round resume(int round) {
        if (context.folder().isConcluded()) {
            return Round.none(round);
        }
        return run(latestFrom(round));
    }

    /** The latest round that has been laid out, or the given one if no later one has. */
    int latestFrom(int round) {
        int latest = round;
        while (context.folder().findStateBefore(latest + 1).isPresent()) {
            latest++;
        }
        return latest;
    }

    /** Ends a round with these results, unless it has been ended already, and returns where the search then stands. */
    SearchState close(int round, SearchState before, List<RestartResult> attempts) {
        return settle(round + 1, after(round, before, attempts, cutoff.clock().instant()));
    }

    private SearchState settle(int round, SearchState proposal) {
        SearchState state = context.folder().settle(round, proposal);
        if (state.over()) {
            conclude(state);
        }
        return state;
    }

    private void conclude(SearchState last) {
        if (last.drafts().isEmpty()) {
            ledger.end(context.job(), Failure.SEARCH_LOST);
        }
        if (isStoppedByCeiling(last)) {
            ledger.tell(context.job(), List.of(CEILING_REACHED));
        }
        context.folder().conclude(last);
    }

    /** Rounds that are cut to fit end a little short of the ceiling, by what it takes to hand in a draft. */
    private boolean isStoppedByCeiling(SearchState last) {
        boolean spentAll =
                last.spent().toMillis() >= 0.9 * executionPlan.searchTime().toMillis();
        boolean foretold = executionPlan.schedule().pace() == SearchSchedule.Pace.CLOCK;
        return (executionPlan.isCutShort() && spentAll && !foretold) || isOverdue(last.at());
    }

    private boolean isOverdue(Instant now) {
        return executionPlan.longestSearch() != null
                && now.isAfter(executionPlan.began().plus(LAST_ROUND_AFTER));
    }

    private SearchState start(Instant now) {
        return new SearchState(
                now, Duration.between(executionPlan.began(), now), List.of(), Duration.ZERO, 0, 0, false);
    }

    private List<RestartResult> attempts(int round) {
        return restarts()
                .mapToObj(restart -> context.folder().attempt(round, restart))
                .flatMap(Optional::stream)
                .toList();
    }

    private SearchState after(int round, SearchState before, List<RestartResult> attempts, Instant now) {
        List<Draft> drafts = attempts.stream().map(RestartResult::draft).toList();
        Duration spent = before.spent().plus(cost(attempts, Duration.between(before.at(), now)));
        // With every restart lost, more rounds would most likely go the same way.
        boolean over = drafts.stream().allMatch(Draft::settled)
                || round + 1 >= executionPlan.schedule().rounds()
                || spent.compareTo(executionPlan.searchTime()) >= 0
                || isOverdue(now)
                || cutoff.isReached();
        return new SearchState(
                now,
                before.matrixTime(),
                drafts.isEmpty() ? before.drafts() : drafts,
                spent,
                before.iterations()
                        + drafts.stream().mapToLong(Draft::iterations).sum(),
                before.lostRestarts() + executionPlan.schedule().restarts() - drafts.size(),
                over);
    }

    private static Duration cost(List<RestartResult> attempts, Duration wallClock) {
        Duration longest = attempts.stream()
                .map(RestartResult::elapsed)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
        return Collections.min(List.of(wallClock, longest.plus(OVERHEAD_COUNTED)));
    }

    private IntStream restarts() {
        return IntStream.range(0, executionPlan.schedule().restarts());
    }
}
