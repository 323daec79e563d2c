package dev.milkrun.roads.store;

import dev.milkrun.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * One of a region's files: its columns' pages, then a table with each column's length and each page's checksum, then
 * the table's own length and checksum. The file stays open, so replacing a region does not disturb a job that uses it.
 */
public final class ColumnFile implements Closeable {
    static final int TRAILER_BYTES = 2 * Integer.BYTES;

    private record Extent(long start, long length, ByteBuffer checksums) {}

    private final Path path;
    // Not a FileChannel, which interrupting one job would close for all.
    private final RandomAccessFile file;
    private final Map<Section, Extent> extents = new EnumMap<>(Section.class);

    private byte[] buffer = {};

    private ColumnFile(Path path) throws IOException {
        this.path = path;
        this.file = new RandomAccessFile(path.toFile(), "r");
        try {
            readTable();
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public static ColumnFile open(Path path) {
        try {
            return new ColumnFile(path);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(path, "cannot be read (" + e.getMessage() + ")");
        }
    }

    /** The fault to raise about any of a region's files. */
    public static InputException damaged(Path file, String cause) {
        return new InputException("The region in %s is damaged: %s %s. Build or copy it again."
                .formatted(file.toAbsolutePath().getParent(), file.getFileName(), cause));
    }

    /** A view with a page cache of its own. */
    public PagedArray column(Section section) {
        Extent extent = extents.get(section);
        if (extent == null) {
            throw damaged(path, "lacks its " + section + " column");
        }
        return new PagedArray(extent.length(), page -> readPage(extent, page));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }

    private void readTable() throws IOException {
        long end = file.length() - TRAILER_BYTES;
        ByteBuffer trailer = ByteBuffer.wrap(read(end, TRAILER_BYTES));
        int length = trailer.getInt();
        if (length < 0 || length > end) {
            throw damaged(path, "is not a region's file");
        }
        byte[] bytes = readChecked(end - length, length, trailer.getInt());
        DataInputStream table = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
        for (long start = 0; table.available() > 0; ) {
            Section section = Section.valueOf(table.readUTF());
            long longs = table.readLong();
            byte[] checksums = table.readNBytes(PagedArray.pageCount(longs) * Integer.BYTES);
            extents.put(section, new Extent(start, longs, ByteBuffer.wrap(checksums)));
            start += longs;
        }
    }

    private synchronized long[] readPage(Extent extent, int page) {
        long first = (long) page * PagedArray.PAGE_LONGS;
        long[] longs = new long[(int) Math.min(PagedArray.PAGE_LONGS, extent.length() - first)];
        try {
            int checksum = extent.checksums().getInt(page * Integer.BYTES);
            byte[] bytes = readChecked((extent.start() + first) * Long.BYTES, longs.length * Long.BYTES, checksum);
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(longs);
            return longs;
        } catch (EOFException e) {
            throw damaged(path, "is cut short");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }

    private byte[] readChecked(long position, int length, int checksum) throws IOException {
        byte[] bytes = read(position, length);
        if (checksum(bytes, length) != checksum) {
            throw damaged(path, "fails its checksum");
        }
        return bytes;
    }

    /** The bytes are good until the next read, since pages share a buffer. */
    private byte[] read(long position, int length) throws IOException {
        buffer = buffer.length < length ? new byte[length] : buffer;
        file.seek(position);
        file.readFully(buffer, 0, length);
        return buffer;
    }
}
