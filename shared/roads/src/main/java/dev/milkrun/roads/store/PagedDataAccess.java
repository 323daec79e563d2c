package dev.milkrun.roads.store;

import com.graphhopper.storage.AbstractDataAccess;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.DataAccess;
import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/** One of GraphHopper's files: a header of 100 bytes, then data that is read as a {@link PagedArray}. */
final class PagedDataAccess extends AbstractDataAccess {
    /** The header's own ints follow the letters "GH" with their length, the data's length and the segment size. */
    private static final int HEADER_INTS_START = 4 + Long.BYTES + Integer.BYTES;

    private final RegionFile file;
    private final IntUnaryOperator checksums;
    private final PagedArray data;

    /** Checksum 0 is the header's, and checksum {@code p + 1} that of page {@code p}. */
    PagedDataAccess(String name, RegionFile file, IntUnaryOperator checksums) {
        super(name, "", PagedArray.PAGE_LONGS * Long.BYTES);
        this.file = file;
        this.checksums = checksums;
        long longs = longsIn(file);
        data = new PagedArray(
                longs,
                page -> file.checkedLongs(
                        startOf(page), PagedArray.longsInPage(longs, page), checksums.applyAsInt(page + 1)));
    }

    private static long longsIn(RegionFile file) {
        return Math.max(0, file.length() - HEADER_OFFSET) / Long.BYTES;
    }

    private static long startOf(int page) {
        return HEADER_OFFSET + (long) page * PagedArray.PAGE_LONGS * Long.BYTES;
    }

    static int checksumCount(RegionFile file) {
        return 1 + PagedArray.pageCount(longsIn(file));
    }

    static int[] checksums(RegionFile file) {
        int[] checksums = new int[checksumCount(file)];
        checksums[0] = RegionFile.checksum(file.bytes(0, HEADER_OFFSET), HEADER_OFFSET);
        for (int page = 0; page + 1 < checksums.length; page++) {
            int bytes = PagedArray.longsInPage(longsIn(file), page) * Long.BYTES;
            checksums[page + 1] = RegionFile.checksum(file.bytes(startOf(page), bytes), bytes);
        }
        return checksums;
    }

    @Override
    public boolean loadExisting() {
        byte[] bytes = file.checkedBytes(0, HEADER_OFFSET, checksums.applyAsInt(0));
        ByteBuffer.wrap(bytes).position(HEADER_INTS_START).asIntBuffer().get(header);
        return true;
    }

    /** Some bytes, lowest first. GraphHopper does not align its values, so they may lie across two longs. */
    private long bytesAt(long position, int count) {
        int skipped = (int) position & 7;
        long low = data.longAt(position >> 3) >>> (skipped * Byte.SIZE);
        return skipped + count <= Long.BYTES
                ? low
                : low | (data.longAt((position >> 3) + 1) << (Long.SIZE - skipped * Byte.SIZE));
    }

    @Override
    public int getInt(long position) {
        return (int) bytesAt(position, Integer.BYTES);
    }

    @Override
    public short getShort(long position) {
        return (short) bytesAt(position, Short.BYTES);
    }

    @Override
    public byte getByte(long position) {
        return (byte) bytesAt(position, 1);
    }

    @Override
    public void getBytes(long position, byte[] values, int length) {
        for (int i = 0; i < length; ) {
            int count = Math.min(Long.BYTES, length - i);
            for (long word = bytesAt(position + i, count); count > 0; count--, word >>= Byte.SIZE) {
                values[i++] = (byte) word;
            }
        }
    }

    @Override
    public long getCapacity() {
        return data.length() * Long.BYTES;
    }

    @Override
    public int getSegments() {
        return PagedArray.pageCount(data.length());
    }

    @Override
    public DAType getType() {
        return DAType.MMAP_RO;
    }

    @Override
    public void setInt(long position, int value) {
        throw readOnly();
    }

    @Override
    public void setShort(long position, short value) {
        throw readOnly();
    }

    @Override
    public void setByte(long position, byte value) {
        throw readOnly();
    }

    @Override
    public void setBytes(long position, byte[] values, int length) {
        throw readOnly();
    }

    @Override
    public DataAccess create(long bytes) {
        throw readOnly();
    }

    @Override
    public boolean ensureCapacity(long bytes) {
        throw readOnly();
    }

    @Override
    public void flush() {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("A region never changes");
    }
}
