package dev.milkrun.roads.store;

import java.util.Arrays;

/**
 * Compresses a page of longs. Weights and vertex numbers are small, or close to their neighbours, so the page is read as
 * ints, and each is stored as its difference from an earlier one in as few bytes as that takes. This halves a page or
 * better, and expands several times as fast as Deflate does, which a cold job would feel.
 *
 * <p>The first byte says how many ints back the earlier one is: 1 for a column of ints, 2 for one of longs, and 4 for
 * arcs. An arc's third int, its plain measure, is taken from its second instead, its cost, which it mostly equals.
 * Differences are zigzag varints, as in Protocol Buffers.
 */
final class PageCodec {
    private static final int[] STRIDES = {1, 2, 4};
    private static final int MOST_BYTES_FOR_AN_INT = 5;

    private PageCodec() {}

    static byte[] compress(long[] longs, int count) {
        byte[] best = {};
        for (int stride : STRIDES) {
            byte[] bytes = compress(longs, count, stride);
            best = best.length == 0 || bytes.length < best.length ? bytes : best;
        }
        return best;
    }

    private static byte[] compress(long[] longs, int count, int stride) {
        byte[] bytes = new byte[1 + 2 * count * MOST_BYTES_FOR_AN_INT];
        int length = 0;
        bytes[length++] = (byte) stride;
        int[] earlier = new int[stride];
        for (int i = 0; i < 2 * count; i++) {
            int value = (int) (longs[i >> 1] >> ((i & 1) * Integer.SIZE));
            int difference = value - earlier[predictor(i & (stride - 1))];
            earlier[i & (stride - 1)] = value;
            int zigzag = (difference << 1) ^ (difference >> 31);
            for (; (zigzag & ~0x7F) != 0; zigzag >>>= 7) {
                bytes[length++] = (byte) (zigzag | 0x80);
            }
            bytes[length++] = (byte) zigzag;
        }
        return Arrays.copyOf(bytes, length);
    }

    /** Which of the last few ints predicts the one at a place in the stride. Only arcs have a place 2. */
    private static int predictor(int place) {
        return place == 2 ? 1 : place;
    }

    static long[] expand(byte[] bytes, int count) {
        long[] longs = new long[count];
        int[] earlier = new int[bytes[0]];
        int mask = earlier.length - 1;
        for (int i = 0, at = 1; i < 2 * count; i++) {
            int next = bytes[at++];
            int zigzag = next & 0x7F;
            for (int shift = 7; next < 0; shift += 7) {
                next = bytes[at++];
                zigzag |= (next & 0x7F) << shift;
            }
            int value = earlier[predictor(i & mask)] + ((zigzag >>> 1) ^ -(zigzag & 1));
            earlier[i & mask] = value;
            longs[i >> 1] |= (value & 0xFFFF_FFFFL) << ((i & 1) * Integer.SIZE);
        }
        return longs;
    }
}
