package dev.milkrun.jobs.steps;

import com.fasterxml.jackson.annotation.JsonInclude;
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
 * @param longestSearch the service's ceiling, which also holds for a search that counts moves and has no time limit
 */
record ExecutionPlan(
        RegionShelf.@Nullable Pin region,
        MatrixLayout layout,
        SearchSchedule schedule,
        boolean inOneProcess,
        Instant began,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Duration longestSearch) {

    ExecutionPlan(
            RegionShelf.@Nullable Pin region,
            MatrixLayout layout,
            SearchSchedule schedule,
            boolean inOneProcess,
            Instant began) {
        this(region, layout, schedule, inOneProcess, began, null);
    }

    ExecutionPlan searchingAtMost(Duration ceiling) {
        return new ExecutionPlan(region, layout, schedule, inOneProcess, began, ceiling);
    }

    static Duration searchTime(SearchSchedule schedule) {
        return schedule.roundTime().multipliedBy(schedule.rounds());
    }

    Duration searchTime() {
        return longestSearch != null && isCutShort() ? longestSearch : searchTime(schedule);
    }

    /** Whether the ceiling allows less than the schedule would take. */
    boolean isCutShort() {
        return longestSearch != null && longestSearch.compareTo(searchTime(schedule)) < 0;
    }
}
