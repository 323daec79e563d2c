package dev.milkrun.jobs.queue;

import dev.milkrun.model.Units;

/** A holder has as many jobs waiting as one may. The message is fit for users. */
public final class QueueFullException extends RuntimeException {
    QueueFullException(int most) {
        super(
                "You have %s waiting, which is the most that this service allows. Try again when one has started, or cancel one."
                        .formatted(Units.counted(most, "job")));
    }
}
