package dev.milkrun.jobs;

import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.model.Message;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Why a job ended without a result, when its request was not at fault. */
public enum Failure {
    CRASHED(State.FAILED, "The job failed through a fault in the service. Its log has the cause; try again."),
    OUT_OF_MEMORY(State.FAILED, "The job needs more memory than the service has been given."),
    DISK_FULL(
            State.FAILED, "The service's disk is full, so the job could not be saved. Free some space and try again."),
    SEARCH_LOST(State.FAILED, "Every restart of the search was lost before it saved a plan. Try again."),
    UNSOUND_PLAN(
            State.FAILED,
            "The plan failed its final check, and is withheld. This is a fault in milkrun: please report it."),
    TIMED_OUT(State.TIMED_OUT, "The job ran for longer than the service allows."),
    STOPPED(State.FAILED, "The job was stopped before it finished. Submit the request again.");

    private final State state;
    private final String text;

    Failure(State state, String text) {
        this.state = state;
        this.text = text;
    }

    /** What a user is told of an unforeseen fault. Java has no exception for a full disk, only the system's words. */
    public static Failure of(Throwable fault) {
        boolean noRoom = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof IOException
                        && String.valueOf(cause.getMessage())
                                .matches("(?is).*(no space left|not enough space|quota exceeded).*"));
        return noRoom ? DISK_FULL : CRASHED;
    }

    /** Whether the job ended through one of these, and not through its request. */
    public static boolean explains(JobStatus status) {
        return Arrays.stream(values()).map(Failure::message).anyMatch(status.messages()::contains);
    }

    State state() {
        return state;
    }

    public Message message() {
        return Message.error(text);
    }
}
