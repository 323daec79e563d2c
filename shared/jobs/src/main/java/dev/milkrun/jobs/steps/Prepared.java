package dev.milkrun.jobs.steps;

import java.util.List;

/**
 * What is left to do after the first step.
 *
 * @param finished whether the job has ended already, as a small one has, or one whose request cannot be used
 * @param blocks the matrix blocks that are still to be computed
 */
public record Prepared(boolean finished, List<Integer> blocks) {
    static final Prepared FINISHED = new Prepared(true, List.of());
}
