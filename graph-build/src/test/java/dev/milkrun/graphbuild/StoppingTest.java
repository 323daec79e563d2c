package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Location;
import dev.milkrun.model.Site;
import dev.milkrun.model.StopStatus;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A grid of four by four. A tunnel, a flyover and a motorway run 40 m north of rows 0, 1 and 2, and join the grid at its
 * west side and, far to the east, each other.
 */
class StoppingTest {
    private static final Sketch MAP = Sketch.grid(Sketch.FRANCE, 4, 4);
    private static final GeoPoint HOME = MAP.at(0.5, 3);
    private static Region region;

    @BeforeAll
    static void build(@TempDir Path folder) {
        MAP.way("tunnel=yes", 0, 0, 0.1, 0.2, 20, 0.2);
        MAP.way("bridge=viaduct", 0, 1, 0.1, 1.2, 20, 1.2);
        MAP.way("highway=motorway", 0, 2, 0.1, 2.2, 20, 2.2);
        MAP.way("", 20, 0.2, 20, 1.2, 20, 2.2);
        region = MAP.build(folder, "town");
    }

    private static Location locate(Trip trip) {
        return trip.roads().locations().get(1);
    }

    private static Trip heading(GeoPoint point, double degrees) {
        return new Trip(region, HOME)
                .to(new Site(point, ZoneOffset.UTC, CurbApproach.EITHER, new Bearing(degrees, 10, Duration.ZERO)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void houseBesideARoadWithNoStoppingIsServedFromItsStreet(int row) {
        Trip trip = new Trip(region, HOME, MAP.at(1.5, row + 0.15));

        assertThat(locate(trip).snapped().metersTo(MAP.at(1.5, row))).isLessThan(0.1);
        assertThat(trip.warnings()).isEmpty();
    }

    @Test
    void movingVehicleStaysOnTheMotorway() {
        assertThat(locate(heading(MAP.at(1.5, 2.15), 90)).snapped().metersTo(MAP.at(1.5, 2.2)))
                .isLessThan(0.1);
    }

    @Test
    void withNothingElseNearTheMotorwayIsUsedAndNamed() {
        Trip trip = new Trip(region, HOME, MAP.at(11, 2.25));

        assertThat(locate(trip).metersToStreet()).isCloseTo(10, within(0.1));
        assertThat(trip.warnings()).singleElement().asString().contains("\"P1\"", "motorway");
    }

    @Test
    void bearingThatFitsNoStreetIsBlamed() {
        Trip trip = heading(MAP.at(1.5, 3), 135);

        assertThat(locate(trip).status()).isEqualTo(StopStatus.NOT_LOCATED);
        assertThat(trip.warnings()).singleElement().asString().contains("\"P1\"", "Bearing of 135", "BearingTol");
    }

    private static Trip intoABarrier(CurbApproach curb) {
        return new Trip(region, HOME)
                .to(MAP.at(2.45, 3.05), curb)
                .past(new Barrier.BlockingShape("", MAP.box(2.4, 2.6, 2.8, 3.2)));
    }

    @Test
    void pointInsideABarrierMovesToItsNearerEdge() {
        Trip trip = intoABarrier(CurbApproach.EITHER);

        assertThat(locate(trip).snapped().metersTo(MAP.at(2.4, 3))).isCloseTo(1, within(0.2));
        assertThat(trip.meters(1, 0)).isEqualTo(380);
        assertThat(trip.warnings()).singleElement().asString().contains("\"P1\"", "inside a barrier");
    }

    @Test
    void vehicleThatMustDriveOnStopsOnAStreetThatIsOpenThroughout() {
        Trip trip = intoABarrier(CurbApproach.RIGHT);

        assertThat(locate(trip).snapped().metersTo(MAP.at(2, 3))).isLessThan(0.1);
        assertThat(trip.meters(1, 0)).isPositive();
    }

    @Test
    void pointThatMayNotBeRelocatedStaysInTheBarrier() {
        Trip trip = intoABarrier(CurbApproach.EITHER).reaching(new Locating.Reach(20_000, false));

        assertThat(locate(trip).status()).isEqualTo(StopStatus.NOT_TRAVERSABLE);
    }
}
