package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Roads;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * <pre>
 *   row 3         +-------+
 *                 |       |
 *   row 0   --P0--+=======+--P1--     The middle of row 0 has the hours. From P0 to P1 it is 800 m, or 2,000 m round.
 *   column  0     1       4      5
 * </pre>
 *
 * 15 January 2027 is a Friday.
 */
class StreetHoursTest {
    private static final String PRECINCT =
            "highway=pedestrian motor_vehicle:conditional=delivery~@~(Mo-Sa~06:00-11:00)";

    @TempDir
    Path folder;

    private final Sketch map = new Sketch(Sketch.FRANCE);
    private int approach;
    private int middle;

    private Sketch town(String tags) {
        approach = map.way("", 0, 0, 1, 0);
        middle = map.way(tags, 1, 0, 4, 0);
        map.way("", 4, 0, 5, 0);
        map.way("", 1, 0, 1, 3, 4, 3, 4, 0);
        return map;
    }

    private Trip across(Region region, String start) {
        return new Trip(region, map.at(0.5, 0), map.at(4.5, 0)).starting(at(start), Duration.ofHours(2));
    }

    private static Instant at(String dayAndTime) {
        return Instant.parse("2027-01-" + dayAndTime.replace(' ', 'T') + ":00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            motor_vehicle:conditional=no~@~(Mo-Fr~07:45-09:15)             | 15 08:00 | 2000
            motor_vehicle:conditional=no~@~(Mo-Fr~07:45-09:15)             | 15 06:00 | 2000
            motor_vehicle:conditional=no~@~(Mo-Fr~07:45-09:15)             | 15 05:45 | 800
            motor_vehicle:conditional=no~@~(Mo-Fr~07:45-09:15)             | 15 09:15 | 800
            motor_vehicle:conditional=no~@~(Mo-Fr~07:45-09:15)             | 16 08:00 | 800
            access:conditional=no~@~(Fr~22:00-06:00)                       | 16 03:00 | 2000
            access:conditional=no~@~(Nov-Mar)                              | 15 08:00 | 2000
            access:conditional=no~@~(2026~Jan~10-2026~Feb~20)              | 15 08:00 | 800
            access:conditional=no~@~wet                                    | 15 08:00 | 800
            hgv:conditional=no~@~(06:00-20:00)                             | 15 08:00 | 800
            oneway:conditional=-1~@~(07:00-10:00)                          | 15 08:00 | 2000
            oneway:conditional=yes~@~(07:00-10:00)                         | 15 08:00 | 800
            oneway=reversible oneway:conditional=yes~@~(06:00-12:00)       | 15 08:00 | 800
            access=no access:conditional=yes~@~(06:00-11:00)               | 15 08:00 | 800
            access=no access:conditional=yes~@~(06:00-11:00)               | 15 10:00 | 2000
            maxweight:conditional=3.5~@~(07:30-19:00)                      | 15 08:00 | 2000
            maxweight:conditional=3.5~@~(07:30-19:00)                      | 15 20:00 | 800
            maxweight=3.5 maxweight:conditional=none~@~(06:00-11:00)       | 15 08:00 | 800
            motor_vehicle:conditional=no~@~(weight>3.5)                    | 15 08:00 | 2000
            motor_vehicle:conditional=no~@~(weight>7.5~AND~06:00-11:00)    | 15 08:00 | 800
            """)
    void fiveTonVanAvoidsAStreetThatIsClosedDuringItsTwoHours(String tags, String start, long meters) {
        Trip trip = across(town(tags).build(folder, "town"), start).under(new RoadRule(Restriction.WEIGHT, -1, 5_000));

        assertThat(trip.meters()).isEqualTo(meters);
    }

    @Test
    void turnIsBannedOnlyInItsHours() {
        town("").restrictAt("restriction:conditional=no_straight_on~@~(Mo-Fr~07:00-10:00)", approach, 1, 0, middle);
        Region region = map.build(folder, "town");

        assertThat(across(region, "15 08:00").meters()).isEqualTo(2000);
        assertThat(across(region, "15 11:00").meters()).isEqualTo(800);
    }

    @Test
    void routeWithNoLimitIsTakenToLastALongShift() {
        Region region = town("access:conditional=no~@~(18:00-19:00)").build(folder, "town");

        assertThat(across(region, "15 08:00").starting(at("15 08:00"), null).meters())
                .isEqualTo(2000);
    }

    private Trip toTheShop(String start) {
        return across(town(PRECINCT).build(folder, "town"), start)
                .starting(at(start), null)
                .to(map.at(2.5, 0));
    }

    @Test
    void precinctProposesAWindowThatEndsBeforeItCloses() {
        assertThat(toTheShop("15 07:00").roads().windowsForStreetHours())
                .isEqualTo(Map.of(1, List.of(TimeWindow.hard(null, at("15 10:50")))));
    }

    @Test
    void precinctIsEnteredForItsOwnOrderAndIsNoShortCut() {
        Trip trip = toTheShop("15 07:00").within(TimeWindow.hard(null, at("15 10:50")));

        assertThat(trip.roads().locations().get(2).metersToStreet()).isLessThan(1);
        assertThat(trip.meters(0, 2)).isEqualTo(400);
        assertThat(trip.meters(0, 1)).isEqualTo(2000);
        assertThat(trip.warnings()).singleElement().asString().contains("\"P2\"", "Mo-Sa 06:00-11:00", "by 10:50");
    }

    @ParameterizedTest
    @CsvSource({"15 13:00", "15 10:30", "15 05:00", "17 07:00"})
    void outsideItsHoursTheVanStopsAtTheNearestOpenStreet(String start) {
        Trip trip = toTheShop(start);

        assertThat(trip.roads().windowsForStreetHours()).isEmpty();
        assertThat(trip.roads().locations().get(2).metersToStreet()).isCloseTo(300, within(1.0));
        assertThat(trip.warnings()).singleElement().asString().contains("open only Mo-Sa 06:00-11:00", "0.3 km");
    }

    @Test
    void routeThatOutlastsTheLongShiftIsWarnedOfAStreetThatClosesMeanwhile() {
        Region region = town("access:conditional=no~@~(21:00-23:00)").build(folder, "town");
        Roads roads = across(region, "15 08:00").starting(at("15 08:00"), null).roads();

        assertThat(roads.messagesAbout(endingAt("15 20:30"))).isEmpty();
        assertThat(roads.messagesAbout(endingAt("15 21:30")))
                .singleElement()
                .matches(message -> message.text().contains("MaxTotalTime"));
    }

    private static Itinerary endingAt(String dayAndTime) {
        Instant end = at(dayAndTime);
        return new Itinerary(
                0, List.of(new Stop(Stop.Kind.DEPOT, 0, 0, Duration.ZERO, 0, end, Duration.ZERO, end, Duration.ZERO)));
    }
}
