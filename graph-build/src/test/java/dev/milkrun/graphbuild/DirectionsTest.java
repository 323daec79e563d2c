package dev.milkrun.graphbuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Stop;
import dev.milkrun.roads.Region;
import dev.milkrun.roads.Roads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * <pre>
 *   row 2                   North
 *   row 1           +------( )------ Exit Road ---ferry--- Quay
 *                   |       South
 *   row 0   --------+--------
 * </pre>
 *
 * A motorway with its ramps runs just south of row 0.
 */
class DirectionsTest {
    private static final Sketch MAP = new Sketch(Sketch.FRANCE);
    private static Region region;

    @BeforeAll
    static void build(@TempDir Path folder) {
        MAP.way("name=Low_Road", 0, 0, 1, 0, 2, 0, 9, 0);
        MAP.way("name=Hill", 1, 0, 1, 1);
        MAP.way("name=High_Road", 1, 1, 1.9, 1);
        MAP.way("junction=roundabout", 1.9, 1, 2, 0.9, 2.1, 1, 2, 1.1, 1.9, 1);
        MAP.way("name=South", 2, 0.9, 2, 0.5);
        MAP.way("name=North", 2, 1.1, 2, 2);
        MAP.way("name=Exit_Road", 2.1, 1, 3, 1);
        MAP.way("route=ferry name=Swan", 3, 1, 4, 1);
        MAP.way("name=Quay", 4, 1, 5, 1);
        MAP.way("highway=motorway_link oneway=yes maxspeed=90", 2, 0, 3, -0.3);
        MAP.way("highway=motorway maxspeed=130 ref=A1", 2, -0.3, 3, -0.3, 8, -0.3, 12, -0.3);
        MAP.way("highway=motorway_link oneway=yes maxspeed=90 destination=Lyon", 8, -0.3, 9, 0);
        MAP.way("name=Far_Road", 9, 0, 10, 0.3);
        region = MAP.build(folder, "directions");
    }

    static double length(List<GeoPoint> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
    }

    private static Trip toTheQuay() {
        return new Trip(region, MAP.at(0.5, 0), MAP.at(4.5, 0.95));
    }

    private static List<String> steps(RouteDrawing drawing) {
        return drawing.directions().stream()
                .map(step -> step.maneuver().code() + " " + step.text())
                .toList();
    }

    @Test
    void turnsRoundaboutsAndFerriesHaveTheirCodes() {
        // Where Hill bends into High Road there is no other way to go, so nothing is said.
        assertThat(steps(toTheQuay().drawing()))
                .containsExactly(
                        "18 Start at P0",
                        "2 Continue onto Low Road",
                        "5 Turn left onto Hill",
                        "11 At roundabout, take exit 2 onto Exit Road",
                        "10 Attention, take ferry (Swan)",
                        "20 Leave ferry and continue onto Quay",
                        "1 Finish at P1, on the right");
    }

    @Test
    void motorwaysHaveRampsMergesAndExits() {
        assertThat(steps(new Trip(region, MAP.at(0.5, 0), MAP.at(9.5, 0.15)).drawing()))
                .containsSubsequence(
                        "21 Take the ramp on the right",
                        "12 Merge onto A1",
                        "13 Take the exit on the left toward Lyon");
    }

    @Test
    void everyLegRunsFromADepartRowToAStopRow() {
        assertThat(steps(new Trip(region, MAP.at(0.25, 0), MAP.at(0.5, -0.05), MAP.at(0.75, 0.05)).drawing()))
                .containsExactly(
                        "18 Start at P0",
                        "2 Continue onto Low Road",
                        "1 Arrive at P1, on the right",
                        "18 Depart P1",
                        "2 Continue onto Low Road",
                        "1 Finish at P2, on the left");
    }

    /** Main Road has a lay-by of its own name and a slanting side street, and then forks. */
    @Test
    void driverWhoFollowsTheRoadIsToldNothingUntilItForks(@TempDir Path folder) {
        Sketch map = new Sketch(Sketch.FRANCE);
        map.way("name=Main_Road", 0, 0, 1, 0, 2, 0, 3, 0, 4, 0);
        map.way("name=Main_Road", 1, 0, 1.5, -0.15, 2, 0);
        map.way("name=Side_Street", 3, 0, 4, -0.5);
        map.way("name=North_Road", 4, 0, 5, 0.2);
        map.way("name=South_Road", 4, 0, 5, -0.2);

        assertThat(steps(new Trip(map.build(folder, "fork"), map.at(0.5, 0), map.at(4.5, 0.1)).drawing()))
                .containsExactly(
                        "18 Start at P0",
                        "2 Continue onto Main Road",
                        "16 Keep left onto North Road",
                        "1 Finish at P1, on the right");
    }

