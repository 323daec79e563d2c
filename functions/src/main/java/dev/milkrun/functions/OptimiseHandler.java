package dev.milkrun.functions;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.milkrun.jobs.JobId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs some of the search's restarts or, when the event names none, lays out a round of them. One function does both
 * because between rounds it is warm and idle.
 */
public class OptimiseHandler extends StepHandler<OptimiseHandler.Event> {
    /** For saving the best plan. */
    private static final Duration MARGIN = Duration.ofSeconds(15);

    /**
     * A round, or one call's part of it.
     *
     * @param restart a list of restarts, or a single number in a round that release 0.1.0 laid out
     */
    record Event(
            String jobId,
            int lanes,
            int round,

            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
            List<Integer> restart) {}

    public OptimiseHandler() {
        super(Event.class);
    }

    @Override
    Object handle(Event event, Instant deadline) {
        JobId job = begin(event.jobId());
        if (event.restart() == null) {
            return nextRound(job, event.lanes(), event.round());
        }
        steps.search(job, event.round(), event.restart(), deadline.minus(MARGIN));
        return event;
    }
}
