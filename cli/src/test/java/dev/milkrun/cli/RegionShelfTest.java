package dev.milkrun.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.milkrun.graphbuild.Monaco;
import dev.milkrun.jobs.steps.RegionShelf;
import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Site;
import dev.milkrun.model.Units;
import dev.milkrun.roads.RegionManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Here, since only this module has both the shelf and a region to put on it. */
class RegionShelfTest {
    private static final GeoPoint IN_MONACO = new GeoPoint(7.4197, 43.7311);
    private static final GeoPoint IN_NICE = new GeoPoint(7.27, 43.7);

    @TempDir
    Path folder;

    /** Monaco's files under another name, with a manifest that gives them some bounds. */
    private Path copyOfMonaco(String name, RegionManifest.Bounds bounds) throws IOException {
        Path monaco = Monaco.region(Path.of(System.getProperty("milkrun.cache")), stage -> {});
        Path region = folder.resolve(name);
        for (RegionManifest.Part part : RegionManifest.read(monaco).parts()) {
            Path copy = region.resolve(part.name());
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            Files.copy(monaco.resolve(part.name()), copy);
        }
        RegionManifest.create(region, name, bounds);
        return region;
    }

    private static RegionManifest.Bounds round(GeoPoint point) {
        return new RegionManifest.Bounds(
                point.longitude() - 0.05, point.latitude() - 0.05, point.longitude() + 0.05, point.latitude() + 0.05);
    }

    private static String regionFor(RegionShelf shelf, GeoPoint depot, String named) {
        Locating.Reach reach = Locating.Reach.DEFAULT;
        Problem problem = new Problem(
                List.of(new Depot("Depot", "", Site.at(depot), List.of())),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Penalties.DEFAULT,
                new Locating(named, reach, reach, reach, true),
                Units.DEFAULT);
        return shelf.view().regions().choose(problem).region().name();
    }

    private static long filesOpenIn(Path region) throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(descriptors), "Only Linux lists a process's open files");
        Path real = region.toRealPath();
        try (Stream<Path> open = Files.list(descriptors)) {
            return open.filter(descriptor -> pointsInto(descriptor, real)).count();
        }
    }

    private static boolean pointsInto(Path descriptor, Path region) {
        try {
            return Files.readSymbolicLink(descriptor).startsWith(region);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    @Test
    void regionThatIsReplacedOnDiskIsClosedAndTheNewOneServes() throws IOException {
        Path installed = copyOfMonaco("old", round(IN_MONACO));
        RegionShelf shelf = new RegionShelf(() -> List.of(installed));
        assertThat(regionFor(shelf, IN_MONACO, "")).isEqualTo("old");
        Path retired = Files.move(installed, folder.resolve("retired"));
        Files.move(copyOfMonaco("new", round(IN_MONACO)), installed);
        assertThat(filesOpenIn(retired)).isPositive();

        assertThat(regionFor(shelf, IN_MONACO, "")).isEqualTo("new");
        assertThat(filesOpenIn(retired)).isZero();
    }

    @Test
    void damagedRegionFailsOnlyItsOwnJobs() throws IOException {
        List<Path> regions = List.of(copyOfMonaco("nice", round(IN_NICE)), copyOfMonaco("monaco", round(IN_MONACO)));
        Files.delete(regions.get(0).resolve("driving.graph/edges"));
        RegionShelf shelf = new RegionShelf(() -> regions);

        assertThat(regionFor(shelf, IN_MONACO, "")).isEqualTo("monaco");
        assertThatThrownBy(() -> regionFor(shelf, IN_NICE, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("nice", "edges is missing");
        assertThatThrownBy(() -> regionFor(shelf, IN_MONACO, "Nice")).hasMessageContaining("damaged");
    }
}
