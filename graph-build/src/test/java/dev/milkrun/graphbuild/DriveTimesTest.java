package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.InputException;
import dev.milkrun.model.PastTrip;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriveTimesTest {
    private static final Instant MONDAY = Instant.parse("2027-01-11T00:00:00Z");

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    /** A road in open country along row 0, with a side road to the north and to the south at column 2. */
    private static Sketch crossroads(GeoPoint origin) {
        Sketch map = new Sketch(origin);
        map.way("", 0, 0, 1.9, 0, 2, 0, 2.1, 0, 4, 0);
        map.way("", 2, -1, 2, 0, 2, 1);
        return map;
    }

    private double seconds(Sketch map, GeoPoint from, GeoPoint to) {
        return new Trip(map.build(folder, "town"), from, to).seconds();
    }

    private double eastward(Sketch map) {
        return seconds(map, map.at(0.5, 0), map.at(3.5, 0));
    }

    @Test
    void oneJunctionsLightsCountOnceHoweverTheyAreMapped() {
        double plain = eastward(crossroads(Sketch.FRANCE));
        Sketch onTheCentre = crossroads(Sketch.FRANCE);
        onTheCentre.tagNode("highway=traffic_signals", 2, 0);
        Sketch onTheApproaches = crossroads(Sketch.FRANCE);
        for (double column : new double[] {1.9, 2.1}) {
            onTheApproaches.tagNode("highway=traffic_signals", column, 0);
            onTheCentre.tagNode("highway=crossing crossing=traffic_signals", column, 0);
        }

        assertThat(eastward(onTheCentre) - plain).isCloseTo(9, within(0.11));
        assertThat(eastward(onTheApproaches) - plain).isCloseTo(9, within(0.11));
    }

    @Test
    void stopSignHaltsOnlyTheTrafficThatItFaces() {
        double plain = eastward(crossroads(Sketch.FRANCE));
        Sketch map = crossroads(Sketch.FRANCE);
        map.tagNode("highway=stop direction=forward", 1.9, 0);

        assertThat(eastward(map) - plain).isCloseTo(4, within(0.11));
        assertThat(seconds(map, map.at(3.5, 0), map.at(0.5, 0))).isCloseTo(plain, within(0.11));
    }

    @Test
    void turnAcrossTheTrafficTakesLongestOnEitherSideOfTheRoad() {
        for (GeoPoint origin : List.of(Sketch.FRANCE, Sketch.ENGLAND)) {
            Sketch map = crossroads(origin);
            Trip trip =
                    new Trip(map.build(folder, "town"), map.at(1, 0), map.at(2.5, 0), map.at(2, 0.5), map.at(2, -0.5));
            int[] row = trip.matrix().row(0);
            int straight = row[2];
            int across = origin.equals(Sketch.FRANCE) ? row[4] : row[6];
            int near = origin.equals(Sketch.FRANCE) ? row[6] : row[4];

            assertThat(near).isBetween(straight + 1_000, across - 1_000);
        }
    }

    @Test
    void pathGoesRoundLightsThatCostMoreThanTheDetour() {
        Sketch map = new Sketch(Sketch.FRANCE);
        map.way("", 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0);
        map.way("", 1, 0, 3, 0.3, 5, 0);
        List.of(2, 3, 4).forEach(column -> map.tagNode("highway=traffic_signals", column, 0));

        assertThat(new Trip(map.build(folder, "town"), map.at(0.5, 0), map.at(5.5, 0)).meters())
                .isEqualTo(1010);
    }

    @Test
    void townIsSlowerThanItsLimitAndFeelsTheHourMoreThanAMotorwayDoes() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 8, 8);
        map.way("highway=motorway oneway=no maxspeed=120", 7, 0, 100, 0);
        map.way("", 100, 0, 101, 0);
        Region region = map.build(folder, "town");
        Trip inTown = new Trip(region, map.at(1.5, 4), map.at(5.5, 4));
        Trip away = new Trip(region, map.at(6.5, 0), map.at(100.5, 0));

        assertThat(inTown.seconds()).isGreaterThan(1.2 * 800 / (0.9 * 30 / 3.6));
        assertThat(away.seconds()).isCloseTo(18_600 / (0.9 * 120 / 3.6) + 200 / (0.9 * 30 / 3.6), withinPercentage(3));
        WeeklyPace pace = inTown.roads().pace();
        assertThat(pace.weekday().subList(8, 18).stream()
                        .mapToDouble(factor -> factor)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.01));
        assertThat(pace.weekday().get(3)).isLessThan(0.75);
        assertThat(away.roads().pace().weekday().get(3)).isBetween(0.9, 0.95);
    }

    @Test
    void walkersMeetNoDelaysAndNoHours() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 8, 8);
        map.tagNode("highway=traffic_signals", 3, 4);
        Trip trip = new Trip(map.build(folder, "town"), map.at(1.5, 4), map.at(5.5, 4)).in(StockMode.WALKING.mode());

        assertThat(trip.seconds()).isCloseTo(800 / (5 / 3.6), within(0.5));
        assertThat(trip.roads().pace()).isEqualTo(WeeklyPace.FLAT);
    }

    @Test
    void slowAreaLengthensTheWaitAtItsJunctionsToo() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 8, 8);
        Trip trip = new Trip(map.build(folder, "town"), map.at(1.5, 4), map.at(5.5, 4));
        double plain = trip.seconds();

        assertThat(trip.past(new Barrier.ScaledArea("", map.box(-1, 9, -1, 9), 2, 1))
                        .seconds())
                .isCloseTo(2 * plain, within(0.01));
    }

    private Region learnt(Sketch map, List<PastTrip> trips) {
        new RegionBuilder(said::add, () -> point -> ZoneOffset.UTC, new BuildOptions(false, trips, List.of()))
                .build(new MapSource(map.write(folder.resolve("town.osm")).toString()), folder.resolve("learnt"), null);
        return Region.open(folder.resolve("learnt"));
    }

    /** A fleet that takes 1.4 times the stock time, and half as long again at noon. Every tenth driver stops for lunch. */
    private static List<PastTrip> trips(Sketch map, Region stock, int count) {
        Random random = new Random(1);
        Trip places = new Trip(stock);
        List<GeoPoint> points = new ArrayList<>();
        for (int place = 0; place < 60; place++) {
            points.add(map.at(random.nextDouble(11), random.nextInt(12)));
            places.to(points.get(place));
        }
        var matrix = places.matrix();
        WeeklyPace pace = places.roads().pace();
        List<PastTrip> trips = new ArrayList<>();
        for (int trip = 0; trip < count; trip++) {
            int from = random.nextInt(points.size());
            int to = random.nextInt(points.size());
            int hour = random.nextInt(8, 18);
            double seconds = matrix.millis(from, to) / 1e3 * pace.weekday().get(hour) * (hour == 12 ? 2.1 : 1.4);
            seconds = seconds * Math.exp(0.1 * random.nextGaussian()) + (trip % 10 == 3 ? 2_400 : 1);
            trips.add(new PastTrip(MONDAY.plusSeconds(3_600L * hour), points.get(from), points.get(to), seconds));
        }
        return trips;
    }

    @Test
    void tripsTeachSpeedsAndHoursDespiteOutliers() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 12, 12);
        Region stock = map.build(folder, "stock");
        Trip before = new Trip(stock, map.at(1.5, 2), map.at(9.5, 8));
        Trip after = new Trip(learnt(map, trips(map, stock, 1_000)), map.at(1.5, 2), map.at(9.5, 8));

        for (int hour : new int[] {9, 12, 16}) {
            double truth = before.seconds() * before.roads().pace().weekday().get(hour) * (hour == 12 ? 2.1 : 1.4);
            assertThat(after.seconds() * after.roads().pace().weekday().get(hour))
                    .isCloseTo(truth, withinPercentage(10));
        }
        assertThat(said)
                .anyMatch(line -> line.matches(
                        "Median error on .* held back: 3\\d\\.\\d% from the map alone, \\d\\.\\d% learnt"));
    }

    @Test
    void aHundredTripsInTownLeaveAFarMotorwayAlone() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 12, 12);
        map.way("highway=motorway oneway=no maxspeed=120", 11, 0, 100, 0);
        map.way("", 100, 0, 101, 0);
        Region stock = map.build(folder, "stock");
        Region learnt = learnt(map, trips(map, stock, 100));

        assertThat(new Trip(learnt, map.at(1.5, 2), map.at(9.5, 8)).seconds())
                .isCloseTo(1.47 * new Trip(stock, map.at(1.5, 2), map.at(9.5, 8)).seconds(), withinPercentage(10));
        assertThat(new Trip(learnt, map.at(10.9, 0), map.at(100.1, 0)).seconds())
                .isCloseTo(new Trip(stock, map.at(10.9, 0), map.at(100.1, 0)).seconds(), withinPercentage(10));
    }

    @Test
    void aHandfulOfTripsLeavesTheStockTimes() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 12, 12);
        Region stock = map.build(folder, "stock");

        assertThat(new Trip(learnt(map, trips(map, stock, 10)), map.at(1.5, 2), map.at(9.5, 8)).seconds())
                .isEqualTo(new Trip(stock, map.at(1.5, 2), map.at(9.5, 8)).seconds());
    }

    @Test
    void tripsFromSomewhereElseAreRefused() {
        PastTrip abroad = new PastTrip(MONDAY, Sketch.ENGLAND, Sketch.ENGLAND, 600);

        assertThatThrownBy(() -> learnt(Sketch.grid(Sketch.FRANCE, 3, 3), List.of(abroad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("None of the trips");
    }

    @Test
    void regionWithoutWalkingSaysSoToAWalker() {
        Sketch map = Sketch.grid(Sketch.FRANCE, 3, 3);
        Trip walk = new Trip(learnt(map, List.of()), map.at(0.5, 0), map.at(1.5, 0)).in(StockMode.WALKING.mode());

        assertThatThrownBy(walk::roads).isInstanceOf(InputException.class).hasMessageContaining("--no-walking");
    }
}
