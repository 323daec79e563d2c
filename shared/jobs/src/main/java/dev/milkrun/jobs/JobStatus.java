package dev.milkrun.jobs;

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
 */
public record JobStatus(
        State state,
        Submission submission,
        Instant submitted,
        Instant updated,
        @Nullable Progress progress,
        List<Message> messages,
        boolean solved,
        List<String> files) {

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

    static JobStatus submitted(Submission submission, Instant now) {
        return new JobStatus(State.SUBMITTED, submission, now, now, null, List.of(), false, List.of());
    }

    /** A step that is late or run twice never moves the bar back. */
    JobStatus executing(Progress next, Instant now) {
        Progress shown = progress != null && progress.percent() > next.percent() ? progress : next;
        return new JobStatus(State.EXECUTING, submission, submitted, now, shown, messages, false, files);
    }

    JobStatus ended(State end, List<Message> more, Instant now) {
        return new JobStatus(end, submission, submitted, now, null, with(more), false, files);
    }

    JobStatus succeeded(boolean solved, List<Message> more, List<String> files, Instant now) {
        return new JobStatus(State.SUCCEEDED, submission, submitted, now, null, with(more), solved, files);
    }

    JobStatus told(List<Message> more, Instant now) {
        return new JobStatus(state, submission, submitted, now, progress, with(more), solved, files);
    }

    /** A step that runs twice says each thing once. */
    private List<Message> with(List<Message> more) {
        Set<Message> said = Set.copyOf(messages);
        List<Message> all = new ArrayList<>(messages);
        more.stream().filter(message -> !said.contains(message)).forEach(all::add);
        return all;
    }
}
