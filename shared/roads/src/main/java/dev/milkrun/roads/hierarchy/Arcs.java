package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.ArcDirection;
import java.lang.invoke.VarHandle;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Each vertex's two {@link ArcRow}s: those that have been computed, over those that a region stores. */
final class Arcs {
    private static final long[] EMPTY = {};
    private static final int BLOCK_SHIFT = 12;
    private static final int BLOCK_ROWS = 1 << BLOCK_SHIFT;

    private final @Nullable IntFunction<long[]> stored;
    /** Made as they are needed, so that a small job allocates little in a large region. */
    private final long[][][] blocks;

    /** The stored rows are by {@linkplain ArcDirection#rowOf number}. Without any, rows begin empty. */
    Arcs(int vertices, @Nullable IntFunction<long[]> stored) {
        this.stored = stored;
        this.blocks = new long[((2 * vertices) >> BLOCK_SHIFT) + 1][][];
    }

    long[] row(int vertex, ArcDirection way) {
        int number = way.rowOf(vertex);
        long[][] block = blocks[number >> BLOCK_SHIFT];
        long[] row = block == null ? null : block[number & (BLOCK_ROWS - 1)];
        if (row == null) {
            row = stored == null ? EMPTY : stored.apply(number);
            // Threads that race here lose no more than a cached copy, but must never see a row before it is filled.
            VarHandle.releaseFence();
            set(vertex, way, row);
        }
        return row;
    }

    void set(int vertex, ArcDirection way, long[] row) {
        int number = way.rowOf(vertex);
        long[][] block = blocks[number >> BLOCK_SHIFT];
        if (block == null) {
            block = new long[BLOCK_ROWS][];
            blocks[number >> BLOCK_SHIFT] = block;
        }
        block[number & (BLOCK_ROWS - 1)] = row;
    }
}
