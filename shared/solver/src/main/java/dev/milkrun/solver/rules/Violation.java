package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * A rule that a sequence breaks.
 *
 * @param severity the amount as a share of what the rule allows, to tell the nearest miss
 * @param predicate completes a sentence that begins with the route's name
 */
public record Violation(Constraint constraint, double severity, String predicate) {
    private static final double HOUR = 3_600_000;

    /** One that is so many milliseconds out. The predicate's first argument is that time, in words. */
    @SuppressWarnings("AnnotateFormatMethod") // The time is added to the arguments.
    public static Violation ofTime(Constraint constraint, long millis, String predicate, String... more) {
        Stream<String> arguments = Stream.concat(Stream.of(Units.describe(Duration.ofMillis(millis))), Stream.of(more));
        return new Violation(constraint, (double) millis / HOUR, predicate.formatted(arguments.toArray()));
    }
}
