package dev.milkrun.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.jobs.JobId;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileJobStoreTest {
    @TempDir
    Path folder;

    private FileJobStore store;

    @BeforeEach
    void open() throws IOException {
        store = new FileJobStore(folder);
    }

    @AfterEach
    void close() throws IOException {
        store.close();
    }

    @Test
    void ofManyWhoCreateOneObjectOnlyOneSucceeds() {
        int[] winners = IntStream.range(0, 50)
                .parallel()
                .filter(n -> store.create("a/b", new byte[] {(byte) n}))
                .toArray();

        assertThat(winners).hasSize(1);
        assertThat(store.bytes("a/b")).contains(new byte[] {(byte) winners[0]});
    }

    @Test
    void aSwapLosesOnceTheObjectHasChangedOrIfThereIsNone() {
        store.create("status", new byte[] {1});
        String tag = store.read("status").orElseThrow().tag();

        assertThat(store.swap("status", tag, new byte[] {2})).isTrue();
        assertThat(store.swap("status", tag, new byte[] {3})).isFalse();
        assertThat(store.swap("absent", tag, new byte[] {3})).isFalse();
        assertThat(store.bytes("status")).contains(new byte[] {2});
    }

    @Test
    void aWriteThatFailsMidwayLeavesTheOldObjectAndNoLitter() {
        store.write("a/b", Content.of(new byte[] {1}));
        Content failing = out -> {
            out.write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        };

        assertThatThrownBy(() -> store.write("a/b", failing)).isInstanceOf(UncheckedIOException.class);
        assertThat(store.bytes("a/b")).contains(new byte[] {1});
        assertThat(folder.resolve("a").toFile().list()).containsExactly("b");
    }

    @Test
    void aKeyCannotLeaveTheFolder() {
        assertThatThrownBy(() -> store.open("jobs/../../secret")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFolderServesOneStoreAtATime() {
        assertThatThrownBy(() -> new FileJobStore(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Another milkrun is using");
    }

    @Test
    void deletingAJobLeavesTheOthers() throws IOException {
        JobId kept = JobId.random();
        JobId deleted = JobId.random();
        store.write(kept.fileKey("result.json"), Content.of(new byte[1]));
        store.write(deleted.fileKey("result.json"), Content.of(new byte[1]));

        store.delete(deleted);

        assertThat(store.jobs()).containsExactly(kept);
    }

    @Test
    void keysAreListedInOrderAndDeletedByTheirPrefix(@TempDir Path other) throws IOException {
        try (FileJobStore files = new FileJobStore(other)) {
            List.of("jobs/a/2", "jobs/a/1", "jobs/a/deep/3", "jobs/ab/1")
                    .forEach(key -> files.create(key, new byte[0]));

            assertThat(files.keys("jobs/a/", "jobs/a/1", 5)).containsExactly("jobs/a/2", "jobs/a/deep/3");
            assertThat(files.keys("jobs/none/", "", 5)).isEmpty();
            files.deleteAll("jobs/a/");
            assertThat(files.keys("jobs/", "", 5)).containsExactly("jobs/ab/1");
            assertThat(other.resolve("jobs/a")).doesNotExist();
        }
    }
}
