package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.Ledger;
import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * One process's part of a search: a few of each round's restarts, a thread each, for round after round. Between rounds
 * the workers trade drafts through the store, which spares each round its function calls and keeps the matrix loaded.
 *
 * <p>Going on is only a short cut. A worker never gives up on a restart: if one is late, or the worker's own time is
 * nearly up, it returns, and the workflow lays out the next round once every call has ended.
 */
final class SearchWorker {
    /** About what returning would cost, in starting a process and loading the matrix again. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(20);

    private final JobContext context;
    private final RoundStep rounds;
    private final Cutoff cutoff;
    private final List<Integer> restarts;
    private final Map<Integer, StatusReporter> watches;
    private final double slowdown;

    /** With more restarts than threads, each round takes longer, so that it searches just as much. */
    SearchWorker(JobContext context, Ledger ledger, Capacity capacity, Cutoff cutoff, List<Integer> restarts) {
        this.context = context;
        // This process's deadline is not the search's.
        this.rounds = new RoundStep(context, ledger, Cutoff.never(cutoff.clock()));
        this.cutoff = cutoff;
        this.restarts = restarts;
        this.watches = restarts.stream()
                .collect(Collectors.toMap(
                        restart -> restart,
                        restart -> new StatusReporter(context.job(), ledger, capacity.pollInterval())));
        this.slowdown = Math.max(1, (double) restarts.size() / capacity.threads());
    }

    /** A call that is repeated after a crash joins the round that the search has reached. */
    void run(int firstRound) {
        int round = rounds.latestFrom(firstRound);
        Optional<SearchState> state = Optional.of(context.folder().stateBefore(round));
        while (state.isPresent() && !state.get().over()) {
            state = runRound(round++, state.get());
        }
    }

    /** Returns where the search then stands, or nothing if this worker is to return. */
    private Optional<SearchState> runRound(int round, SearchState before) {
        List<RestartResult> own = Threads.forEach(
                restarts,
                restart -> new OptimiseStep(context, watchOf(restart), cutoff, round, restart, slowdown).run(before));
        requireOpenJob();
        Duration took = wallTimeOf(own);
        // Time for a wait as long as this round, and for a next round that takes twice as long.
        boolean timeForMore = cutoff.left().compareTo(took.multipliedBy(3)) > 0;
        // The others may only just have begun the round, as when this worker finds its own part done already.
        Duration wait = timeForMore && isWorthWaitingFor(round, before) ? took.plus(PATIENCE) : Duration.ZERO;
        Instant lastLook = cutoff.clock().instant().plus(wait);
        Optional<SearchState> after = gather(round, own, lastLook).map(all -> rounds.close(round, before, all));
        return after.filter(state -> timeForMore);
    }

    private Duration wallTimeOf(List<RestartResult> own) {
        Duration longest = own.stream()
                .map(RestartResult::elapsed)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return Duration.ofMillis((long) (longest.toMillis() * slowdown));
    }

    /** Whoever is last to finish the last round ends the search. A restart that was just lost is likely to be lost again. */
    private boolean isWorthWaitingFor(int round, SearchState before) {
        SearchSchedule schedule = context.executionPlan().schedule();
        return round + 1 < schedule.rounds() && (round == 0 || before.drafts().size() == schedule.restarts());
    }

    /** The results of all the round's restarts, in order, unless one is still missing at the last look. */
    private Optional<List<RestartResult>> gather(int round, List<RestartResult> own, Instant lastLook) {
        List<RestartResult> all = new ArrayList<>();
        for (int restart = 0; restart < context.executionPlan().schedule().restarts(); restart++) {
            Optional<RestartResult> result = restarts.contains(restart)
                    ? Optional.of(own.get(restarts.indexOf(restart)))
                    : await(round, restart, lastLook);
            if (result.isEmpty()) {
                return Optional.empty();
            }
            all.add(result.get());
        }
        return Optional.of(all);
    }

    /** Each pause is a tenth longer than the last, so a long wait makes few calls. */
    private Optional<RestartResult> await(int round, int restart, Instant lastLook) {
        for (long pause = SHORTEST_PAUSE.toNanos(); ; pause += pause / 10) {
            requireOpenJob();
            Optional<RestartResult> result = context.folder().attempt(round, restart);
            if (result.isPresent()
                    || cutoff.isReached()
                    || !cutoff.clock().instant().isBefore(lastLook)) {
                return result;
            }
            LockSupport.parkNanos(pause);
        }
    }

    private StatusReporter watchOf(int restart) {
        return Objects.requireNonNull(watches.get(restart));
    }

    private void requireOpenJob() {
        if (!watches.values().stream().allMatch(StatusReporter::isOpen)) {
            throw new StatusReporter.JobEnded();
        }
    }
}
