package dev.milkrun.functions;

import dev.milkrun.functions.aws.Executions;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.queue.JobQueue;
import dev.milkrun.jobs.queue.Turn;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/**
 * Closes the jobs whose execution could not: one that was stopped, ran out of time or failed in its last step. On its
 * schedule it also holds the queue against the executions, so that no lane stays taken and no turn goes unused.
 */
public class SweepHandler extends Handler<SweepHandler.Event> {
    private static final Logger LOG = LoggerFactory.getLogger(SweepHandler.class);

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

    @Inject
    JobQueue queue;

    public SweepHandler() {
        super(Event.class);
    }

    /** Returns how many executions it looked at. */
    @Override
    Integer handle(Event event, Instant deadline) {
        Detail detail = event.detail();
        if (detail.name() != null && detail.status() != null) {
            close(new Executions.Broken(detail.name(), ExecutionStatus.fromValue(detail.status())));
            return 1;
        }
        List<Turn> turns = queue.review();
        turns.forEach(this::review);
        List<Executions.Broken> broken = executions.brokenSince(Instant.now().minus(LOOK_BACK));
        broken.forEach(this::close);
        return turns.size() + broken.size();
    }

    private void review(Turn turn) {
        Optional<ExecutionStatus> status = executions.statusOf(turn.job());
        if (status.isEmpty()) {
            executions.start(turn);
        } else if (status.get() != ExecutionStatus.RUNNING) {
            close(new Executions.Broken(turn.job().value(), status.get()));
        }
    }

    /** One job that cannot be closed does not hold up the others. A later sweep tries it again. */
    private void close(Executions.Broken execution) {
        try {
            JobId.parse(execution.name()).ifPresent(job -> closer.close(job, execution.failure(), executions::start));
        } catch (RuntimeException fault) {
            LOG.error("Could not close {}", execution.name(), fault);
        }
    }
}
