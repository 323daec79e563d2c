package dev.milkrun.jobs.steps;

import dev.milkrun.solver.SearchSchedule;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a job will be worked. It is decided once, so that a step run again, even after a crash or a new region, agrees
 * with what is already stored.
 *
 * @param region null when the request has its own matrix
 * @param inOneProcess whether all the steps run where the first did, so that the matrix need not be stored
 * @param began when the work on the roads began
 */
record ExecutionPlan(
        RegionShelf.@Nullable Pin region,
        MatrixLayout layout,
        SearchSchedule schedule,
        boolean inOneProcess,
        Instant began) {

    static Duration searchTime(SearchSchedule schedule) {
        return schedule.roundTime().multipliedBy(schedule.rounds());
    }

    Duration searchTime() {
        return searchTime(schedule);
    }
}
