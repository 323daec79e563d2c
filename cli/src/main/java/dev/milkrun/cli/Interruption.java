package dev.milkrun.cli;

import dev.milkrun.cli.console.Console;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/**
 * Lets Ctrl-C end a search early instead of ending the process. Java's only supported view of the signal is a shutdown
 * hook, so the hook holds the shutdown until the plan is written, and then exits with the work's own status.
 */
final class Interruption {
    private final Console console;
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile boolean searching;
    private volatile boolean asked;

    private Interruption(Console console) {
        this.console = console;
    }

    /** Runs work that returns an exit status, and that stops searching once its argument turns true. */
    static int around(Console console, ToIntFunction<BooleanSupplier> work) {
        Interruption interruption = new Interruption(console);
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "milkrun-interruption"));
        int status = ExitStatus.OUR_FAULT;
        try {
            status = work.applyAsInt(interruption::isAsked);
            return status;
        } finally {
            interruption.exitStatus.complete(status);
        }
    }

    /** Only a search asks, so being asked is how we learn that there is a plan to save. */
    private boolean isAsked() {
        if (!searching) {
            searching = true;
        }
        return asked;
    }

    private void onShutdown() {
        if (exitStatus.isDone()) {
            return;
        }
        if (!searching) {
            console.line("Stopped before the search began. Nothing was written.");
            return;
        }
        asked = true;
        console.line("Stopping, and writing the best plan so far.");
        Runtime.getRuntime().halt(exitStatus.join());
    }
}
