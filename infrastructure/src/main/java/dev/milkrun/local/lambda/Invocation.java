package dev.milkrun.local.lambda;

import dev.milkrun.local.template.FunctionSpec;
import java.time.Duration;

/** A call of a function, and how long it may take. */
public record Invocation(FunctionSpec function, String payload, Duration timeout) {
    public Invocation withTimeout(Duration shorter) {
        return new Invocation(function, payload, shorter);
    }
}
