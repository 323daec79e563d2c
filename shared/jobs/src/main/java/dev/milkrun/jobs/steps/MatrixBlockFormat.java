package dev.milkrun.jobs.steps;

import dev.milkrun.jobs.store.Content;
import dev.milkrun.jobs.store.StoredFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.zip.CRC32C;

/**
 * A stored matrix block: its version, its rows as little-endian ints, and their CRC-32C. Rows are streamed straight
 * from and into their arrays, so that a matrix is never held twice.
 */
final class MatrixBlockFormat {
    private static final int VERSION = 1;

    private MatrixBlockFormat() {}

    static Content of(int[][] rows) {
        return out -> {
            out.write(bytesOf(VERSION));
            CRC32C checksum = new CRC32C();
            byte[] bytes = new byte[rows[0].length * Integer.BYTES];
            for (int[] row : rows) {
                ints(bytes).put(row);
                checksum.update(bytes);
                out.write(bytes);
            }
            out.write(bytesOf((int) checksum.getValue()));
        };
    }

    /** Fills in a block's rows of a whole matrix. */
    static void read(String key, InputStream in, MatrixLayout.Block block, int[][] matrix) throws IOException {
        byte[] word = new byte[Integer.BYTES];
        StoredFormatException.checkVersion(key, fill(key, in, word).get(), VERSION);
        CRC32C checksum = new CRC32C();
        int width = 2 * matrix.length;
        byte[] bytes = new byte[width * Integer.BYTES];
        for (int row = block.from(); row < block.to(); row++) {
            matrix[row] = new int[width];
            fill(key, in, bytes).get(matrix[row]);
            checksum.update(bytes);
        }
        if (fill(key, in, word).get() != (int) checksum.getValue() || in.read() >= 0) {
            throw StoredFormatException.damaged(key);
        }
    }

    private static IntBuffer fill(String key, InputStream in, byte[] bytes) throws IOException {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw StoredFormatException.damaged(key);
        }
        return ints(bytes);
    }

    private static byte[] bytesOf(int value) {
        byte[] bytes = new byte[Integer.BYTES];
        ints(bytes).put(value);
        return bytes;
    }

    private static IntBuffer ints(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }
}
