package dev.milkrun.roads.store;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a {@link ColumnFile}, one column after another. */
public final class ColumnWriter implements Closeable {
    private final OutputStream out;
    private final boolean compressed;
    private final ByteArrayOutputStream table = new ByteArrayOutputStream();
    private final long[] page = new long[PagedArray.PAGE_LONGS];
    private int filled;

    public ColumnWriter(Path path) throws IOException {
        this(path, false);
    }

    public ColumnWriter(Path path, boolean compressed) throws IOException {
        out = Files.newOutputStream(path);
        this.compressed = compressed;
    }

    public void write(Section section, int[] values) throws IOException {
        long[] pairs = new long[(values.length + 1) / 2];
        for (int i = 0; i < values.length; i++) {
            pairs[i / 2] |= Integer.toUnsignedLong(values[i]) << (i % 2 * Integer.SIZE);
        }
        write(section, pairs);
    }

    public void write(Section section, long[] values) throws IOException {
        write(section, List.of(values));
    }

    /** Writes the rows end to end. */
    public void write(Section section, List<long[]> rows) throws IOException {
        DataOutputStream entry = new DataOutputStream(table);
        long longs = rows.stream().mapToLong(row -> row.length).sum();
        entry.writeUTF(section.name());
        entry.writeLong(compressed ? ~longs : longs);
        for (long[] row : rows) {
            for (long value : row) {
                page[filled++] = value;
                if (filled == page.length) {
                    flushPage(entry);
                }
            }
        }
        if (filled > 0) {
            flushPage(entry);
        }
    }

    private void flushPage(DataOutputStream entry) throws IOException {
        byte[] bytes = compressed ? PageCodec.compress(page, filled) : plainPage();
        entry.writeInt(RegionFile.checksum(bytes, bytes.length));
        if (compressed) {
            entry.writeInt(bytes.length);
        }
        out.write(bytes);
        filled = 0;
    }

    private byte[] plainPage() {
        ByteBuffer bytes = ByteBuffer.allocate(filled * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asLongBuffer().put(page, 0, filled);
        return bytes.array();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            byte[] bytes = table.toByteArray();
            out.write(bytes);
            out.write(ByteBuffer.allocate(ColumnFile.TRAILER_BYTES)
                    .putInt(bytes.length)
                    .putInt(RegionFile.checksum(bytes, bytes.length))
                    .array());
        }
    }
}
