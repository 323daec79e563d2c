package dev.milkrun.jobs.steps;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a job's matrices are cut into blocks of whole rows. Blocks are numbered matrix by matrix.
 *
 * @param matrices one for each travel mode, or one in all when the request brought it
 */
record MatrixLayout(int matrices, int points, double metersPerTick, long blockCells) {
    /** A time and a distance, each an int. */
    private static final long BYTES_PER_CELL = 8;

    /** The rows from {@code from} up to but not including {@code to}. */
    record Block(int number, int matrix, int from, int to) {}

    /** Whether spreading the work would cost more than it saves. */
    boolean fitsOneStep() {
        return cells() <= blockCells;
    }

    /** Of all the matrices, in memory. */
    long bytes() {
        return cells() * BYTES_PER_CELL;
    }

    private long cells() {
        return (long) matrices * points * points;
    }

    List<Block> blocksOf(int matrix) {
        return blocks().stream().filter(block -> block.matrix() == matrix).toList();
    }

    List<Block> blocks() {
        int each = (int) Math.min(points, ((long) points * points - 1) / blockCells + 1);
        return IntStream.range(0, matrices * each)
                .mapToObj(n -> new Block(n, n / each, n % each * points / each, (n % each + 1) * points / each))
                .toList();
    }
}
