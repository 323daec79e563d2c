package dev.milkrun.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Depot;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.Site;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.model.Units;
import dev.milkrun.model.WeeklyPace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A region as each format wrote it. If this fails, regions that users have built would be misread: raise the format. A new
 * release of GraphHopper may fail it too. The map is a block with sides of 0.002 degrees whose south side is 3 m high.
 */
class StoredRegionTest {
    @TempDir
    Path unpacked;

    /** Format 2 is kept zipped, since GraphHopper pads its files. */
    private Path folder(int format) throws IOException {
        if (format == 1) {
            return Path.of("src/test/resources/region-format-1");
        }
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of("src/test/resources/region-format-2.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = unpacked.resolve(entry.getName());
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.copy(zip, file);
            }
        }
        return unpacked;
    }

    private static Problem problem() {
        Depot depot = new Depot("West", "", Site.at(new GeoPoint(2, 48.0005)), List.of());
        Order order =
                Order.named("East").site(Site.at(new GeoPoint(2.002, 48.0005))).build();
        return new Problem(
                List.of(depot),
                List.of(order),
                List.of(),
                List.of(),
                List.of(),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                Units.DEFAULT);
    }

    private static TravelMatrix matrix(Region region, TravelMode mode) {
        return region.roadsFor(problem(), mode).layer(1, RowMonitor.NONE).matrix();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void verifiesAndKnowsItsTimeZone(int format) throws IOException {
        Path folder = folder(format);
        RegionManifest.read(folder).verify(folder);

        try (Region region = Region.open(folder)) {
            assertThat(region.zoneAt(new GeoPoint(2, 48))).isEqualTo(ZoneId.of("Europe/Paris"));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 31200", "2, 41760"})
    void servesAStoredModeAndOneOfARequestsOwn(int format, int millis) throws IOException {
        TravelMode tall = new TravelMode(
                TravelMode.Pace.TRUCK,
                TravelMode.Impedance.TIME,
                List.of(new RoadRule(Restriction.HEIGHT, -1, 4)),
                UTurnPolicy.ALLOW_UTURNS,
                0);

        try (Region region = Region.open(folder(format))) {
            assertThat(matrix(region, TravelMode.DEFAULT).meters(0, 1)).isCloseTo(260, within(0.5));
            assertThat(matrix(region, TravelMode.DEFAULT).millis(0, 1)).isCloseTo(millis, within(60));
            assertThat(matrix(region, tall).meters(0, 1)).isCloseTo(482.4, within(0.5));
            assertThat(matrix(region, StockMode.WALKING.mode()).meters(0, 1)).isCloseTo(260, within(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, true", "2, 0, false"})
    void onlyFormatOneHasNoHoursAndAsksForARebuild(int format, int warnings, boolean flat) throws IOException {
        try (Region region = Region.open(folder(format))) {
            assertThat(Regions.of(List.of(region)).choose(problem()).messages())
                    .hasSize(warnings)
                    .allMatch(message -> message.text().contains("Build it again"));
            assertThat(region.roadsFor(problem(), TravelMode.DEFAULT).pace().equals(WeeklyPace.FLAT))
                    .isEqualTo(flat);
        }
    }
}
