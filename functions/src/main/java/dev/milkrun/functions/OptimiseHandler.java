package dev.milkrun.functions;

import dev.milkrun.jobs.JobId;
import dev.milkrun.jobs.steps.Round;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one restart of the search or, when the event names none, lays out a round of them. One function does both
 * because between rounds it is warm and idle.
 */
public class OptimiseHandler extends StepHandler<OptimiseHandler.Event> {
    /** For saving the best plan. */
    private static final Duration MARGIN = Duration.ofSeconds(15);

    /** A round, or one restart of it. */
    record Event(
            String jobId, int lanes, int round, @Nullable Integer restart) {}

    /** The restarts that are still to run in a round, and whether the whole search is over. */
    record Reply(String jobId, int lanes, boolean finished, int round, List<Integer> restarts, int nextRound) {}

    public OptimiseHandler() {
        super(Event.class);
    }

    @Override
    Reply handle(Event event, Instant deadline) {
        JobId job = begin(event.jobId());
        if (event.restart() == null) {
            return reply(event, steps.nextRound(job, event.round()));
        }
        steps.optimise(job, event.round(), event.restart(), deadline.minus(MARGIN));
        return reply(event, new Round(false, event.round(), List.of()));
    }

    private static Reply reply(Event event, Round round) {
        return new Reply(
                event.jobId(), event.lanes(), round.finished(), round.number(), round.restarts(), round.number() + 1);
    }
}
