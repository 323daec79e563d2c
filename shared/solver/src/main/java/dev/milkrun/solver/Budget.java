package dev.milkrun.solver;

import dev.milkrun.solver.instance.Effort;
import java.time.Duration;

/** One restart's part of the search: how much of it is spent, and how far along that puts the whole search. */
final class Budget {
    private final SearchSchedule schedule;
    private final int round;
    private final SearchMonitor monitor;
    private final long began = System.nanoTime();
    private final double nanos;
    private long iterations;

    Budget(SearchSchedule schedule, int round, Duration timeBox, SearchMonitor monitor) {
        this.schedule = schedule;
        this.round = round;
        this.monitor = monitor;
        nanos = Math.max(1, timeBox.toMillis() * 1e6);
    }

    long iterations() {
        return iterations;
    }

    /** Spends up to so many iterations, and returns how many there were left to spend. */
    int spend(int wanted) {
        int granted = schedule.pace() == SearchSchedule.Pace.CLOCK
                ? wanted
                : (int) Math.min(wanted, schedule.roundIterations() - iterations);
        iterations += granted;
        return granted;
    }

    /** Takes back iterations that were not made after all. */
    void refund(int unused) {
        iterations -= unused;
    }

    boolean isSpent() {
        return iterationShare() >= 1 || timeIsUp();
    }

    boolean timeIsUp() {
        return timeShare() >= 1 || monitor.shouldStop();
    }

    /** For a phase that is to stop when the time is up. */
    Effort effort() {
        return Effort.atLeast(0, this::timeIsUp);
    }

    /** How many iterations the time since a moment would have made, or zero where the plan must not depend on the clock. */
    double iterationsSince(long nanoTime) {
        long now = System.nanoTime();
        return schedule.pace() == SearchSchedule.Pace.COUNT
                ? 0
                : (double) iterations * (double) (now - nanoTime) / (double) (now - began);
    }

    /** From 0 at the start of the first round to 1 at the end of the last. */
    double progress() {
        return (round + Math.min(1, share())) / schedule.rounds();
    }

    /** The progress at which this restart ends. */
    double endOfRound() {
        return (round + 1.0) / schedule.rounds();
    }

    int rounds() {
        return schedule.rounds();
    }

    /** How many iterations all the rounds would make at this one's rate. */
    double expectedIterations() {
        return (double) (iterations + 1) / share() * schedule.rounds();
    }

    boolean mayStopEarly() {
        return schedule.pace() == SearchSchedule.Pace.EITHER;
    }

    private double share() {
        return schedule.pace() == SearchSchedule.Pace.COUNT
                ? iterationShare()
                : Math.max(timeShare(), iterationShare());
    }

    private double timeShare() {
        return (double) (System.nanoTime() - began) / nanos;
    }

    private double iterationShare() {
        return schedule.pace() == SearchSchedule.Pace.CLOCK
                ? 0
                : (double) (iterations + 1) / (double) (schedule.roundIterations() + 1);
    }
}
