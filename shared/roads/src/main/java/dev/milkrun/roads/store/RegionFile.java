package dev.milkrun.roads.store;

import dev.milkrun.model.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One of a region's files, open for reading. It stays open, so replacing a region does not disturb a job that uses it.
 *
 * <p>Wrong content is damage, and an {@link InputException}. A read that fails says nothing about the content, so it is
 * an {@link UncheckedIOException}, and the step that met it may be tried again.
 */
public final class RegionFile implements Closeable {
    private final Path path;
    private final long length;
    // Not a FileChannel, which interrupting one job would close for all.
    private @Nullable RandomAccessFile file;
    private byte[] buffer = {};

    private RegionFile(Path path) throws IOException {
        this.path = path;
        length = handle().length();
    }

    public static RegionFile open(Path path) {
        try {
            return new RegionFile(path);
        } catch (IOException e) {
            if (e instanceof FileNotFoundException && (Files.notExists(path) || Files.isDirectory(path))) {
                throw damaged(path, "is missing");
            }
            if (String.valueOf(e.getMessage()).contains("Permission denied")) {
                throw new InputException("The region's file " + path + " may not be read: permission denied.");
            }
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }

    /** The fault to raise about any of a region's files. */
    public static InputException damaged(Path file, String cause) {
        return new InputException("The region in %s is damaged: %s %s. Build or copy it again."
                .formatted(file.toAbsolutePath().getParent(), file.getFileName(), cause));
    }

    InputException damaged(String cause) {
        return damaged(path, cause);
    }

    public long length() {
        return length;
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }

    byte[] bytes(long position, int count) {
        byte[] bytes = new byte[count];
        read(position, bytes, count);
        return bytes;
    }

    byte[] checkedBytes(long position, int count, int checksum) {
        byte[] bytes = bytes(position, count);
        check(bytes, count, checksum);
        return bytes;
    }

    /** Little-endian, as both GraphHopper and {@link ColumnWriter} store them. */
    synchronized long[] checkedLongs(long position, int count, int checksum) {
        int bytes = count * Long.BYTES;
        buffer = buffer.length < bytes ? new byte[bytes] : buffer;
        read(position, buffer, bytes);
        check(buffer, bytes, checksum);
        long[] longs = new long[count];
        ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(longs);
        return longs;
    }

    private void check(byte[] bytes, int count, int checksum) {
        if (checksum(bytes, count) != checksum) {
            throw damaged("fails its checksum");
        }
    }

    private synchronized void read(long position, byte[] into, int count) {
        try {
            RandomAccessFile open = handle();
            open.seek(position);
            open.readFully(into, 0, count);
        } catch (EOFException e) {
            throw damaged("is cut short");
        } catch (IOException e) {
            // A network file system's handle can go stale for good, so the next try gets a new one.
            close();
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }

    private RandomAccessFile handle() throws IOException {
        if (file == null) {
            file = new RandomAccessFile(path.toFile(), "r");
        }
        return file;
    }

    /** A later read opens the file again. If it has been replaced by then, that read fails its checksum. */
    @Override
    public synchronized void close() {
        try (RandomAccessFile open = file) {
            file = null;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close " + path, e);
        }
    }
}
