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
    private final ByteArrayOutputStream table = new ByteArrayOutputStream();
    private final ByteBuffer page =
            ByteBuffer.allocate(PagedArray.PAGE_LONGS * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public ColumnWriter(Path path) throws IOException {
        out = Files.newOutputStream(path);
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
        entry.writeUTF(section.name());
        entry.writeLong(rows.stream().mapToLong(row -> row.length).sum());
        for (long[] row : rows) {
            for (long value : row) {
                if (!page.putLong(value).hasRemaining()) {
                    flushPage(entry);
                }
            }
        }
        if (page.position() > 0) {
            flushPage(entry);
        }
    }

    private void flushPage(DataOutputStream entry) throws IOException {
        entry.writeInt(ColumnFile.checksum(page.array(), page.position()));
        out.write(page.array(), 0, page.position());
        page.clear();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            byte[] bytes = table.toByteArray();
            out.write(bytes);
            out.write(ByteBuffer.allocate(ColumnFile.TRAILER_BYTES)
                    .putInt(bytes.length)
                    .putInt(ColumnFile.checksum(bytes, bytes.length))
                    .array());
        }
    }
}
