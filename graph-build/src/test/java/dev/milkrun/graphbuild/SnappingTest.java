package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Location;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.Site;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Roads;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A grid of four by four, with a one-way street round its east side, a low street round its west side, a scrap of
 * street at row -1, and an island of its own size from column 20 on.
 */
class SnappingTest {
    private static final Sketch MAP = Sketch.grid(Sketch.FRANCE, 4, 4);
    private static final GeoPoint HOME = MAP.at(0.5, 0);
    private static Region region;

    @BeforeAll
    static void build(@TempDir Path folder) {
        MAP.way("oneway=yes", 3, 0, 4, 0, 4, 1, 3, 1);
        MAP.way("maxheight=2", 0, 0, -1, 0, -1, 1, 0, 1);
        MAP.way("", 1, -1, 2, -1);
        MAP.way("", 20, 0, 24, 0, 24, 4, 20, 4, 20, 0);
        region = MAP.build(folder, "town");
    }

    private static Location locate(Trip trip) {
        return trip.roads().locations().get(1);
    }

    private static Site moving(GeoPoint point, double degrees, CurbApproach curb, Duration latency) {
        return new Site(point, ZoneOffset.UTC, curb, new Bearing(degrees, 30, latency));
    }

    @Test
    void scrapOfStreetIsPassedOver() {
        Trip trip = new Trip(region, HOME, MAP.at(1.5, -1));

        assertThat(locate(trip).metersToStreet()).isCloseTo(200, within(0.1));
        assertThat(trip.meters()).isEqualTo(200);
    }

    @Test
    void orderOnAnIslandStaysThereAndIsUnreachable() {
        Trip trip = new Trip(region, HOME, MAP.at(22, 0));

        assertThat(locate(trip).metersToStreet()).isLessThan(0.1);
        assertThat(trip.meters()).isEqualTo(-1);
    }

    @Test
    void streetThatTheVehicleMayNotUseIsPassedOverOnlyIfAllowed() {
        Trip trip = new Trip(region, HOME, MAP.at(-1, 0.5)).under(new RoadRule(Restriction.HEIGHT, -1, 3));

        assertThat(locate(trip).metersToStreet()).isCloseTo(200, within(0.1));
        assertThat(locate(trip.reaching(new Locating.Reach(20_000, false))).status())
                .isEqualTo(StopStatus.NOT_TRAVERSABLE);
    }

    @Test
    void farPointIsNamedAndOneBeyondReachIsNotLocated() {
        Trip trip = new Trip(region, HOME, MAP.at(1.5, 8));

        assertThat(trip.warnings()).singleElement().asString().contains("Order \"P1\" is 1 km from");
        assertThat(locate(trip.reaching(new Locating.Reach(900, true))).status())
                .isEqualTo(StopStatus.NOT_LOCATED);
        assertThat(trip.meters()).isEqualTo(-1);
    }

    @Test
    void excludedOrderIsNeitherLocatedNorWarnedOf() {
        Problem base = new Trip(region, HOME, MAP.at(1.5, 8)).problem();
        Order excluded =
                base.orders().get(0).toBuilder().rule(AssignmentRule.EXCLUDE).build();
        Problem problem = new Problem(
                base.depots(),
                List.of(excluded),
                base.routes(),
                List.of(),
                List.of(),
                base.penalties(),
                base.locating(),
                base.units());
        Roads roads = region.roadsFor(problem, TravelMode.DEFAULT);

        assertThat(roads.messages()).isEmpty();
        assertThat(roads.locations().get(1).status()).isEqualTo(StopStatus.NOT_LOCATED);
    }

    @Test
    void pointsThatMeetTheStreetAtOnePlaceCoincide() {
        TravelMatrix matrix =
                new Trip(region, MAP.at(0.5, 0.1), MAP.at(0.5, -0.1), MAP.at(3, 3), MAP.at(3.1, 3.1)).matrix();

        assertThat(matrix.row(0)).startsWith(0, 0, 0, 0);
        assertThat(matrix.row(2)).endsWith(0, 0, 0, 0);
    }

    @Test
    void stopOnAJunctionIsLeftByAnyOfItsStreets() {
        assertThat(new Trip(region, MAP.at(3, 0), MAP.at(3, 0.5), MAP.at(2.5, 0))
                        .matrix()
                        .row(0))
                .satisfies(row -> assertThat(List.of(row[3], row[5])).containsExactly(1000, 1000));
    }

    @Test
    void wrongSideOfAOneWayStreetIsServedFromTheOtherWithAWarning() {
        Trip trip = new Trip(region, HOME).to(MAP.at(3.95, 0.5), CurbApproach.RIGHT);

        assertThat(trip.meters()).isEqualTo(800);
        assertThat(trip.warnings()).singleElement().asString().contains("\"P1\"", "right", "one way");
        assertThat(trip.drawing().stops().get(1).arriveSide()).isEqualTo(CurbApproach.LEFT);
    }

    @Test
    void stopThatTakesEitherSideOfAOneWayStreetNeedsNoWarning() {
        Trip trip = new Trip(region, HOME).to(MAP.at(3.95, 0.5), CurbApproach.NO_UTURN);

        assertThat(trip.matrix().row(1)).isEqualTo(trip.matrix().row(2));
        assertThat(trip.warnings()).isEmpty();
    }

    @Test
    void bearingPicksTheNearestStreetThatRunsItsWay() {
        Trip trip = new Trip(region, HOME).to(moving(MAP.at(0.96, 0.7), 268, CurbApproach.EITHER, Duration.ZERO));
        assertThat(locate(trip).snapped().metersTo(MAP.at(0.96, 1))).isLessThan(0.1);
    }

    @Test
    void latencyMovesThePointOnAcrossJunctions() {
        Duration twoBlocks = Duration.ofMillis(
                new Trip(region, HOME, MAP.at(2.5, 0)).matrix().millis(0, 1));
        Trip trip = new Trip(region, HOME).to(moving(MAP.at(2.5, 1), 270, CurbApproach.EITHER, twoBlocks));

        assertThat(locate(trip).snapped().metersTo(MAP.at(0.5, 1))).isLessThan(0.5);
    }

    @Test
    void movingVehicleIsOnTheSideThatItsCountryDrivesOn(@TempDir Path folder) {
        Sketch english = Sketch.grid(Sketch.ENGLAND, 4, 4);
        Region england = english.build(folder, "england");

        assertThat(headingEast(region, MAP, CurbApproach.RIGHT)).isEqualTo(200);
        assertThat(headingEast(england, english, CurbApproach.LEFT)).isEqualTo(200);
        assertThat(headingEast(england, english, CurbApproach.RIGHT)).isEqualTo(400);
    }

    private static long headingEast(Region where, Sketch map, CurbApproach curb) {
        return new Trip(where)
                .to(moving(map.at(1.5, 1), 90, curb, Duration.ZERO))
                .to(map.at(2.5, 1), CurbApproach.EITHER)
                .meters();
    }
}
