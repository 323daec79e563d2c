package dev.milkrun.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One end of a route.
 *
 * @param depot an index into {@link Problem#depots()}; null is a virtual depot, which takes no driving to reach
 */
public record Terminal(@Nullable Integer depot, Duration serviceTime) {
    public static final Terminal VIRTUAL = new Terminal(null, Duration.ZERO);

    public static Terminal at(int depot) {
        return new Terminal(depot, Duration.ZERO);
    }
}
