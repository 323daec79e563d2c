package dev.milkrun.jobs.steps;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;

/** Runs a round's restarts in one process. Each has a thread, even beyond the cores, since all share one time box. */
final class ParallelRestarts {
    private static final Executor THREAD_EACH = task -> {
        Thread thread = new Thread(task, "milkrun-restart");
        thread.setDaemon(true);
        thread.start();
    };

    private ParallelRestarts() {}

    /** Waits for them all, then throws what any of them threw. */
    static void run(List<Integer> restarts, IntConsumer restart) {
        CompletableFuture<?>[] running = restarts.stream()
                .map(number -> CompletableFuture.runAsync(() -> restart.accept(number), THREAD_EACH))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(running).join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException thrown ? thrown : wrapped;
        }
    }
}
