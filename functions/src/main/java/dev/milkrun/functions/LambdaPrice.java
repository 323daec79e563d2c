package dev.milkrun.functions;

import java.time.Duration;

/** Lambda's list price in us-east-1 on x86, in dollars. Other Regions charge about the same, and arm64 a fifth less. */
final class LambdaPrice {
    private static final double PER_GB_SECOND = 0.0000166667;

    private LambdaPrice() {}

    static double of(Duration time, int megabytes) {
        return time.toMillis() / 1e3 * megabytes / 1024 * PER_GB_SECOND;
    }

    static Duration timeFor(double dollars, int megabytes) {
        return Duration.ofSeconds((long) (dollars / of(Duration.ofSeconds(1), megabytes)));
    }
}
