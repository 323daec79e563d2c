package dev.milkrun.roads.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;

/**
 * A file of named arrays: its columns' pages, then a table, then the table's own length and checksum. For each column
 * the table has its name, its length in longs and each page's checksum. If its pages are {@linkplain PageCodec
 * compressed}, the length is complemented, and each page's size in bytes follows its checksum.
 */
public final class ColumnFile {
    static final int TRAILER_BYTES = 2 * Integer.BYTES;

    /** Page {@code p} lies from {@code starts[p]} up to {@code starts[p + 1]}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Extent(long longs, boolean compressed, long[] starts, int[] checksums) {}

    private final RegionFile file;
    private final Map<Section, Extent> extents = new EnumMap<>(Section.class);

    ColumnFile(RegionFile file) {
        this.file = file;
        long end = file.length() - TRAILER_BYTES;
        ByteBuffer trailer = ByteBuffer.wrap(file.bytes(Math.max(0, end), TRAILER_BYTES));
        int length = trailer.getInt();
        if (length < 0 || length > end) {
            throw file.damaged("is not a region's file");
        }
        byte[] bytes = file.checkedBytes(end - length, length, trailer.getInt());
        try (DataInputStream table = new DataInputStream(new ByteArrayInputStream(bytes))) {
            for (long start = 0; table.available() > 0; ) {
                Section section = Section.valueOf(table.readUTF());
                Extent extent = readExtent(table, start);
                extents.put(section, extent);
                start = extent.starts()[extent.checksums().length];
            }
        } catch (IOException | IllegalArgumentException e) {
            throw file.damaged("has a malformed table");
        }
    }

    private static Extent readExtent(DataInputStream table, long start) throws IOException {
        long length = table.readLong();
        boolean compressed = length < 0;
        long longs = compressed ? ~length : length;
        int[] checksums = new int[PagedArray.pageCount(longs)];
        long[] starts = new long[checksums.length + 1];
        starts[0] = start;
        for (int page = 0; page < checksums.length; page++) {
            checksums[page] = table.readInt();
            int bytes = compressed ? table.readInt() : PagedArray.longsInPage(longs, page) * Long.BYTES;
            starts[page + 1] = starts[page] + bytes;
        }
        return new Extent(longs, compressed, starts, checksums);
    }

    public boolean has(Section section) {
        return extents.containsKey(section);
    }

    /** A view with a page cache of its own. */
    public PagedArray column(Section section) {
        Extent extent = extents.get(section);
        if (extent == null) {
            throw file.damaged("lacks its " + section + " column");
        }
        return new PagedArray(extent.longs(), page -> readPage(extent, page));
    }

    private long[] readPage(Extent extent, int page) {
        long start = extent.starts()[page];
        int longs = PagedArray.longsInPage(extent.longs(), page);
        int checksum = extent.checksums()[page];
        return extent.compressed()
                ? PageCodec.expand(file.checkedBytes(start, (int) (extent.starts()[page + 1] - start), checksum), longs)
                : file.checkedLongs(start, longs, checksum);
    }
}
