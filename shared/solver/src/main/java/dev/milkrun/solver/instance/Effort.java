package dev.milkrun.solver.instance;

import java.util.function.BooleanSupplier;

/**
 * Counts the work of one phase, and says when it has to stop. A unit is about one stop looked at, so every loop whose
 * length grows with the problem can ask at next to no cost. One thread may use it.
 */
public final class Effort {
    /** The work between two looks at the clock: about a millisecond's. */
    public static final long POLL = 50_000;

    private final BooleanSupplier timeIsUp;
    private long spent;
    private long nextPoll;
    private boolean over;

    private Effort(long granted, BooleanSupplier timeIsUp) {
        this.timeIsUp = timeIsUp;
        nextPoll = granted;
    }

    public static Effort unlimited() {
        return new Effort(Long.MAX_VALUE, () -> false);
    }

    /** So much work and no more, on any machine. */
    public static Effort of(long granted) {
        return new Effort(granted, () -> true);
    }

    /** So much work in any case, and after that until the time is up. */
    public static Effort atLeast(long granted, BooleanSupplier timeIsUp) {
        return new Effort(granted, timeIsUp);
    }

    public void spend(long work) {
        spent += work;
    }

    public long spent() {
        return spent;
    }

    public boolean isOver() {
        if (spent >= nextPoll) {
            over = timeIsUp.getAsBoolean();
            nextPoll = over ? Long.MAX_VALUE : spent + POLL;
        }
        return over;
    }
}
