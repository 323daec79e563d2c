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
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.model.Units;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A region as format 1 wrote it. If this fails, regions that users have built would be misread: raise the format. The map
 * is a block with sides of 0.002 degrees whose south side is 3 m high.
 */
class StoredRegionTest {
    private static final Path FOLDER = Path.of("src/test/resources/region-format-1");

    private static TravelMatrix matrix(TravelMode mode) {
        Depot depot = new Depot("West", "", Site.at(new GeoPoint(2, 48.0005)), List.of());
        Order order =
                Order.named("East").site(Site.at(new GeoPoint(2.002, 48.0005))).build();
        Problem problem = new Problem(
                List.of(depot),
                List.of(order),
                List.of(),
                List.of(),
                List.of(),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                Units.DEFAULT);
        return Region.open(FOLDER)
                .roadsFor(problem, mode)
                .layer(1, RowMonitor.NONE)
                .matrix();
    }

    @Test
    void verifiesAndKnowsItsTimeZone() {
        RegionManifest.read(FOLDER).verify(FOLDER);
        assertThat(Region.open(FOLDER).zoneAt(new GeoPoint(2, 48))).isEqualTo(ZoneId.of("Europe/Paris"));
    }

    @Test
    void servesAStoredModeAndOneOfARequestsOwn() {
        TravelMode tall = new TravelMode(
                TravelMode.Pace.TRUCK,
                TravelMode.Impedance.TIME,
                List.of(new RoadRule(Restriction.HEIGHT, -1, 4)),
                UTurnPolicy.ALLOW_UTURNS,
                0);

        assertThat(matrix(TravelMode.DEFAULT).meters(0, 1)).isCloseTo(260, within(0.5));
        assertThat(matrix(TravelMode.DEFAULT).millis(0, 1)).isCloseTo(31_200, within(60));
        assertThat(matrix(tall).meters(0, 1)).isCloseTo(482.4, within(0.5));
    }
}
