package dev.milkrun.jobs.steps;

import java.time.Duration;

/**
 * Says when the rest of a matrix is better shared among new processes. Each of those must start Java, read the request
 * and snap its places again, which often takes longer than its rows. How long rows take depends on the region, the
 * travel mode and the network, so it is timed and not guessed.
 */
@FunctionalInterface
interface MatrixSplit {
    MatrixSplit NEVER = (done, left, latest) -> false;

    /** Asked before each block, with the time that the latest one took to measure and store. */
    boolean isDue(int done, int left, Duration latest);

    /** Once the lanes would save at least so much time, or the deadline is too near for two more blocks. */
    static MatrixSplit toSave(Duration saving, int lanes, Cutoff cutoff) {
        return (done, left, latest) -> {
            // The first block also loads the region and warms Java up, so it says little of the others.
            Duration each = done < 2 ? Duration.ZERO : latest;
            int inTurn = (left - 1) / lanes + 1;
            return each.multipliedBy(left - inTurn).compareTo(saving) >= 0
                    || latest.multipliedBy(2).compareTo(cutoff.left()) > 0;
        };
    }
}
