package dev.milkrun.functions;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.steps.Prepared;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The workflow's first step, and its last but one: rendering. One function does both because the process that prepared a
 * job usually still has its region, its snapped places and its matrix when the search ends.
 */
public class PrepareHandler extends StepHandler<PrepareHandler.Event> {
    /** For writing the result. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    /** An execution's input, or the call to render. */
    record Event(String jobId, int lanes, boolean render) {}

    /**
     * The state with which the workflow goes on.
     *
     * @param firstRound absent while blocks are left. Release 0.1.0's workflow ignores it, and asks for {@code nextRound}
     */
    record Reply(
            String jobId,
            int lanes,
            boolean finished,
            List<Integer> blocks,
            int nextRound,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            RoundReply firstRound) {}

    public PrepareHandler() {
        super(Event.class);
    }

    @Override
    Object handle(Event event, Instant deadline) {
        if (event.render()) {
            logAs("Render");
            steps.render(begin(event.jobId()));
            return event;
        }
        JobId job = begin(event.jobId());
        Prepared prepared = steps.prepare(job, lanesOf(event.lanes()), deadline.minus(MARGIN));
        boolean readyToSearch = !prepared.finished() && prepared.blocks().isEmpty();
        RoundReply firstRound = readyToSearch ? nextRound(job, event.lanes(), 0) : null;
        return new Reply(event.jobId(), event.lanes(), prepared.finished(), prepared.blocks(), 0, firstRound);
    }
}
