package dev.milkrun.solver;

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

    boolean isSpent() {
        return timeShare() >= 1 || iterationShare() >= 1 || monitor.shouldStop();
    }

    /** From 0 at the start of the first round to 1 at the end of the last. */
    double progress() {
        return (round + Math.min(1, share())) / schedule.rounds();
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
