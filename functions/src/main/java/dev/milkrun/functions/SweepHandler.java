package dev.milkrun.functions;

import dev.milkrun.functions.aws.Executions;
import dev.milkrun.jobs.JobId;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** Closes the jobs whose execution could not: one that was stopped, ran out of time or failed in its last step. */
public class SweepHandler extends Handler<SweepHandler.Event> {
    /** Many sweeps long, so that a few can fail. */
    private static final Duration LOOK_BACK = Duration.ofHours(3);

    /** From EventBridge: the end of an execution, or a tick of the schedule, whose detail is empty. */
    record Event(Detail detail) {}

    /** An execution's name and how it ended. */
    record Detail(@Nullable String name, @Nullable String status) {}

    @Inject
    Closer closer;

    @Inject
    Executions executions;

    public SweepHandler() {
        super(Event.class);
    }

    /** Returns how many executions it looked at. */
    @Override
    Integer handle(Event event, Instant deadline) {
        Detail detail = event.detail();
        List<Executions.Broken> broken = detail.name() == null || detail.status() == null
                ? executions.brokenSince(Instant.now().minus(LOOK_BACK))
                : List.of(new Executions.Broken(detail.name(), ExecutionStatus.fromValue(detail.status())));
        for (Executions.Broken execution : broken) {
            JobId.parse(execution.name()).ifPresent(job -> closer.close(job, execution.failure()));
        }
        return broken.size();
    }
}
