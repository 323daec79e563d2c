package dev.milkrun.functions;

import dev.milkrun.functions.aws.Executions;
import dev.milkrun.functions.aws.LambdaErrors;
import dev.milkrun.jobs.Failure;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.JobStatus;
import dev.milkrun.jobs.queue.Turn;
import dev.milkrun.model.Message;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workflow's last step, whether the others went well or not. */
public class CloseHandler extends Handler<CloseHandler.Event> {
    /**
     * The workflow's state, with the step that failed for good if one did.
     *
     * @param workflow null in an execution that began before there was a queue. Sweep then starts the next job
     */
    record Event(
            String jobId,
            @Nullable Map<String, Caught> failed,
            @Nullable StateMachine workflow) {}

    /** The one that is calling. */
    record StateMachine(String arn) {}

    /** What Step Functions caught. */
    record Caught(String error) {}

    /** Whether the execution should end as failed, which it does only for a fault of ours, and what it should say. */
    record Reply(boolean failed, String reason) {}

    @Inject
    Closer closer;

    @Inject
    Executions executions;

    public CloseHandler() {
        super(Event.class);
    }

    @Override
    Reply handle(Event event, Instant deadline) {
        StateMachine caller = event.workflow();
        Consumer<Turn> start = caller == null ? turn -> {} : executions.of(caller.arn())::start;
        return closer.close(new JobId(event.jobId()), failure(event), start)
                .filter(Failure::explains)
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
