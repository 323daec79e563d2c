package dev.milkrun.esri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.Importance;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    private static final String TALL = """
            {impedanceAttributeName: 'TruckTravelTime', restrictionAttributeNames: ['Height Restriction', 'Avoid Ferries'],
             uturnAtJunctions: 'esriNFSBAtDeadEndsOnly', simplificationTolerance: 1, simplificationToleranceUnits: 'esriFeet',
             attributeParameterValues: [{attributeName: 'Height Restriction', parameterName: 'Vehicle Height (meters)', value: 4},
               {attributeName: 'Avoid Ferries', parameterName: 'Restriction Usage', value: 'PROHIBITED'},
               {attributeName: 'TruckTravelTime', parameterName: 'Vehicle Maximum Speed (km/h)', value: '80'}]}""";
    private static final TravelMode TALL_MODE = new TravelMode(
            TravelMode.Pace.TRUCK,
            TravelMode.Impedance.TIME,
            List.of(new RoadRule(Restriction.HEIGHT, -1, 4), new RoadRule(Restriction.FERRIES, -1, 0)),
            UTurnPolicy.ALLOW_DEAD_ENDS_ONLY,
            80);

    @Test
    void aModeIsReadFromItsJson() {
        Reading.Valid valid = new Day().with("travel_mode", TALL).valid();

        assertThat(valid.problem().travelModes()).containsExactly(TALL_MODE);
        assertThat(valid.drawing().simplificationMeters()).isEqualTo(0.3048);
    }

    @Test
    void theSameModeIsReadFromParameters() {
        Day day = new Day()
                .with("impedance", "Truck Time")
                .with("restrictions", "Height Restriction, avoid ferries")
                .with("uturn_policy", "ALLOW_DEAD_ENDS_ONLY")
                .table(
                        "attribute_parameter_values",
                        "AttributeName: 'Height Restriction', ParameterName: 'Vehicle Height (meters)', ParameterValue: '4'",
                        "AttributeName: 'Avoid Ferries', ParameterName: 'Restriction Usage', ParameterValue: -1",
                        "AttributeName: 'TruckTravelTime', ParameterName: 'Vehicle Maximum Speed (km/h)', ParameterValue: 80");

        assertThat(day.van().travelMode()).isEqualTo(TALL_MODE);
        assertThat(day.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(StockMode.class)
    void aStockModeIsKnownByNameByIdAndByItsPublishedJson(StockMode stock) {
        for (String given : List.of(stock.label(), stock.id(), JsonOutput.text(TravelModeJson.of(stock)))) {
            Reading.Valid valid = new Day().with("travel_mode", given).valid();

            assertThat(valid.problem().travelModes()).containsExactly(stock.mode());
            assertThat(valid.drawing().simplificationMeters()).isEqualTo(stock.simplificationMeters());
            assertThat(valid.warnings()).isEmpty();
        }
    }

    @Test
    void aRouteMayHaveItsOwnMode() {
        Problem problem = new Day()
                .table(
                        "routes",
                        "EndDepotName: 'Port'",
                        "EndDepotName: 'Port', TravelMode: 'walking time'",
                        "EndDepotName: 'Port', TravelMode: " + TALL)
                .problem();

        assertThat(problem.travelModes()).containsExactly(TravelMode.DEFAULT, StockMode.WALKING.mode(), TALL_MODE);
        assertThat(new Day().route("TravelMode: 'Sailing'").refusal()).contains("030158", "routes, row 1", "Sailing");
    }

    @Test
    void aModeTakesThePlaceOfTheRoadParametersAndSaysSo() {
        Day day = new Day().with("travel_mode", "Driving Time").with("restrictions", "['Avoid Ferries']");

        assertThat(day.van().travelMode()).isEqualTo(StockMode.DRIVING.mode());
        assertThat(day.warnings()).singleElement().asString().contains("takes the place of restrictions");
    }

    @Test
    void aFigureCountsOnlyBesideItsRestriction() {
        Day day = new Day()
                .table(
                        "attribute_parameter_values",
                        "AttributeName: 'Height Restriction', ParameterName: 'Vehicle Height (meters)', ParameterValue: 4",
                        "AttributeName: 'Width Restriction', ParameterName: 'Vehicle Width (meters)', ParameterValue: 0");

        assertThat(day.van().travelMode()).isEqualTo(TravelMode.DEFAULT);
        assertThat(day.warnings())
                .singleElement()
                .asString()
                .contains("Height Restriction is not among the restrictions");
    }

    @Test
    void anUnknownRestrictionIsDroppedWithEsrisCode() {
        Day day = new Day().with("restrictions", "['Walking', 'Avoid Tol Roads']");

        assertThat(day.van().travelMode().rules()).containsExactly(Restriction.WALKING.byDefault());
        assertThat(day.warnings()).singleElement().asString().contains("030113", "Did you mean \"Avoid Toll Roads\"");
    }

    @Test
    void aBadUsageIsARowsFault() {
        Day day = new Day()
                .table(
                        "attribute_parameter_values",
                        "AttributeName: 'Avoid Gates', ParameterName: 'Restriction Usage', ParameterValue: 'NEVER'");

        assertThat(day.faults()).singleElement().asString().contains("ParameterValue \"NEVER\"", "AVOID_HIGH");
    }

    @Test
    void pathsMayMinimiseDistanceAtAnyPace() {
        TravelMode mode = new Day()
                .with("impedance", "Kilometers")
                .with("time_impedance", "WalkTime")
                .van()
                .travelMode();

        assertThat(mode)
                .extracting(TravelMode::impedance, TravelMode::pace, TravelMode::speedKmh)
                .containsExactly(TravelMode.Impedance.DISTANCE, TravelMode.Pace.WALK, 5.0);
        assertThat(new Day()
                        .with("impedance", "TravelTime")
                        .with("time_impedance", "WalkTime")
                        .refusal())
                .contains("030232");
    }

    @Test
    void locateSettingsOverrideTableByTable() {
        Locating locating = new Day()
                .with("analysis_region", "Europe")
                .with("ignore_invalid_order_locations", "false")
                .with("locate_settings", """
                        {default: {tolerance: 2, toleranceUnits: 'esriKilometers', allowAutoRelocate: true, sources: [{name: 'Streets'}]},
                         overrides: {orders: {tolerance: 0.5}, point_barriers: {allowAutoRelocate: false}}}""")
                .problem()
                .locating();

        assertThat(locating)
                .isEqualTo(new Locating(
                        "Europe",
                        new Locating.Reach(500, true),
                        new Locating.Reach(2000, true),
                        new Locating.Reach(2000, false),
                        false));
    }

    @Test
    void levelsSetTheWeightsAndOverridesHaveTheLastWord() {
        Penalties penalties = new Day()
                .with("time_window_factor", "High")
                .with("excess_transit_factor", "low")
                .with("spatially_cluster_routes", "false")
                .with("workload_balance", "Medium")
                .with("overrides", "{soft_zone_weight: 7}")
                .problem()
                .penalties();

        assertThat(penalties).isEqualTo(new Penalties(100, 0, 7, 0, Importance.MEDIUM.balance()));
    }

    @Test
    void flagsWinOverTheRequestsOwnSearchSettings() {
        Request request = new Day()
                .with("overrides", "{time_limit_seconds: 60, seed: 3, restarts: 4}")
                .request()
                .withSearch(1.5, null, 900L);

        assertThat(Day.valid(request).search()).isEqualTo(new SearchSettings(Duration.ofMillis(1500), 900L, 3, 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2000",
                "2 Kilometers",
                "{distance: 2000, units: 'Esrimeters'}",
                "{distance: 200000, units: 'esriCentimeters'}"
            })
    void aToleranceComesInManyForms(String tolerance) {
        assertThat(new Day()
                        .with("route_line_simplification_tolerance", tolerance)
                        .valid()
                        .drawing()
                        .simplificationMeters())
                .isEqualTo(2000);
    }

    @Test
    void aStoredFormKeepsItsParametersButNeverItsToken() throws IOException {
        Day day = new Day().with("token", "s3cret").with("TIME_UNITS", "Hours").with("travelMode", "Walking Time");

        byte[] stored = Day.bytes(day.request()::writeTo);

        assertThat(new String(stored, UTF_8)).doesNotContain("s3cret", "Walking");
        assertThat(Day.valid(Request.read("request.json", stored))).isEqualTo(day.valid());
        assertThat(day.problem().units().time()).isEqualTo(DurationUnit.HOURS);
    }

    @Test
    void aRequestStoredByALaterVersionSaysSo() {
        assertThat(Day.refusal(() -> Request.read("request.json", "{\"milkrun_request\": 2}".getBytes(UTF_8))))
                .contains("newer milkrun");
    }
}
