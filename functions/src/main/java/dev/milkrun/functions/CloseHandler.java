package dev.milkrun.functions;

import dev.milkrun.functions.aws.LambdaErrors;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.model.Message;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workflow's last step, whether the others went well or not. */
public class CloseHandler extends Handler<CloseHandler.Event> {
    /** The workflow's state, with the step that failed for good if one did. */
    record Event(String jobId, @Nullable Map<String, Caught> failed) {}

    /** What Step Functions caught. */
    record Caught(String error) {}

    /** Whether the execution should end as failed, and what it should then say. */
    record Reply(boolean failed, String reason) {}

    @Inject
    Closer closer;

    public CloseHandler() {
        super(Event.class);
    }

    @Override
    Reply handle(Event event, Instant deadline) {
        return closer.close(new JobId(event.jobId()), failure(event))
                .filter(status ->
                        status.state() == JobStatus.State.FAILED || status.state() == JobStatus.State.TIMED_OUT)
                .map(status -> new Reply(true, firstError(status)))
                .orElse(new Reply(false, ""));
    }

    private static Failure failure(Event event) {
        return Stream.ofNullable(event.failed())
                .flatMap(steps -> steps.values().stream())
                .map(caught -> LambdaErrors.failureOf(caught.error()))
                .findFirst()
                .orElse(Failure.STOPPED);
    }

    /** Cut short, because a message can quote any amount of the user's text and a state holds little. */
    private static String firstError(JobStatus status) {
        return status.messages().stream()
                .filter(message -> message.level() == Message.Level.ERROR)
                .map(message -> "%.500s".formatted(message.description()))
                .findFirst()
                .orElse("");
    }
}
