package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A pickup and its delivery, served by one route or not at all. Both are indices into {@link Problem#orders()}.
 *
 * @param maxTransitTime caps the time from leaving the first to reaching the second
 */
public record OrderPair(int first, int second, @Nullable Duration maxTransitTime) {}
