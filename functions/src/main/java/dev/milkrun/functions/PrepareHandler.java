package dev.milkrun.functions;

import dev.milkrun.jobs.steps.Prepared;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The workflow's first step. */
public class PrepareHandler extends StepHandler<JobEvent> {
    /** For writing the result. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    /** The state with which the workflow goes on. */
    record Reply(String jobId, boolean finished, List<Integer> blocks, int nextRound) {}

    public PrepareHandler() {
        super(JobEvent.class);
    }

    @Override
    Reply handle(JobEvent event, Instant deadline) {
        Prepared prepared = steps.prepare(begin(event.jobId()), deadline.minus(MARGIN));
        return new Reply(event.jobId(), prepared.finished(), prepared.blocks(), 0);
    }
}
