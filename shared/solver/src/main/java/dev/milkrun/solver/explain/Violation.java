package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import java.time.Duration;

/**
 * A rule that a sequence breaks.
 *
 * @param severity the amount as a share of what the rule allows, to tell the nearest miss
 * @param predicate completes a sentence that begins with the route's name
 */
record Violation(Constraint constraint, double severity, String predicate) {
    static String time(long millis) {
        return Units.describe(Duration.ofMillis(millis));
    }
}
