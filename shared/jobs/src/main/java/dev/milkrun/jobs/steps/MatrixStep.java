package dev.milkrun.jobs.steps;

import dev.milkrun.model.Problem;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Measures the time and distance between a job's points: one block of rows, or one after another. */
final class MatrixStep {
    private final JobContext context;
    private final StatusReporter watch;
    private final int threads;
    private final MatrixLayout layout;
    private final AtomicLong rowsDone = new AtomicLong();

    MatrixStep(JobContext context, StatusReporter watch, int threads) {
        this.context = context;
        this.watch = watch;
        this.threads = threads;
        this.layout = context.executionPlan().layout();
    }

    /**
     * Measures block after block, storing each while the next is measured, until the rest is better shared.
     *
     * @return the numbers of the blocks that are left for other processes
     */
    List<Integer> runUntil(MatrixSplit split) {
        List<MatrixLayout.Block> blocks = layout.blocks();
        CompletableFuture<Void> storing = CompletableFuture.completedFuture(null);
        Duration latest = Duration.ZERO;
        int done = 0;
        try {
            for (; done < blocks.size() && !split.isDue(done, blocks.size() - done, latest); done++) {
                long began = System.nanoTime();
                MatrixLayout.Block block = blocks.get(done);
                int[][] rows = rows(block);
                Threads.await(storing);
                storing = Threads.start(() -> context.matrices().keep(block, rows));
                latest = Duration.ofNanos(System.nanoTime() - began);
            }
        } finally {
            Threads.await(storing);
        }
        return IntStream.range(done, blocks.size()).boxed().toList();
    }

    void run(int number) {
        MatrixLayout.Block block = layout.blocks().get(number);
        rowsDone.set((long) block.matrix() * layout.points() + block.from());
        context.folder().save(block, rows(block));
    }

    private int[][] rows(MatrixLayout.Block block) {
        Problem problem = context.request().problem();
        return context.roads(problem, problem.travelModes().get(block.matrix()))
                .rows(block.from(), block.to(), threads, this::finished);
    }

    private void finished(int rows) {
        double fraction = (double) rowsDone.addAndGet(rows) / layout.points() / layout.matrices();
        if (!watch.isOpen(() -> Phase.MATRIX.at(fraction))) {
            throw new StatusReporter.JobEnded();
        }
    }
}
