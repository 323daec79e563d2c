package dev.milkrun.local;

import dev.milkrun.graphbuild.Monaco;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** Runs the stack on this machine, with Monaco published, until it is interrupted. {@code sam local} talks to it. */
final class Backend {
    /** As in infrastructure/local/env.json. */
    static final int AWS_PORT = 4566;

    private static final int API_PORT = 4567;

    private Backend() {}

    static void run(Path project) throws IOException, InterruptedException {
        try (LocalStack stack = new LocalStack(project, Map.of(), AWS_PORT, API_PORT)) {
            stack.admitContainers(AWS_PORT);
            stack.operator().publisher().publish(monaco(project));
            System.out.printf(
                    """
                    The stack is running, with Monaco published. Ctrl-C stops it and forgets its jobs.
                      API and page   %s
                      Token          %s
                      AWS endpoint   http://127.0.0.1:%d
                      Bucket         %s
                      Log            %s
                    """,
                    stack.api(),
                    LocalStack.TOKEN,
                    AWS_PORT,
                    stack.bucket(),
                    stack.runtime().log());
            new CountDownLatch(1).await();
        }
    }

    static Path monaco(Path project) {
        return Monaco.region(project.resolve("infrastructure/target/regions"), progress -> {});
    }
}
