package dev.milkrun.jobs.steps;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;

/** Gives each task a thread of its own, even beyond the cores, since a round's restarts all share one time box. */
final class Threads {
    private static final Executor THREAD_EACH = task -> {
        Thread thread = new Thread(task, "milkrun-step");
        thread.setDaemon(true);
        thread.start();
    };

    private Threads() {}

    static CompletableFuture<Void> start(Runnable task) {
        return CompletableFuture.runAsync(task, THREAD_EACH);
    }

    /** Runs a task for each number, side by side. Waits for them all, then throws what any of them threw. */
    static <T> List<T> forEach(List<Integer> numbers, IntFunction<T> task) {
        List<CompletableFuture<T>> running = numbers.stream()
                .map(number -> CompletableFuture.supplyAsync(() -> task.apply(number), THREAD_EACH))
                .toList();
        await(CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)));
        return running.stream().map(CompletableFuture::join).toList();
    }

    /** Throws what the task threw, as it threw it. */
    static void await(CompletableFuture<Void> task) {
        try {
            task.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException thrown ? thrown : wrapped;
        }
    }
}
