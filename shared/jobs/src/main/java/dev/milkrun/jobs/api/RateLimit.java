package dev.milkrun.jobs.api;

import java.time.Clock;

/** A token bucket that holds a minute's allowance, so that a burst passes and a flood does not. */
final class RateLimit {
    private static final double MINUTE_MILLIS = 60_000;

    private final int perMinute;
    private final Clock clock;
    private double allowance;
    private long refilled;

    RateLimit(int perMinute, Clock clock) {
        this.perMinute = perMinute;
        this.clock = clock;
        this.allowance = perMinute;
        this.refilled = clock.millis();
    }

    synchronized void take() {
        long now = clock.millis();
        allowance = Math.min(perMinute, allowance + Math.max(0, now - refilled) * perMinute / MINUTE_MILLIS);
        refilled = now;
        if (allowance < 1) {
            throw ApiException.http(429, "The service takes at most " + perMinute + " jobs a minute. Try again soon.");
        }
        allowance--;
    }
}
