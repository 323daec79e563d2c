package dev.milkrun.jobs.steps;

import java.util.List;

/**
 * The restarts to run next, side by side.
 *
 * @param finished whether the search is over, so that there are none
 */
public record Round(boolean finished, int number, List<Integer> restarts) {
    static Round none(int number) {
        return new Round(true, number, List.of());
    }
}
