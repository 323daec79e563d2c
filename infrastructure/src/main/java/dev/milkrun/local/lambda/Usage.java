package dev.milkrun.local.lambda;

import java.time.Duration;

/**
 * What one invocation used.
 *
 * @param coldStart zero when the process was warm
 * @param duration without the cold start
 * @param peakMegabytes the most that the process has had resident in its life
 */
public record Usage(Invocation invocation, Duration coldStart, Duration duration, long peakMegabytes) {}
