package dev.milkrun.roads.hierarchy;

import dev.milkrun.roads.cost.Weight;

/** The best known path to one vertex from each source of a batch, a source to a lane. */
final class Lanes {
    final long[] keys;
    final long[] plain;

    Lanes(int width) {
        keys = new long[width];
        plain = new long[width];
    }

    void offer(int lane, Weight weight) {
        if (weight.key() < keys[lane]) {
            keys[lane] = weight.key();
            plain[lane] = weight.plain();
        }
    }

    void copy(int to, Lanes source, int from, int count) {
        System.arraycopy(source.keys, from, keys, to, count);
        System.arraycopy(source.plain, from, plain, to, count);
    }

    /**
     * Extends each path in {@code tail} by an arc, and keeps it where it is cheaper. The matrix spends its time here.
     *
     * <p>The shape of this loop is what Java 17 turns into vector instructions: a sign mask and no branch or {@code
     * Math.min}, one element type, and one index for all four arrays. With three arrays of ints it stays scalar and
     * takes seven times as long.
     */
    void relax(Lanes tail, long arcKey, long arcPlain, int from, int to) {
        long[] ownKeys = keys;
        long[] ownPlain = plain;
        long[] tailKeys = tail.keys;
        long[] tailPlain = tail.plain;
        for (int lane = from; lane < to; lane++) {
            long gain = tailKeys[lane] + arcKey - ownKeys[lane];
            // All ones if the gain is negative, and otherwise zero. So each sum below becomes the new value, or stays.
            long cheaper = -(gain >>> 63);
            ownKeys[lane] += gain & cheaper;
            ownPlain[lane] += (tailPlain[lane] + arcPlain - ownPlain[lane]) & cheaper;
        }
    }
}
