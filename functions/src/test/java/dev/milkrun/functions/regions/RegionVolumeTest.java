package dev.milkrun.functions.regions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionVolumeTest {
    @TempDir
    Path uploads;

    @TempDir
    Path root;

    /** Publishes a region whose one file holds the text, some days from now. Returns its directory. */
    private Path publish(String name, String text, int daysFromNow) throws IOException {
        Path upload = Files.createTempDirectory(uploads, "region");
        Files.writeString(upload.resolve("streets"), text);
        String version = RegionManifest.create(upload, name, new RegionManifest.Bounds(0, 0, 1, 1))
                .version();
        volume(daysFromNow).install(file -> open(upload.resolve(file)));
        return volume(0).currentDirectories().stream()
                .filter(directory -> directory.endsWith(version))
                .findFirst()
                .orElseThrow();
    }

    private RegionVolume volume(int daysFromNow) {
        return new RegionVolume(root, Clock.offset(Clock.systemUTC(), Duration.ofDays(daysFromNow)));
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void versionIsKeptForTwoDaysAfterItIsReplacedHoweverOldItIs() throws IOException {
        Path first = publish("Porto", "first", 0);
        Path second = publish("Porto", "second", 100);
        assertThat(first).exists();

        Path third = publish("Porto", "third", 103);

        assertThat(first).doesNotExist();
        assertThat(second).exists();
        assertThat(volume(0).currentDirectories()).containsExactly(third);
    }

    @Test
    void currentVersionOfAnotherRegionIsNeverDeleted() throws IOException {
        Path braga = publish("Braga", "streets", 0);

        Path porto = publish("Porto", "streets", 100);

        assertThat(volume(0).currentDirectories()).containsExactly(braga, porto).allMatch(Files::exists);
    }

    @Test
    void publishingAgainMendsADamagedCopy() throws IOException {
        Path streets = publish("Porto", "whole", 0).resolve("streets");
        Files.writeString(streets, "broke");

        publish("Porto", "whole", 0);

        assertThat(streets).hasContent("whole");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", "../up", "são paulo", ".incoming", "a+b%20"})
    void anyNameStaysOneFolderOfTheVolume(String name) throws IOException {
        Path version = publish(name, "streets", 0);

        assertThat(version.normalize().getParent()).hasParentRaw(root);
        assertThat(volume(0).currentVersions()).containsOnlyKeys(name);
    }
}
