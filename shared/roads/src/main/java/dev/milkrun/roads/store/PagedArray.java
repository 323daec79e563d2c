package dev.milkrun.roads.store;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * A stored array that is read a page at a time, on first touch. A job thus pays only for its own part of a region, and
 * a network file system sees few, large reads. It holds longs, or ints packed two to a long.
 */
public final class PagedArray {
    private static final int PAGE_SHIFT = 13;
    static final int PAGE_LONGS = 1 << PAGE_SHIFT;

    private final long length;
    private final IntFunction<long[]> reader;
    private final long[][] pages;

    PagedArray(long length, IntFunction<long[]> reader) {
        this.length = length;
        this.reader = reader;
        this.pages = new long[pageCount(length)][];
    }

    static int pageCount(long length) {
        return (int) ((length + PAGE_LONGS - 1) >> PAGE_SHIFT);
    }

    static int longsInPage(long length, int page) {
        return (int) Math.min(PAGE_LONGS, length - (long) page * PAGE_LONGS);
    }

    /** In longs. */
    public long length() {
        return length;
    }

    public long longAt(long index) {
        return page(index)[(int) index & (PAGE_LONGS - 1)];
    }

    public int intAt(long index) {
        return (int) (longAt(index >> 1) >> ((index & 1) * Integer.SIZE));
    }

    /** Reads the ints one after another. */
    public IntSupplier ints() {
        return new IntSupplier() {
            private long next;

            @Override
            public int getAsInt() {
                return intAt(next++);
            }
        };
    }

    public long[] slice(long from, long to) {
        int start = (int) from & (PAGE_LONGS - 1);
        return from < to && to - from <= PAGE_LONGS - start
                ? Arrays.copyOfRange(page(from), start, start + (int) (to - from))
                : gather(from, to);
    }

    private long[] gather(long from, long to) {
        long[] slice = new long[(int) (to - from)];
        for (long at = from; at < to; ) {
            int inPage = (int) at & (PAGE_LONGS - 1);
            int count = (int) Math.min(to - at, PAGE_LONGS - inPage);
            System.arraycopy(page(at), inPage, slice, (int) (at - from), count);
            at += count;
        }
        return slice;
    }

    /** Reads what {@link #pack(String)} made. */
    public String textAt(long index) {
        int bytes = (int) longAt(index);
        long[] words = slice(index + 1, index + 1 + wordsFor(bytes));
        ByteBuffer buffer = ByteBuffer.allocate(words.length * Long.BYTES);
        buffer.asLongBuffer().put(words);
        return new String(buffer.array(), 0, bytes, StandardCharsets.UTF_8);
    }

    /** A text as its length in bytes, and then its UTF-8. */
    public static long[] pack(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        long[] words = new long[1 + wordsFor(bytes.length)];
        ByteBuffer buffer = ByteBuffer.allocate(words.length * Long.BYTES);
        buffer.putLong(bytes.length).put(bytes).rewind().asLongBuffer().get(words);
        return words;
    }

    private static int wordsFor(int bytes) {
        return (bytes + Long.BYTES - 1) / Long.BYTES;
    }

    private long[] page(long index) {
        long[] page = pages[(int) (index >> PAGE_SHIFT)];
        return page != null ? page : load((int) (index >> PAGE_SHIFT));
    }

    private long[] load(int number) {
        long[] page = reader.apply(number);
        // Readers take no lock. Two may load the same page, but none may see one before it is filled.
        VarHandle.releaseFence();
        pages[number] = page;
        return page;
    }
}
