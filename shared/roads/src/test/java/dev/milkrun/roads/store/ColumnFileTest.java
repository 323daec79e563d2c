package dev.milkrun.roads.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnFileTest {
    @TempDir
    Path folder;

    @Test
    void columnsComeBackAcrossPages() throws IOException {
        long[] longs = new Random(1).longs(3L * PagedArray.PAGE_LONGS + 5).toArray();
        int[] ints = {-1, Integer.MIN_VALUE, 7};
        try (ColumnWriter out = new ColumnWriter(folder.resolve("file"))) {
            out.write(Section.ARCS, longs);
            out.write(Section.COVER, new long[0]);
            out.write(Section.DEPTH, ints);
            out.write(Section.TEXTS, List.of(PagedArray.pack(""), PagedArray.pack("Rua de São João 東")));
        }

        try (ColumnFile file = ColumnFile.open(folder.resolve("file"))) {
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
    void anyOtherBytesAreCalledDamaged() throws IOException {
        Random random = new Random(2);
        for (int length = 0; length < 60; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            Path file = Files.write(folder.resolve("noise"), bytes);

            assertThatThrownBy(() -> ColumnFile.open(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged: noise");
        }
    }
}
