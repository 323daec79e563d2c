package dev.milkrun.local;

import dev.milkrun.local.lambda.Invocation;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of invocation that a job from the inbox makes. */
enum Step {
    INTAKE("IntakeFunction"),
    PREPARE("PrepareFunction"),
    MATRIX("MatrixFunction"),
    NEXT_ROUND("OptimiseFunction"),
    RESTART("OptimiseFunction"),
    RENDER("PrepareFunction"),
    CLOSE("CloseFunction");

    private final String function;

    Step(String function) {
        this.function = function;
    }

    String function() {
        return function;
    }

    static Optional<Step> of(Invocation invocation) {
        if (invocation.payload().contains("\"restart\"")) {
            return Optional.of(RESTART);
        }
        if (invocation.payload().matches(".*\"render\": ?true.*")) {
            return Optional.of(RENDER);
        }
        return Arrays.stream(values())
                .filter(step -> step.function.equals(invocation.function().name()))
                .findFirst();
    }
}
