package dev.milkrun.jobs;

/**
 * Runs a job's steps in order: on threads of this process, or as a Step Functions execution. It is never told to stop,
 * because the steps of a cancelled job do nothing.
 */
public interface Workflow {
    /** Starts the job when its turn comes, unless it has been started already. */
    void start(JobId job);

    /** Runs all of a small job's steps in a row, ahead of any queue, and returns when it has ended. */
    void runNow(JobId job);

    /** Whether the job is queued or being worked on. Asked only when its status has long been silent. */
    boolean isRunning(JobId job);

    /** Throws if the holder may queue no more jobs. */
    default void requireRoom(String holder) {}

    /** Hears that a job was cancelled before it started. */
    default void cancelled(JobId job) {}
}
