package dev.milkrun.roads.hierarchy;

import dev.milkrun.model.TravelMatrix;
import dev.milkrun.roads.cost.Weight;
import dev.milkrun.roads.cost.Weighting;

/**
 * The {@link TravelMatrix} rows of a batch of sources, filled a column at a time. Columns are written side by side as
 * they come, and sorted at the end, because a scattered write to each row would miss the cache every time.
 */
final class RowBatch {
    private final int[][] rows;
    private final int[] targetOfColumn;
    /** Which of a pair of cells takes the plain measure. The other takes the tie-breaker. */
    private final int plainCell;

    private int columns;
    private boolean overflowed;

    RowBatch(int sources, int targets, Weighting weighting) {
        rows = new int[sources][2 * targets];
        targetOfColumn = new int[targets];
        plainCell = weighting.isTimed() ? 0 : 1;
    }

    void add(int target, Lanes paths) {
        int cell = 2 * columns + plainCell;
        targetOfColumn[columns++] = target;
        for (int lane = 0; lane < rows.length; lane++) {
            int[] row = rows[lane];
            long key = paths.keys[lane];
            long plain = paths.plain[lane];
            // One comparison tests both measures: if either is too large for an int, so is their bitwise or.
            if (key < Weight.NO_PATH && (plain | Weight.tieBreakerOf(key)) < TravelMatrix.UNREACHABLE) {
                row[cell] = (int) plain;
                row[cell ^ 1] = (int) Weight.tieBreakerOf(key);
            } else {
                row[cell] = TravelMatrix.UNREACHABLE;
                row[cell ^ 1] = TravelMatrix.UNREACHABLE;
                overflowed |= key < Weight.NO_PATH;
            }
        }
    }

    /** Whether some path was too long for its cell, and so was written as unreachable. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** To be called once, when every column is in. */
    int[][] finish() {
        int[] spare = new int[2 * columns];
        for (int lane = 0; lane < rows.length; lane++) {
            int[] unsorted = rows[lane];
            rows[lane] = sortInto(spare, unsorted);
            spare = unsorted;
        }
        return rows;
    }

    private int[] sortInto(int[] row, int[] unsorted) {
        for (int column = 0; column < targetOfColumn.length; column++) {
            row[2 * targetOfColumn[column]] = unsorted[2 * column];
            row[2 * targetOfColumn[column] + 1] = unsorted[2 * column + 1];
        }
        return row;
    }
}
