package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long and how wide to search.
 *
 * @param timeLimit the search's wall clock; null lets it follow the problem's size and stop once it stalls
 * @param iterations for each worker; when set, the plan does not depend on the machine's speed
 * @param restarts how many run side by side in a round; null leaves it to whoever runs them
 */
public record SearchSettings(
        @Nullable Duration timeLimit,
        @Nullable Long iterations,
        long seed,
        @Nullable Integer restarts,
        Strategies strategies) {
    public static final SearchSettings DEFAULT = new SearchSettings(null, null, 1, null);

    /** With all strategies. */
    public SearchSettings(
            @Nullable Duration timeLimit, @Nullable Long iterations, long seed, @Nullable Integer restarts) {
        this(timeLimit, iterations, seed, restarts, Strategies.ALL);
    }
}
