package dev.milkrun.functions;

import dev.milkrun.jobs.steps.Prepared;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The workflow's first step. */
public class PrepareHandler extends StepHandler<PrepareHandler.Event> {
    /** For writing the result. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    /** An execution's input. One that the first release started has no lanes, and 0 means as many as it likes. */
    record Event(String jobId, int lanes) {}

    /** The state with which the workflow goes on. */
    record Reply(String jobId, int lanes, boolean finished, List<Integer> blocks, int nextRound) {}

    public PrepareHandler() {
        super(Event.class);
    }

    @Override
    Reply handle(Event event, Instant deadline) {
        Prepared prepared = steps.prepare(begin(event.jobId()), deadline.minus(MARGIN));
        return new Reply(event.jobId(), event.lanes(), prepared.finished(), prepared.blocks(), 0);
    }
}
