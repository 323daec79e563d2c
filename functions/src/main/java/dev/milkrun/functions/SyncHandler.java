package dev.milkrun.functions;

import java.time.Duration;
import java.time.Instant;

/**
 * Solves a job of the synchronous tool. The submit function calls it, since a function that can read the regions cannot
 * reach the secret that holds the tokens.
 */
public class SyncHandler extends StepHandler<JobEvent> {
    /** For writing the result. */
    private static final Duration MARGIN = Duration.ofSeconds(3);

    public SyncHandler() {
        super(JobEvent.class);
    }

    @Override
    JobEvent handle(JobEvent event, Instant deadline) {
        steps.execute(begin(event.jobId()), deadline.minus(MARGIN));
        return event;
    }
}
