package dev.milkrun.roads;

import dev.milkrun.roads.hierarchy.PathEnd;
import dev.milkrun.roads.hierarchy.PhastSweep;
import dev.milkrun.roads.hierarchy.Targets;
import dev.milkrun.roads.locate.MatrixTerminals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Computes a range of a matrix's rows in batches, which the threads take in turn. */
final class MatrixJob {
    /** A batch narrower than this is not worth a thread of its own. */
    private static final int MIN_WIDTH = 64;

    private final Targets targets;
    private final MatrixTerminals ends;
    private final RowMonitor monitor;
    private final int firstRow;
    /** The sources in tree order, so that those of a batch share most of their way up. */
    private final int[] sources;

    private final int[][] rows;
    private final AtomicInteger nextSource = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    MatrixJob(Targets targets, MatrixTerminals ends, int from, int to, RowMonitor monitor) {
        this.targets = targets;
        this.ends = ends;
        this.monitor = monitor;
        firstRow = from;
        rows = new int[to - from][];
        // Each has a point's first vertex in the high 32 bits and the point in the low, so sorting them sorts by
        // vertex.
        long[] order = new long[rows.length];
        for (int point = from; point < to; point++) {
            List<PathEnd.Seed> seeds = ends.departures().get(point).seeds();
            order[point - from] = ((seeds.isEmpty() ? 0L : seeds.get(0).vertex()) << Integer.SIZE) | point;
        }
        Arrays.sort(order);
        sources = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            sources[i] = (int) order[i];
        }
    }

    int[][] run(int threads) {
        int workers = Math.max(1, Math.min(threads, sources.length / MIN_WIDTH));
        int batchesEach = Math.max(1, dividedUp(sources.length, workers * PhastSweep.MAX_WIDTH));
        int width = Math.max(1, dividedUp(sources.length, workers * batchesEach));
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int worker = 1; worker < workers; worker++) {
            others.add(CompletableFuture.runAsync(() -> work(width), task -> new Thread(task, "matrix").start()));
        }
        work(width);
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        return rows;
    }

    private static int dividedUp(int amount, int by) {
        return (amount + by - 1) / by;
    }

    private void work(int width) {
        try {
            PhastSweep sweep = new PhastSweep(targets, ends, width);
            for (int first = nextSource.getAndAdd(width);
                    first < sources.length && failure.get() == null;
                    first = nextSource.getAndAdd(width)) {
                compute(sweep, Arrays.copyOfRange(sources, first, Math.min(sources.length, first + width)));
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private void compute(PhastSweep sweep, int[] batch) {
        int[][] found = sweep.rows(batch);
        for (int lane = 0; lane < batch.length; lane++) {
            rows[batch[lane] - firstRow] = found[lane];
        }
        monitor.rowsDone(batch.length);
    }
}
