package dev.milkrun.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    static final int NO_SOUND_PLAN = 1;
    static final int UNUSABLE_INPUT = 2;
    static final int OUR_FAULT = 3;

    private ExitStatus() {}
}
