package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.JobStatus.Progress;
import dev.milkrun.model.Units;
import dev.milkrun.solver.Draft;
import dev.milkrun.solver.SearchMonitor;
import dev.milkrun.solver.SearchSchedule;
import dev.milkrun.solver.Solver;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One time-boxed restart, on the calling thread. */
final class OptimiseStep implements SearchMonitor {
    private final JobContext context;
    private final StatusReporter watch;
    private final Cutoff cutoff;
    private final int round;
    private final int restart;
    private final double slowdown;
    private final SearchSchedule schedule;
    private long began;
    private Duration box = Duration.ZERO;
    private int unassigned;
    private double cost = Double.NaN;

    /** The slowdown is the number of restarts for each core, or 1. The time box lasts that many times as long. */
    OptimiseStep(JobContext context, StatusReporter watch, Cutoff cutoff, int round, int restart, double slowdown) {
        this.context = context;
        this.watch = watch;
        this.cutoff = cutoff;
        this.round = round;
        this.restart = restart;
        this.slowdown = slowdown;
        this.schedule = context.executionPlan().schedule();
    }

    /** A restart that has run before is not run again. */
    RestartResult run(SearchState state) {
        return context.folder().attempt(round, restart).orElseGet(() -> search(state));
    }

    private RestartResult search(SearchState state) {
        // Loading the matrix is not search time, but setting up the solver is.
        context.travel();
        began = System.nanoTime();
        box = context.executionPlan().searchTime().minus(state.spent()).dividedBy(schedule.rounds() - round);
        if (restart == 0 && round == 0) {
            watch.announce(progress());
        }
        Solver solver = context.solver();
        Draft draft = solver.restart(schedule, round, restart, state.drafts(), timeLeft(), this);
        RestartResult result = new RestartResult(draft, elapsed());
        context.folder().save(round, restart, result);
        return result;
    }

    private Duration timeLeft() {
        Duration ofBox = Duration.ofMillis((long) (box.minus(elapsed()).toMillis() * slowdown));
        Duration left = Collections.min(List.of(ofBox, cutoff.left()));
        return left.isNegative() ? Duration.ZERO : left;
    }

    private Duration elapsed() {
        return Duration.ofNanos((long) ((System.nanoTime() - began) / slowdown));
    }

    /** The first restart speaks for them all, so that they do not contend for the status. */
    @Override
    public boolean shouldStop() {
        return cutoff.isReached() || !(restart == 0 ? watch.isOpen(this::progress) : watch.isOpen());
    }

    @Override
    public void improved(int unassignedOrders, double cost) {
        this.unassigned = unassignedOrders;
        this.cost = cost;
    }

    private Progress progress() {
        double ofRound = Math.min(1, (double) elapsed().toMillis() / Math.max(1, box.toMillis()));
        String best = Double.isNaN(cost) ? "" : String.format(Locale.ROOT, "score %,.1f", cost);
        String leftOut = unassigned == 0 ? "" : ", " + Units.counted(unassigned, "order") + " left out";
        return Phase.SEARCH.at((round + ofRound) / schedule.rounds(), best + leftOut);
    }
}
