package dev.milkrun.functions;

import java.time.Instant;

/** Writes out a job's best plan. */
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
