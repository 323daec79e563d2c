package dev.milkrun.model;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pickup and its delivery, served by one route or not at all. Both are indices into {@link Problem#orders()}.
 *
 * @param maxTransitTime caps the time from leaving the first to reaching the second
 */
public record OrderPair(int first, int second, @Nullable Duration maxTransitTime) {
    /** The orders that belong to any of these pairs. */
    public static Set<Integer> ordersOf(List<OrderPair> pairs) {
        return pairs.stream()
                .flatMap(pair -> Stream.of(pair.first, pair.second))
                .collect(Collectors.toSet());
    }
}
