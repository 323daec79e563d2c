package dev.milkrun.jobs;

import dev.milkrun.jobs.JobStatus.State;
import dev.milkrun.model.Message;

/** Why a job ended without a result, when its request was not at fault. */
public enum Failure {
    CRASHED(State.FAILED, "The job failed through a fault in the service. Its log has the cause; try again."),
    OUT_OF_MEMORY(State.FAILED, "The job needs more memory than the service has been given."),
    TIMED_OUT(State.TIMED_OUT, "The job ran for longer than the service allows."),
    STOPPED(State.FAILED, "The job was stopped before it finished. Submit the request again.");

    private final State state;
    private final String text;

    Failure(State state, String text) {
        this.state = state;
        this.text = text;
    }

    State state() {
        return state;
    }

    public Message message() {
        return new Message(Message.Level.ERROR, null, text);
    }
}
