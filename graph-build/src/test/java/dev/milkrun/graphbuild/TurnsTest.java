package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A grid of three by three, with a spur to the east that changes its name at (3, 1) and ends at (4, 1).
 *
 * <pre>
 *   row 2   +---+---+
 *           |   |   |
 *   row 1   +---+---+---o---|
 *           |   |   |
 *   row 0   +---+---+
 * </pre>
 */
class TurnsTest {
    private static final Sketch MAP = Sketch.grid(Sketch.FRANCE, 3, 3);
    private static Region region;

    @BeforeAll
    static void build(@TempDir Path folder) {
        MAP.way("name=Spur", 2, 1, 3, 1);
        MAP.way("name=Close", 3, 1, 4, 1);
        region = MAP.build(folder, "grid");
    }

    /** Sets off eastward from a column of row 1, for the same spot on the other side of the street. */
    private static Trip acrossTheStreet(double column, UTurnPolicy policy) {
        return new Trip(region)
                .to(MAP.at(column, 0.95), CurbApproach.RIGHT)
                .to(MAP.at(column, 1.05), CurbApproach.RIGHT)
                .in(Trip.car(policy));
    }

    @ParameterizedTest
    @CsvSource({
        "ALLOW_UTURNS, 200, 200",
        "ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY, 200, 600",
        "ALLOW_DEAD_ENDS_ONLY, 1000, 600",
        "NO_UTURNS, 1000, -1"
    })
    void policySaysWhereAVehicleMayTurnRound(UTurnPolicy policy, long beforeAnIntersection, long onTheSpur) {
        assertThat(acrossTheStreet(0.5, policy).meters()).isEqualTo(beforeAnIntersection);
        assertThat(acrossTheStreet(2.5, policy).meters()).isEqualTo(onTheSpur);
    }

    @Test
    void uTurnAtAJunctionTakesThirtySeconds() {
        double straight = new Trip(region, MAP.at(0.25, 1), MAP.at(0.75, 1)).seconds();
        assertThat(acrossTheStreet(0.5, UTurnPolicy.ALLOW_UTURNS).seconds()).isCloseTo(2 * straight + 30, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "EITHER, 200, 200, RIGHT, LEFT",
        "RIGHT, 200, 400, RIGHT, RIGHT",
        "LEFT, 400, 200, LEFT, LEFT",
        "NO_UTURN, 200, 400, RIGHT, RIGHT"
    })
    void curbApproachFixesHowAStopIsReachedAndLeft(
            CurbApproach curb, long there, long back, CurbApproach arrives, CurbApproach departs) {
        GeoPoint home = MAP.at(0.5, 0.95);
        Trip trip = new Trip(region, home)
                .to(MAP.at(1.5, 0.95), curb)
                .to(home, CurbApproach.EITHER)
                .in(Trip.car(UTurnPolicy.ALLOW_UTURNS));

        assertThat(List.of(trip.meters(0, 1), trip.meters(1, 2))).containsExactly(there, back);
        assertThat(trip.drawing().stops().get(1).arriveSide()).isEqualTo(arrives);
        assertThat(trip.drawing().stops().get(1).departSide()).isEqualTo(departs);
    }

    @Test
    void stopThatForbidsTurningHasAPointForEachDirection() {
        Trip trip = new Trip(region, MAP.at(0.5, 0.95))
                .to(MAP.at(1.5, 0.95), CurbApproach.NO_UTURN)
                .in(Trip.car(UTurnPolicy.NO_UTURNS));

        assertThat(List.of(trip.meters(0, 1), trip.meters(1, 0))).containsExactly(200L, 800L);
        assertThat(List.of(trip.meters(0, 2), trip.meters(2, 0))).containsExactly(800L, 200L);
    }

    /**
     * The sign is on the way from a to b, at their junction or over all of v. Round by the loop is 400 m longer.
     *
     * <pre>
     *            +---+
     *            |   |
     *   ---a-----+-v-+-----b---
     * </pre>
     */
    @ParameterizedTest
    @CsvSource({
        "restriction=no_straight_on, false, AUTOMOBILE, 800",
        "restriction=no_straight_on except=psv, false, BUS, 400",
        "restriction:hgv=no_straight_on, false, TRUCK, 800",
        "restriction:hgv=no_straight_on, false, AUTOMOBILE, 400",
        "restriction=no_straight_on, false, WALKING, 400",
        "restriction=no_straight_on, true, AUTOMOBILE, 800",
        "restriction=only_straight_on, true, AUTOMOBILE, 400"
    })
    void turnRestrictionsBindTheVehiclesThatTheyName(
            String tags, boolean byWay, Restriction vehicle, long meters, @TempDir Path folder) {
        Sketch map = new Sketch(Sketch.FRANCE);
        int a = map.way("", 0, 0, 1, 0);
        int v = map.way("", 1, 0, 2, 0);
        int b = map.way("", 2, 0, 3, 0);
        map.way("", 1, 0, 1, 1, 2, 1, 2, 0);
        if (byWay) {
            map.restrictVia(tags, a, v, b);
        } else {
            map.restrictAt(tags, a, 1, 0, v);
        }
        Trip trip = new Trip(map.build(folder, "signs"), map.at(0.5, 0), map.at(2.5, 0), map.at(1.5, 0))
                .in(Trip.car(UTurnPolicy.NO_UTURNS, vehicle.byDefault()));

        assertThat(trip.meters(0, 1)).isEqualTo(meters);
        assertThat(trip.meters(1, 0)).isEqualTo(400);
        assertThat(trip.meters(0, 2)).as("a stop on v").isEqualTo(byWay || meters == 400 ? 200 : 800);
    }
}
