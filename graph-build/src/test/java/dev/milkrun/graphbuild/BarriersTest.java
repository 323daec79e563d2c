package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/**
 * From D to A, which stand south of their street, is 400 m. Round one block it is 800 m.
 *
 * <pre>
 *   row 1   +-------+-------+-------+-------+
 *           |       |       |       |       |
 *   row 0   +-------+-------+-------+-------+
 *           0   D   1       2   A   3       4
 * </pre>
 */
class BarriersTest {
    private static final Sketch MAP = Sketch.grid(Sketch.FRANCE, 5, 2);
    private static Region region;

    @BeforeAll
    static void build(@TempDir Path folder) {
        region = MAP.build(folder, "ladder");
    }

    private static Trip past(Barrier... barriers) {
        return new Trip(region, MAP.at(0.5, -0.05), MAP.at(2.5, -0.05)).past(barriers);
    }

    private static Barrier block(double column, double row, CurbApproach side, boolean fullEdge) {
        return new Barrier.BlockingPoint("Crash", MAP.at(column, row), side, null, fullEdge);
    }

    @ParameterizedTest
    @CsvSource({"1.5, false, 800", "2.8, false, 400", "2.2, false, 1000", "2, false, 1000", "1.8, true, 800"})
    void pointBlocksItsStreetButLeavesTheRestOfItUsable(double column, boolean fullEdge, long meters) {
        assertThat(past(block(column, 0, CurbApproach.EITHER, fullEdge)).meters())
                .isEqualTo(meters);
    }

    @Test
    void oneSidedPointBlocksOnlyThoseWhoHaveItOnThatSide() {
        Trip trip = past(block(1.5, -0.02, CurbApproach.RIGHT, false));

        assertThat(trip.meters(0, 1)).isEqualTo(800);
        assertThat(trip.meters(1, 0)).isEqualTo(400);
        assertThat(past(block(1.5, -0.02, CurbApproach.LEFT, false)).meters()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1, 1.5})
    void costlyPointAddsItsTimeAndDistanceOnceEvenOnAJunction(double column) {
        Trip trip = past(
                new Barrier.CostlyPoint("", MAP.at(column, 0), CurbApproach.EITHER, null, Duration.ofSeconds(20), 70));

        assertThat(trip.meters()).isEqualTo(470);
        assertThat(trip.seconds()).isCloseTo(past().seconds() + 20, within(0.001));
    }

    @Test
    void absurdAddedTimeClosesTheStreetAndDoesNotOverflow() {
        Barrier barrier =
                new Barrier.CostlyPoint("", MAP.at(1.5, 0), CurbApproach.EITHER, null, Duration.ofDays(900_000), 0);
        assertThat(past(barrier).meters()).isEqualTo(800);
    }

    @Test
    void lineBlocksWhereverItCrosses() {
        assertThat(past(new Barrier.BlockingShape("", MAP.line(1.5, -1, 1.5, 0.5)))
                        .meters())
                .isEqualTo(800);
        assertThat(past(new Barrier.BlockingShape("", MAP.line(1.5, -1, 1.5, 2)))
                        .meters())
                .isEqualTo(-1);
        assertThat(past(new Barrier.BlockingShape("", MAP.line(2, -1, 2, 0))).meters())
                .isEqualTo(1000);
    }

    @Test
    void orderOnAStreetThatIsClosedFromEndToEndMovesToAJunction() {
        Trip trip = past(block(2.8, 0, CurbApproach.EITHER, true));

        assertThat(trip.roads().locations().get(1).metersToStreet()).isCloseTo(100.5, withinPercentage(1));
        assertThat(trip.meters()).isPositive();
    }

    @Test
    void polygonsScaleOnlyThePartInsideAndMultiplyWhereTheyOverlap() {
        Trip trip = past(
                new Barrier.ScaledArea("", MAP.box(1.25, 1.75, -0.5, 0.5), 2, 1.5),
                new Barrier.ScaledArea("", MAP.box(1.5, 1.75, -0.5, 0.5), 2, 1));

        assertThat(trip.meters()).isEqualTo(450);
        double fiftyMetres = new Trip(region, MAP.at(1.25, 0), MAP.at(1.5, 0)).seconds();
        assertThat(trip.seconds() - past().seconds())
                .isCloseTo(fiftyMetres * ((2 - 1) + (4 - 1)), withinPercentage(0.2));
    }

    @Test
    void holeInAPolygonIsNotScaled() {
        Geometry ring = MAP.box(1.1, 1.9, -0.5, 0.5).difference(MAP.box(1.25, 1.75, -0.2, 0.2));
        assertThat(past(new Barrier.ScaledArea("", ring, 1, 2)).meters()).isEqualTo(460);
    }

    @Test
    void pointFarFromEveryStreetIsNamedInAWarning() {
        Trip trip = past(block(500, 0, CurbApproach.EITHER, false));

        assertThat(trip.meters()).isEqualTo(400);
        assertThat(trip.warnings()).singleElement().asString().contains("\"Crash\" is near no street");
    }
}
