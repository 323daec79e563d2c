package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RestrictionUsage;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import dev.milkrun.roads.Region;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case has a scene of its own off one spine. From D to A is 400 m by the tagged street, and 800 m round it.
 *
 * <pre>
 *   |       +-------+
 *   |       |       |
 *   +---D---+==(o)==+---A---+
 * </pre>
 */
class RestrictionsTest {
    private static final long SHORT = 400;
    private static final long ROUND = 800;

    /** The tags go on the node (o) if they make it a barrier. */
    record Case(String tags, Restriction restriction, double figure, long meters) {}

    private static final Sketch MAP = new Sketch(Sketch.FRANCE);
    private static final Map<String, Integer> ROW_OF_TAGS = new HashMap<>();
    private static Region region;

    static List<Case> cases() {
        return """
                motorcar=no | AUTOMOBILE | 0 | 800
                oneway=-1 | AUTOMOBILE | 0 | 800
                oneway=yes | AUTOMOBILE | 0 | 400
                highway=footway | AUTOMOBILE | 0 | 800
                barrier=bollard | AUTOMOBILE | 0 | 800
                barrier=bollard | WALKING | 0 | 400
                oneway=-1 | WALKING | 0 | 400
                highway=footway | WALKING | 0 | 400
                highway=motorway | WALKING | 0 | 800
                access=no psv=yes | AUTOMOBILE | 0 | 800
                access=no psv=yes | BUS | 0 | 400
                access=no psv=yes | TAXI | 0 | 400
                oneway=-1 oneway:bus=no | BUS | 0 | 400
                oneway=-1 oneway:bus=no | TAXI | 0 | 800
                highway=busway | BUS | 0 | 400
                highway=busway | AUTOMOBILE | 0 | 800
                hgv=no | TRUCK | 0 | 800
                hgv=no | DELIVERY_VEHICLE | 0 | 400
                motor_vehicle=delivery | DELIVERY_VEHICLE | 0 | 400
                motor_vehicle=delivery | AUTOMOBILE | 0 | 800
                access=no emergency=yes | EMERGENCY_VEHICLE | 0 | 400
                service=emergency_access | AUTOMOBILE | 0 | 800
                motorcycle=no | MOTORCYCLE | 0 | 800
                motorcar=no | MOTORCYCLE | 0 | 400
                access=no hov=designated | AUTOMOBILE | 0 | 400
                access=no hov=designated | CARPOOL_ROADS | 0 | 800
                toll=yes toll:hov=no | EXPRESS_LANES | 0 | 800
                highway=construction construction=primary | UNDER_CONSTRUCTION | 0 | 800
                access=destination | THROUGH_TRAFFIC | 0 | 800
                surface=gravel | UNPAVED_ROADS | 0 | 800
                barrier=gate | GATES | 0 | 800
                barrier=gate | AUTOMOBILE | 0 | 400
                access=private | PRIVATE_ROADS | 0 | 800
                access=private | AUTOMOBILE | 0 | 400
                toll=yes | TOLL_ROADS | 0 | 800
                barrier=toll_booth | TOLL_ROADS | 0 | 800
                toll:hgv=yes | TOLL_ROADS | 0 | 400
                toll:hgv=yes | TRUCK_TOLL_ROADS | 0 | 800
                route=ferry duration=00:00:20 | AUTOMOBILE | 0 | 400
                route=ferry duration=00:00:20 | FERRIES | 0 | 800
                highway=motorway | LIMITED_ACCESS_ROADS | 0 | 800
                hgv=delivery | TRUCK_RESTRICTED_ROADS | 0 | 800
                highway=trunk | UNSUITABLE_FOR_PEDESTRIANS | 0 | 800
                hgv=designated | PREFERRED_TRUCK_ROUTES | 0 | 800
                hazmat=designated | PREFERRED_HAZMAT_ROUTES | 0 | 800
                foot=designated | PREFERRED_FOR_PEDESTRIANS | 0 | 800
                hazmat=no | HAZMAT | 0 | 800
                hazmat:water=no | HAZMAT | 0 | 800
                maxheight=3.3 | HEIGHT | 3.31 | 800
                maxheight=3.3 | HEIGHT | 3.3 | 400
                maxheight=3.3 | HEIGHT | 0 | 400
                maxheight=12ft6in | HEIGHT | 3.9 | 800
                maxheight=default | HEIGHT | 4 | 400
                barrier=height_restrictor maxheight=2,1 | HEIGHT | 2.5 | 800
                maxwidth=2.2 | WIDTH | 2.5 | 800
                maxlength=10 | LENGTH | 12 | 800
                maxweight=7.5 | WEIGHT | 7501 | 800
                maxweight=7.5 | WEIGHT | 7500 | 400
                maxweight:backward=3.5 | WEIGHT | 7500 | 400
                maxweight=5st | WEIGHT | 4600 | 800
                maxaxleload=8 | AXLE_WEIGHT | 9000 | 800
                maxaxles=3 | AXLE_COUNT | 4 | 800
                maxaxles=3 | AXLE_COUNT | 3 | 400
                trailer=no | TRAILERS | 1 | 800
                trailer=no | TRAILERS | 0 | 400
                hgv_articulated=no | SEMI_WITH_TRAILERS | 0 | 800
                highway=steps | WALKING | 0 | 400
                """.lines().map(line -> line.split(" \\| ", -1)).map(cells -> new Case(
                cells[0], Restriction.valueOf(cells[1]), Double.parseDouble(cells[2]), Long.parseLong(cells[3]))).toList();
    }

