package dev.milkrun.roads.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void columnsComeBackAcrossPages(boolean compressed) throws IOException {
        long[] longs = new Random(1).longs(3L * PagedArray.PAGE_LONGS + 5).toArray();
        int[] ints = {-1, Integer.MIN_VALUE, 7};
        try (ColumnWriter out = new ColumnWriter(folder.resolve("file"), compressed)) {
            out.write(Section.ARCS, longs);
            out.write(Section.COVER, new long[0]);
            out.write(Section.DEPTH, ints);
            out.write(Section.TEXTS, List.of(PagedArray.pack(""), PagedArray.pack("Rua de São João 東")));
        }

        try (RegionFolder region = new RegionFolder(folder)) {
            ColumnFile file = region.columns("file");
            assertThat(file.column(Section.ARCS).slice(1, longs.length))
                    .isEqualTo(Arrays.copyOfRange(longs, 1, longs.length));
            assertThat(file.column(Section.ARCS).longAt(PagedArray.PAGE_LONGS)).isEqualTo(longs[PagedArray.PAGE_LONGS]);
            assertThat(file.column(Section.COVER).slice(0, 0)).isEmpty();
            assertThat(IntStream.range(0, 3)
                            .map(file.column(Section.DEPTH)::intAt)
                            .toArray())
                    .isEqualTo(ints);
            assertThat(file.column(Section.TEXTS).textAt(0)).isEmpty();
            assertThat(file.column(Section.TEXTS).textAt(1)).isEqualTo("Rua de São João 東");
        }
    }

    @Test
    void arcsComeBackFromHalfTheBytes() throws IOException {
        Random random = new Random(3);
        long[] arcs = new long[2 * PagedArray.PAGE_LONGS];
        for (int at = 0; at < arcs.length; at += 2) {
            long cost = random.nextInt(500_000);
            arcs[at] = (cost << 32) | random.nextInt(8_000);
            arcs[at + 1] = ((long) random.nextInt(30) << 32) | cost;
        }

        byte[] bytes = PageCodec.compress(arcs, arcs.length);

        assertThat(bytes.length).isLessThan(arcs.length * Long.BYTES / 2);
        assertThat(PageCodec.expand(bytes, arcs.length)).isEqualTo(arcs);
    }

    @Test
    void readThatFailsIsNotDamageAndCanBeTriedAgain() throws IOException {
        Path path = Files.write(folder.resolve("file"), new byte[] {7});
        try (RegionFile file = RegionFile.open(path)) {
            file.close();
            Path away = Files.move(path, folder.resolve("away"));

            assertThatThrownBy(() -> file.bytes(0, 1)).isInstanceOf(UncheckedIOException.class);
            Files.move(away, path);
            assertThat(file.bytes(0, 1)).containsExactly(7);
        }
    }

    @Test
    void anyOtherBytesAreCalledDamaged() throws IOException {
        Random random = new Random(2);
        for (int length = 0; length < 60; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            Files.write(folder.resolve("noise"), bytes);
            try (RegionFolder region = new RegionFolder(folder)) {
                assertThatThrownBy(() -> region.columns("noise"))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("damaged: noise");
            }
        }
    }
}
