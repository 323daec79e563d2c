package dev.milkrun.cli;

import dev.milkrun.model.InputException;
import picocli.CommandLine.Option;

/** How many cores a job may use. */
final class ThreadsOption {
    private static final int MOST = 256;

    @Option(names = "--threads", paramLabel = "N", description = "Cores to use. Default: all.")
    private int threads = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new InputException("--threads must be from 1 to " + MOST + ", not " + threads + ".");
        }
        return threads;
    }
}
