package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import dev.milkrun.model.Direction;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.RegionManifest;
import dev.milkrun.roads.RowMonitor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class MonacoTest {
    @TempDir
    static Path cache;

    private static List<Path> folders;
    private static Region region;

    static Path copyMap(Path folder) throws IOException {
        Path map = folder.resolve("monaco.osm.pbf");
        try (InputStream in = Monaco.class.getResourceAsStream(Monaco.MAP)) {
            Files.copy(in, map);
        }
        return map;
    }

    @BeforeAll
    static void raceToBuild() {
        CompletableFuture<Path> rival = CompletableFuture.supplyAsync(() -> Monaco.region(cache, line -> {}));
        folders = List.of(Monaco.region(cache, line -> {}), rival.join());
        region = Region.open(folders.get(0));
    }

    private static Trip scattered(int places) {
        Random random = new Random(7);
        return new Trip(
                region,
                Stream.generate(() -> new GeoPoint(random.nextDouble(7.416, 7.426), random.nextDouble(43.732, 43.739)))
                        .limit(places)
                        .toArray(GeoPoint[]::new));
    }

    @Test
    void buildersThatRaceLeaveOneSoundRegionThatIsNotBuiltAgain() {
        assertThat(cache.toFile().listFiles()).containsExactly(folders.get(0).toFile());
        assertThat(folders.get(1)).isEqualTo(folders.get(0));
        region.manifest().verify(folders.get(0));

        List<String> progress = new ArrayList<>();
        Monaco.region(cache, progress::add);
        assertThat(progress).isEmpty();
    }

    @Test
    void everyPartOfARegionMayBeReplacedByANewBuild() {
        assertThatNoException().isThrownBy(() -> new Staging(folders.get(0)).close());
    }

    @Test
    void damagedCacheIsBuiltAgain(@TempDir Path other) throws IOException {
        Path folder = Files.createDirectory(other.resolve(folders.get(0).getFileName()));
        Files.copy(folders.get(0).resolve(RegionManifest.FILE_NAME), folder.resolve(RegionManifest.FILE_NAME));

        assertThat(Region.open(Monaco.region(other, line -> {})).version()).isEqualTo(region.version());
    }

    @Test
    void rowsAreTheSameInBlocksAndOnManyThreads() {
        Trip trip = scattered(700);
        TravelMatrix whole = trip.matrix();
        AtomicInteger done = new AtomicInteger();

        int[][] block = trip.roads().rows(150, 700, 3, done::addAndGet);

        assertThat(done).hasValue(550);
        assertThat(IntStream.range(0, 550)).allMatch(row -> Arrays.equals(block[row], whole.row(150 + row)));
    }

    @Test
    void throwingFromTheMonitorCancelsTheMatrix() {
        RowMonitor cancels = count -> {
            throw new CancellationException("stop");
        };
        assertThatThrownBy(() -> scattered(300).roads().layer(2, cancels))
                .isInstanceOf(CancellationException.class)
                .hasMessage("stop");
    }

    @Test
    void directionsAndLineAddUpToTheItinerary() {
        Trip trip = scattered(40);
        Itinerary itinerary = trip.itinerary();
        RouteDrawing drawing =
                trip.roads().draw(itinerary, new DrawingOptions(true, 0, true, "en", DrawingOptions.Style.DESKTOP));

        double meters = itinerary.stops().stream().mapToDouble(Stop::meters).sum();
        assertThat(DirectionsTest.length(drawing.line())).isCloseTo(meters, withinPercentage(0.1));
        assertThat(drawing.directions())
                .allSatisfy(
                        step -> assertThat(DirectionsTest.length(step.line())).isCloseTo(step.meters(), within(1.0)));
        assertThat(drawing.directions().stream().map(Direction::elapsed).reduce(Duration.ZERO, Duration::plus))
                .isEqualTo(Duration.between(itinerary.start(), itinerary.end()));
        assertThat(trip.drawing().line().size()).isLessThan(drawing.line().size() / 2);
    }

    @Test
    void baseMapStartsWithTheBiggestRoads() {
        List<Region.StreetLine> streets = region.streetsWithin(new Envelope(7.41, 7.43, 43.73, 43.74), 500);

        assertThat(streets).hasSize(500).isSortedAccordingTo(Comparator.comparing(Region.StreetLine::roadClass));
        assertThat(streets).anyMatch(street -> street.name().startsWith("Boulevard"));
    }

    /** It reads access and U-turns a little differently, so most pairs agree and not all. */
    @Test
    void graphHoppersOwnRouterFindsTheSameDistances(@TempDir Path folder) throws IOException {
        Profile car = new Profile("car")
                .setCustomModel(GHUtility.loadCustomModelFromJar("car.json").setDistanceInfluence(0.0))
                .setTurnCostsConfig(new TurnCostsConfig(List.of("motorcar", "motor_vehicle"), 30));
        GraphHopper hopper = new GraphHopper()
                .setOSMFile(copyMap(folder).toString())
                .setGraphHopperLocation(folder.resolve("graph").toString())
                .setEncodedValuesString("car_access, car_average_speed, road_access")
                .setProfiles(car)
                .importOrLoad();
        Travel.Layer layer = scattered(100).roads().layer(1, RowMonitor.NONE);

        long agreeing = IntStream.range(1, 100)
                .filter(to -> {
                    GeoPoint start = layer.locations().get(to - 1).snapped();
                    GeoPoint end = layer.locations().get(to).snapped();
                    GHResponse response = hopper.route(
                            new GHRequest(start.latitude(), start.longitude(), end.latitude(), end.longitude())
                                    .setSnapPreventions(List.of())
                                    .setProfile("car"));
                    return !response.hasErrors()
                            && Math.abs(response.getBest().getDistance()
                                                    / layer.matrix().meters(to - 1, to)
                                            - 1)
                                    < 0.02;
                })
                .count();
        hopper.close();

        assertThat(agreeing).isGreaterThan(75);
    }
}
