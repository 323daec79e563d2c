package dev.milkrun.local;

import dev.milkrun.local.lambda.JavaRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Starts one stack for the whole run, with Monaco published, and stops it at the end. */
final class SharedStack implements ExecutionCondition, ParameterResolver {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    /** Blocks so small that a day of 110 orders goes through every function. */
    private static final Map<String, String> PARAMETERS =
            Map.of("MatrixBlockCells", "12000", "MatrixSplitSeconds", "0");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return JavaRuntime.runsHere()
                ? ConditionEvaluationResult.enabled("This is Linux")
                : ConditionEvaluationResult.disabled("AWS's runtime client needs Linux");
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == LocalStack.class;
    }

    @Override
    public LocalStack resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(LocalStack.class, key -> start(), LocalStack.class);
    }

    private static LocalStack start() {
        try {
            LocalStack stack = new LocalStack(PROJECT, PARAMETERS, 0, 0);
            System.out.println("The functions' log is " + stack.runtime().log());
            stack.operator().publisher().publish(Backend.monaco(PROJECT));
            return stack;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("The local stack did not start", e);
        }
    }
}
