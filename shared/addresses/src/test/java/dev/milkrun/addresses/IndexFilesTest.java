package dev.milkrun.addresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.milkrun.model.InputException;
import dev.milkrun.model.MatchLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFilesTest {
    @TempDir
    Path folder;

    private static DrawnTown town(Path index) {
        return new DrawnTown(index)
                .in("69117", "Heidelberg")
                .street("Hauptstraße", 0, 0, 1, 2, 3)
                .indexed();
    }

    @Test
    void sameMapGivesTheSameBytesWhichLuceneFindsSound(@TempDir Path again) throws IOException {
        town(folder);
        town(again);

        assertThat(files(again)).isEqualTo(files(folder));
        files(folder).forEach(name -> assertThat(again.resolve(name)).hasSameBinaryContentAs(folder.resolve(name)));
        try (Directory directory = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
                CheckIndex check = new CheckIndex(directory)) {
            assertThat(check.checkIndex().clean).isTrue();
        }
    }

    @Test
    void lookingUpWritesNothing() throws IOException {
        DrawnTown town = town(folder);
        List<Path> before = files(folder);

        assertThat(town.find("Hauptstr. 2").level()).isEqualTo(MatchLevel.HOUSE);
        assertThat(files(folder))
                .isEqualTo(before)
                .noneMatch(file -> file.toString().contains("lock"));
    }

    @Test
    void mapWithNoNamesFindsNothing() {
        assertThat(new DrawnTown(folder).indexed().find("1 High Street").doubt())
                .isEqualTo("was not found.");
    }

    @Test
    void damagedIndexSaysToBuildAgain() throws IOException {
        DrawnTown town = town(folder);
        Files.writeString(folder.resolve("segments_1"), "not an index");

        assertThatThrownBy(() -> town.find("Hauptstr. 2"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Build the region again");
    }

    private static List<Path> files(Path index) throws IOException {
        try (Stream<Path> files = Files.list(index)) {
            return files.map(Path::getFileName).sorted().toList();
        }
    }
}
