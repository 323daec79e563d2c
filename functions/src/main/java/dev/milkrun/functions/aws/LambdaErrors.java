package dev.milkrun.functions.aws;

import dev.milkrun.jobs.Failure;

/** Reads the names that Lambda and Step Functions give to a function's failure. */
public final class LambdaErrors {
    private LambdaErrors() {}

    /** The failure that an error's name, or a report that holds the name, stands for. */
    public static Failure failureOf(String error) {
        if (error.contains("Sandbox.Timedout") || error.contains("States.Timeout")) {
            return Failure.TIMED_OUT;
        }
        return error.contains("OutOfMemory") ? Failure.OUT_OF_MEMORY : Failure.CRASHED;
    }
}
