package dev.milkrun.model;

import java.time.Duration;

/** The unit in which a request gives durations and rates, and wants them back. */
public enum DurationUnit {
    SECONDS(1_000),
    MINUTES(60_000),
    HOURS(3_600_000),
    DAYS(86_400_000);

    private final long millis;

    DurationUnit(long millis) {
        this.millis = millis;
    }

    public long millis() {
        return millis;
    }

    /** Rounds to the millisecond, which is the precision of every time in a plan. */
    public Duration toDuration(double amount) {
        return Duration.ofMillis(Math.round(amount * millis));
    }

    public double amountOf(Duration duration) {
        return (double) duration.toMillis() / millis;
    }
}
