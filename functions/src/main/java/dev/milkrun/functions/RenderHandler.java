package dev.milkrun.functions;

import java.time.Instant;

/** Writes out the best plan of a job that began on release 0.1.0's workflow. Today's has {@link PrepareHandler} do so. */
public class RenderHandler extends StepHandler<JobEvent> {
    public RenderHandler() {
        super(JobEvent.class);
    }

    @Override
    JobEvent handle(JobEvent event, Instant deadline) {
        steps.render(begin(event.jobId()));
        return event;
    }
}
