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
    private final SearchSchedule schedule;
    private long began;
    private Duration box = Duration.ZERO;
    private int unassigned;
    private double cost = Double.NaN;

    OptimiseStep(JobContext context, StatusReporter watch, Cutoff cutoff, int round, int restart) {
        this.context = context;
        this.watch = watch;
        this.cutoff = cutoff;
        this.round = round;
        this.restart = restart;
        this.schedule = context.executionPlan().schedule();
    }

    void run() {
        JobFolder folder = context.folder();
        if (folder.attempt(round, restart).isPresent()) {
            return;
        }
        SearchState state = folder.stateBefore(round);
        // Loading the matrix is not search time, but setting up the solver is.
        context.travel();
        began = System.nanoTime();
        box = context.executionPlan().searchTime().minus(state.spent()).dividedBy(schedule.rounds() - round);
        if (restart == 0 && round == 0) {
            watch.announce(progress());
        }
        Solver solver = context.solver();
        Draft draft = solver.restart(schedule, round, restart, state.drafts(), timeLeft(), this);
        folder.save(round, restart, new RestartResult(draft, elapsed()));
    }

    private Duration timeLeft() {
        Duration left = Collections.min(List.of(box.minus(elapsed()), cutoff.left()));
        return left.isNegative() ? Duration.ZERO : left;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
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
