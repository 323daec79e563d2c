package dev.milkrun.functions;

import java.time.Instant;

/** Computes one block of a job's travel matrix. */
public class MatrixHandler extends StepHandler<MatrixHandler.Event> {
    /** One item of the workflow's Map. */
    record Event(String jobId, int block) {}

    public MatrixHandler() {
        super(Event.class);
    }

    @Override
    Event handle(Event event, Instant deadline) {
        steps.matrix(begin(event.jobId()), event.block());
        return event;
    }
}
