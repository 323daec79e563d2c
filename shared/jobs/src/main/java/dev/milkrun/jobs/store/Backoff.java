package dev.milkrun.jobs.store;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Paces the tries of a conditional write that others contend for, and gives up after about ten seconds. */
public final class Backoff {
    private static final int MOST_TRIES = 25;
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LONGEST_PAUSE_MILLIS = 1_000;

    private final String key;
    private int tries = 1;

    public Backoff(String key) {
        this.key = key;
    }

    /** Call after a lost try. The pause is random, so that those who collided do not do so again. */
    public void pause() {
        if (tries == MOST_TRIES) {
            throw new IllegalStateException("Gave up on writing " + key + " after " + tries + " tries");
        }
        long longest = Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << tries++);
        LockSupport.parkNanos(
                TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextLong(longest)));
    }
}
