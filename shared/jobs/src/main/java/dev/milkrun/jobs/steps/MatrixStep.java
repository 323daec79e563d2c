package dev.milkrun.jobs.steps;

import dev.milkrun.model.Problem;
import java.util.concurrent.atomic.AtomicLong;

/** Measures the time and distance between a job's points: one block of rows, or all of them. */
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

    void runAll() {
        for (int matrix = 0; matrix < layout.matrices(); matrix++) {
            context.keep(matrix, rows(matrix, 0, layout.points()));
        }
    }

    void run(int number) {
        MatrixLayout.Block block = layout.blocks().get(number);
        rowsDone.set((long) block.matrix() * layout.points() + block.from());
        context.folder().save(block, rows(block.matrix(), block.from(), block.to()));
    }

    private int[][] rows(int matrix, int from, int to) {
        Problem problem = context.request().problem();
        return context.roads(problem, problem.travelModes().get(matrix)).rows(from, to, threads, this::finished);
    }

    private void finished(int rows) {
        double fraction = (double) rowsDone.addAndGet(rows) / layout.points() / layout.matrices();
        if (!watch.isOpen(() -> Phase.MATRIX.at(fraction))) {
            throw new StatusReporter.JobEnded();
        }
    }
}
