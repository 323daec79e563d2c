package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.network.Way;
import dev.milkrun.roads.store.Column;
import dev.milkrun.roads.store.ColumnWriter;
import dev.milkrun.roads.store.Section;
import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each vertex's two {@link Row}s: those that have been computed, over those that a region stores. */
final class Arcs {
    private static final long[] EMPTY = {};

    /** Rows laid end to end in a file. */
    record Stored(Column first, Column arcs) {
        long[] row(int row) {
            return arcs.slice(first.longAt(row), first.longAt(row + 1L));
        }
    }

    private static final int BLOCK_SHIFT = 12;
    private static final int BLOCK_ROWS = 1 << BLOCK_SHIFT;

    private final int rowCount;
    private final @Nullable Stored stored;
    /** Made as they are needed, so that a small job allocates little in a large region. */
    private final long[][][] blocks;

    Arcs(int vertices, @Nullable Stored stored) {
        this.rowCount = 2 * vertices;
        this.stored = stored;
        this.blocks = new long[(rowCount >> BLOCK_SHIFT) + 1][][];
    }

    long[] row(int vertex, Way way) {
        return row(way.rowOf(vertex));
    }

    private long[] row(int number) {
        long[][] block = blocks[number >> BLOCK_SHIFT];
        long[] row = block == null ? null : block[number & (BLOCK_ROWS - 1)];
        return row != null ? row : stored == null ? EMPTY : load(stored, number);
    }

    private long[] load(Stored source, int number) {
        long[] row = source.row(number);
        // Threads that race here lose no more than a cached copy, but must never see a row before it is filled.
        VarHandle.releaseFence();
        put(number, row);
        return row;
    }

    void set(int vertex, Way way, long[] row) {
        put(way.rowOf(vertex), row);
    }

    private void put(int number, long[] row) {
        long[][] block = blocks[number >> BLOCK_SHIFT];
        if (block == null) {
            block = new long[BLOCK_ROWS][];
            blocks[number >> BLOCK_SHIFT] = block;
        }
        block[number & (BLOCK_ROWS - 1)] = row;
    }

    void write(ColumnWriter out, Section firstSection, Section arcSection) throws IOException {
        List<long[]> rows = IntStream.range(0, rowCount).mapToObj(this::row).toList();
        long[] first = new long[rowCount + 1];
        for (int row = 0; row < rowCount; row++) {
            first[row + 1] = first[row] + rows.get(row).length;
        }
        out.write(firstSection, first);
        out.write(arcSection, rows);
    }
}
