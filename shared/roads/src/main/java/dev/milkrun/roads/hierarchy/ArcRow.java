package dev.milkrun.roads.hierarchy;

/**
 * The arcs between a vertex and its ancestors in one {@link ArcDirection}, highest ancestor first. An arc is two longs: its
 * {@link Weight} key, then its ancestor's depth in the high 32 bits and its plain measure in the low. Arcs are addressed by the index of the first.
 */
final class ArcRow {
    static final int STEP = 2;
    static final int ABSENT = -1;

    private ArcRow() {}

    static long key(long[] row, int arc) {
        return row[arc];
    }

    static int depth(long[] row, int arc) {
        return (int) (row[arc + 1] >> Integer.SIZE);
    }

    static long plain(long[] row, int arc) {
        return (int) row[arc + 1];
    }

    static void set(long[] row, int arc, int depth, long key, long plain) {
        row[arc] = key;
        row[arc + 1] = ((long) depth << Integer.SIZE) | (plain < Integer.MAX_VALUE ? plain : Integer.MAX_VALUE);
    }

    /** The arc of the ancestor at a depth, or {@link #ABSENT}. */
    static int find(long[] row, int depth) {
        int low = 0;
        int high = row.length / STEP - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = depth(row, middle * STEP);
            if (found == depth) {
                return middle * STEP;
            }
            if (found < depth) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ABSENT;
    }
}