    @BeforeAll
    static void draw(@TempDir Path folder) {
        for (String tags : cases().stream().map(Case::tags).distinct().toList()) {
            int row = 2 * ROW_OF_TAGS.size() - 50;
            ROW_OF_TAGS.put(tags, row);
            MAP.way("", -1, row - 2, -1, row, 0, row, 0, row + 1, 1, row + 1, 1, row, 2, row);
            MAP.way(tags.startsWith("barrier") ? "" : tags, 0, row, 0.5, row, 1, row);
            if (tags.startsWith("barrier")) {
                MAP.tagNode(tags, 0.5, row);
            }
        }
        region = MAP.build(folder, "scenes");
    }

    private static Trip across(String tags) {
        int row = ROW_OF_TAGS.get(tags);
        return new Trip(region, MAP.at(-0.5, row), MAP.at(1.5, row));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void prohibitionClosesJustTheStreetsThatItsTagsName(Case scene) {
        assertThat(across(scene.tags())
                        .under(new RoadRule(scene.restriction(), -1, scene.figure()))
                        .meters())
                .isEqualTo(scene.meters());
    }

    @Test
    void walkerKeepsOffStairsWhenTold() {
        Trip trip = across("highway=steps").under(Restriction.WALKING.byDefault(), Restriction.STAIRWAYS.byDefault());
        assertThat(trip.meters()).isEqualTo(ROUND);
    }

    /** The way round is shortened or lengthened until it costs just less, or just more, than the toll road. */
    @ParameterizedTest
    @EnumSource(value = RestrictionUsage.class, names = "PROHIBITED", mode = EnumSource.Mode.EXCLUDE)
    void usageMultipliesTheCostOfChoosingARoadButNotItsTime(RestrictionUsage usage) {
        int row = ROW_OF_TAGS.get("toll=yes");
        Function<Double, Trip> withDetourAt = share -> across("toll=yes")
                .in(new TravelMode(
                        TravelMode.Pace.CAR,
                        TravelMode.Impedance.DISTANCE,
                        List.of(new RoadRule(Restriction.TOLL_ROADS, usage.factor(), 0)),
                        UTurnPolicy.ALLOW_UTURNS,
                        0))
                .past(new Barrier.ScaledArea(
                        "", MAP.box(-0.1, 1.1, row + 0.001, row + 1.1), 1, share * usage.factor() / 3));

        assertThat(withDetourAt.apply(0.95).meters())
                .isCloseTo(Math.round(200 + 200 * 0.95 * usage.factor()), within(5L));
        assertThat(withDetourAt.apply(1.05).meters()).isEqualTo(SHORT);
        assertThat(withDetourAt.apply(1.05).seconds())
                .isEqualTo(across("toll=yes").seconds());
    }

    /** The way round takes a minute and some turns longer. The factors add 90 s and 18 s. */
    @Test
    void avoidedGateIsPricedAsIfItTookAMinute() {
        assertThat(across("barrier=gate")
                        .under(new RoadRule(Restriction.GATES, 2.5, 0))
                        .meters())
                .isEqualTo(ROUND);
        assertThat(across("barrier=gate")
                        .under(new RoadRule(Restriction.GATES, 1.3, 0))
                        .meters())
                .isEqualTo(SHORT);
    }

    /** A vehicle also loses 1.8 s at each of two junctions. */
    @ParameterizedTest
    @CsvSource({"CAR, 18, 83.6", "TRUCK, 12, 123.6", "WALK, 0, 288", "WALK, 4, 360"})
    void speedCapsAndWalkingSpeedsGiveTheTime(TravelMode.Pace pace, double kmh, double seconds) {
        TravelMode mode = new TravelMode(pace, TravelMode.Impedance.TIME, List.of(), UTurnPolicy.ALLOW_UTURNS, kmh);
        assertThat(across("toll=yes").in(mode).seconds()).isCloseTo(seconds, withinPercentage(1));
    }

    @Test
    void distanceImpedanceTakesTheShortWayHoweverSlow() {
        int row = ROW_OF_TAGS.get("toll=yes");
        Barrier jam = new Barrier.ScaledArea("", MAP.box(0.1, 0.9, row - 0.1, row + 0.1), 50, 1);
        TravelMode shortest = new TravelMode(
                TravelMode.Pace.CAR, TravelMode.Impedance.DISTANCE, List.of(), UTurnPolicy.ALLOW_UTURNS, 0);

        assertThat(across("toll=yes").past(jam).meters()).isEqualTo(ROUND);
        assertThat(across("toll=yes").past(jam).in(shortest).meters()).isEqualTo(SHORT);
    }

    @Test
    void restrictionWithNoDataIsNamedInAWarning() {
        assertThat(across("toll=yes").under(Restriction.TANDEM_AXLE.byDefault()).warnings())
                .singleElement()
                .asString()
                .contains("030113", "Tandem Axle Vehicles Prohibited");
    }
}
