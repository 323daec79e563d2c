package dev.milkrun.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.milkrun.model.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a client may know of a job.
 *
 * @param messages only ever added to, because clients track them by count
 * @param solved Esri's {@code solve_succeeded}: a job succeeds even when it finds that no plan exists
 * @param files the result and its exports, once the job has succeeded
 * @param holder the name of whoever submitted it; null if it came with no token, as a file in the inbox does
 * @param started when its first step began
 */
public record JobStatus(
        State state,
        Submission submission,
        Instant submitted,
        Instant updated,
        @Nullable Progress progress,
        List<Message> messages,
        boolean solved,
        List<String> files,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String holder,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant started) {
    /** The file that every job which succeeds has. */
    public static final String RESULT = "result.json";

    /** The zip that a request asks for with {@code output_format}. */
    public static final String ZIPPED_OUTPUTS = "outputs.zip";

    /** Where a job is in its life. */
    public enum State {
        SUBMITTED,
        EXECUTING,
        SUCCEEDED,
        /** The request could not be used, or we broke. */
        FAILED,
        CANCELLED,
        TIMED_OUT;

        public boolean isFinal() {
            return this != SUBMITTED && this != EXECUTING;
        }
    }

    /** What a running job is doing, and how much of the whole is done. */
    public record Progress(String message, int percent) {}

    public JobStatus {
        messages = List.copyOf(messages);
        files = List.copyOf(files);
    }

    public JobStatus(
            State state,
            Submission submission,
            Instant submitted,
            Instant updated,
            @Nullable Progress progress,
            List<Message> messages,
            boolean solved,
            List<String> files) {
        this(state, submission, submitted, updated, progress, messages, solved, files, null, null);
    }

    static JobStatus submitted(Submission submission, @Nullable String holder, Instant now) {
        return new JobStatus(State.SUBMITTED, submission, now, now, null, List.of(), false, List.of(), holder, null);
    }

    /** Whether the job is held back until there is room for it. */
    public boolean waitsItsTurn() {
        return state == State.SUBMITTED && progress != null;
    }

    JobStatus heldBack(Instant now) {
        Progress shown = state == State.SUBMITTED ? new Progress("Waiting for other jobs to end", 0) : progress;
        return new JobStatus(state, submission, submitted, now, shown, messages, solved, files, holder, started);
    }

    /** A step that is late or run twice never moves the bar back. */
    JobStatus executing(Progress next, Instant now) {
        Progress shown = progress != null && progress.percent() > next.percent() ? progress : next;
        Instant began = state == State.SUBMITTED ? now : started;
        return new JobStatus(State.EXECUTING, submission, submitted, now, shown, messages, false, files, holder, began);
    }

    JobStatus ended(State end, List<Message> more, Instant now) {
        return new JobStatus(end, submission, submitted, now, null, with(more), false, files, holder, started);
    }

    JobStatus succeeded(boolean solved, List<Message> more, List<String> files, Instant now) {
        return new JobStatus(
                State.SUCCEEDED, submission, submitted, now, null, with(more), solved, files, holder, started);
    }

    JobStatus told(List<Message> more, Instant now) {
        return new JobStatus(state, submission, submitted, now, progress, with(more), solved, files, holder, started);
    }

    /** A step that runs twice says each thing once. */
    private List<Message> with(List<Message> more) {
        Set<Message> said = Set.copyOf(messages);
        List<Message> all = new ArrayList<>(messages);
        more.stream().filter(message -> !said.contains(message)).forEach(all::add);
        return all;
    }
}
