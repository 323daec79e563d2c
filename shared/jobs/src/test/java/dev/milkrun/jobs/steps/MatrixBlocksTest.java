package dev.milkrun.jobs.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.jobs.store.StoredFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MatrixBlocksTest {
    private static final int[][] ROWS = {{0, 0, 1_000, Integer.MAX_VALUE}, {7, 8, 0, 0}};

    @Test
    void blocksCoverEveryRowOfEveryMatrixOnce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            MatrixLayout layout =
                    new MatrixLayout(1 + random.nextInt(3), 1 + random.nextInt(200), 1, 1 + random.nextInt(5_000));
            int next = 0;
            for (MatrixLayout.Block block : layout.blocks()) {
                assertThat(block.matrix() * layout.points() + block.from()).isEqualTo(next);
                assertThat(block.to()).isGreaterThan(block.from());
                next += block.to() - block.from();
            }
            assertThat(next).isEqualTo(layout.matrices() * layout.points());
        }
    }

    @Test
    void rowsAreStoredAsVersion1AndComeBack() throws IOException {
        byte[] stored = MatrixBlockFormat.of(ROWS).toBytes();

        assertThat(HexFormat.of().formatHex(stored)).startsWith("01000000" + "0000000000000000" + "e8030000ffffff7f");
        assertThat(read(stored)).isEqualTo(ROWS);
    }

    @Test
    void aBlockWithAnyByteChangedOrMissingIsRefused() {
        byte[] stored = MatrixBlockFormat.of(ROWS).toBytes();
        for (int at = 0; at < stored.length; at++) {
            byte[] changed = stored.clone();
            changed[at] ^= 4;
            byte[] cut = Arrays.copyOf(stored, at);

            assertThatThrownBy(() -> read(changed)).isInstanceOf(StoredFormatException.class);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(StoredFormatException.class);
        }
    }

    private static int[][] read(byte[] stored) throws IOException {
        int[][] matrix = new int[2][];
        MatrixBlockFormat.read(
                "matrix/0", new ByteArrayInputStream(stored), new MatrixLayout.Block(0, 0, 0, 2), matrix);
        return matrix;
    }
}