    @Test
    void navigationStyleSaysHowFarOffEachTurnIs() {
        assertThat(steps(toTheQuay().drawing("en", DrawingOptions.Style.NAVIGATION)))
                .contains("5 In 100 meters, turn left onto Hill");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ar", "ca", "cs", "da", "de", "de-AT", "el", "es", "fi", "fr", "he", "hr", "hu", "id", "it", "ja", "ko",
                "lt", "nb", "nl", "pl", "pt-BR", "pt-PT", "ro", "ru", "sl", "sr", "sv", "tr", "uk", "vi", "zh-CN",
                "zh-HK", "zh-TW"
            })
    void stopsAndTurnsAreTranslatedInBothStyles(String language) {
        for (DrawingOptions.Style style : DrawingOptions.Style.values()) {
            List<String> steps = steps(toTheQuay().drawing(language, style));
            assertThat(steps).doesNotContainAnyElementsOf(steps(toTheQuay().drawing("en", style)));
            assertThat(steps.get(2)).contains("Hill");
        }
    }

    @Test
    void unknownLanguageGivesEnglishAndAWarning() {
        assertThat(steps(toTheQuay().drawing("th", DrawingOptions.Style.DESKTOP)))
                .isEqualTo(steps(toTheQuay().drawing()));
        assertThat(Roads.messagesAbout(new DrawingOptions(true, 10, true, "th", DrawingOptions.Style.DESKTOP)))
                .hasSize(1);
    }

    @Test
    void breakOnTheRoadCutsItsLegAndTheDelayIsCounted() {
        Trip trip = new Trip(region, MAP.at(0.25, 0), MAP.at(1, 0.75));
        List<Stop> stops = new ArrayList<>();
        Trip.addStop(stops, Stop.Kind.DEPOT, 0, 0, 0, 0);
        Trip.addStop(stops, Stop.Kind.BREAK, 0, Stop.NONE, 100_000, 200);
        Trip.addStop(stops, Stop.Kind.ORDER, 0, 1, 50_000, 100);

        RouteDrawing drawing = trip.roads()
                .draw(new Itinerary(0, stops), new DrawingOptions(true, 10, true, "en", DrawingOptions.Style.DESKTOP));

        assertThat(drawing.stops().get(1).point().metersTo(MAP.at(1, 0.25))).isLessThan(0.2);
        assertThat(drawing.directions().stream()
                        .map(step -> step.maneuver() + " "
                                + Math.round(step.elapsed().toMillis() / 1000.0) + " " + Math.round(step.meters())))
                .containsExactly(
                        "DEPART 60 0",
                        "STRAIGHT 65 150",
                        "TURN_LEFT 35 50",
                        "ARRIVE 60 0",
                        "DEPART 0 0",
                        "STRAIGHT 50 100",
                        "ARRIVE 60 0");
    }

    @Test
    void virtualDepotsAndBreaksBesideThemStandAtTheNearestOrder() {
        Trip trip = new Trip(region, MAP.at(0.25, 0), MAP.at(1, 0.75));
        List<Stop> stops = new ArrayList<>();
        Trip.addStop(stops, Stop.Kind.DEPOT, Stop.NONE, Stop.NONE, 0, 0);
        Trip.addStop(stops, Stop.Kind.BREAK, 0, Stop.NONE, 0, 0);
        Trip.addStop(stops, Stop.Kind.ORDER, 0, 1, 0, 0);
        Trip.addStop(stops, Stop.Kind.BREAK, 1, Stop.NONE, 0, 0);
        Trip.addStop(stops, Stop.Kind.DEPOT, Stop.NONE, Stop.NONE, 0, 0);

        RouteDrawing drawing = trip.roads()
                .draw(new Itinerary(0, stops), new DrawingOptions(false, 10, true, "en", DrawingOptions.Style.DESKTOP));

        assertThat(drawing.stops()).hasSize(5).allMatch(stop -> stop.point().metersTo(MAP.at(1, 0.75)) < 0.1);
        assertThat(steps(drawing))
                .startsWith(
                        "18 Start at P1",
                        "1 Take a break",
                        "18 Drive on",
                        "1 Arrive at P1, on the right",
                        "18 Depart P1")
                .endsWith("1 Finish at P1");
    }

    @Test
    void stopsAreGivenEvenWhenNothingIsDrawn() {
        Trip trip = toTheQuay();
        RouteDrawing drawing = trip.roads()
                .draw(trip.itinerary(), new DrawingOptions(false, 10, false, "en", DrawingOptions.Style.DESKTOP));

        assertThat(drawing.line()).isEmpty();
        assertThat(drawing.directions()).isEmpty();
        assertThat(drawing.stops().get(1).metersToStreet()).isCloseTo(10, within(0.1));
    }
}
