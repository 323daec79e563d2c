package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A lone sheet, with a depot and vehicles given beside it. */
class StopListTest {
    private static final String TWO = "Name|GPS|Load\nA|43.73, 7.42|%s\nB|43.74, 7.43|%s\n";

    @Test
    void theParametersStandForTheDepotsAndRoutes() {
        Problem problem = Day.valid(Lone.stop(
                        "From",
                        "14:00",
                        "vehicles",
                        "3",
                        "capacity",
                        "5 000",
                        "shift",
                        "07:00-16:00",
                        "service_time",
                        "7.5"))
                .problem();

        assertThat(problem.depots()).singleElement().satisfies(depot -> {
            assertThat(depot.site().point()).isEqualTo(new GeoPoint(7.4212, 43.734));
            assertThat(depot.windows()).containsExactly(TimeWindow.hard(at("07:00"), at("16:00")));
        });
        assertThat(problem.routes())
                .hasSize(3)
                .last()
                .extracting(
                        Route::name,
                        Route::capacity,
                        Route::earliestStart,
                        Route::latestStart,
                        route -> route.limits().orderCount())
                .containsExactly("Vehicle 3", Quantities.of(5000), at("07:00"), at("14:00"), 10_000);
        assertThat(problem.orders().get(0).serviceTime()).isEqualTo(Duration.ofSeconds(450));
        assertThat(problem.units().distance()).isEqualTo(DistanceUnit.KILOMETERS);
    }

    @Test
    void withNoCapacityAnyLoadFits() {
        assertThat(Day.valid(Lone.csv(TWO.formatted("4000 1", "0.234 2")))
                        .problem()
                        .routes()
                        .get(0)
                        .capacity())
                .isEqualTo(Quantities.of(4000.234, 3));
    }

    @ParameterizedTest
    @CsvSource({
        "vehicles,0,too small",
        "vehicles,many,not a number",
        "shift,8,08:00-17:00",
        "capacity,1.200,thousands or a decimal",
        "service_time,-1,negative",
        "columns,Name,JSON object"
    })
    void aBadParameterIsNamed(String name, String value, String complaint) {
        assertThat(Day.refusal(() -> Lone.stop("Load", "1", name, value)))
                .contains(name + " \"" + value + "\"", complaint);
    }

    @Test
    void aListWithNoDepotSaysWhatToAdd() {
        Request request = Request.read("Monday.csv", TWO.formatted(1, 2).getBytes(UTF_8));

        assertThat(request.preview().needsFleet()).isTrue();
        assertThat(Day.refusal(() -> request)).contains("Monday.csv has the stops", "--depot");
        assertThat(new Day().with("vehicles", "2").refusal()).contains("vehicles is for a list of stops");
    }

    @Test
    void aFolderMayHoldTheListUnderAnyNameBesideItsParameters() {
        byte[] zip = Day.zip(Map.of(
                "Monday.csv", TWO.formatted(1, 2).getBytes(UTF_8),
                "parameters.json", "{depot: '43.734, 7.4212', vehicles: 2}".getBytes(UTF_8)));

        assertThat(Day.valid(Request.read("day.zip", zip)).problem().routes()).hasSize(2);
    }

    @Test
    void aListWithNoHeaderLosesNoStop() {
        assertThat(Lone.orders(Lone.csv("Mill;43.73, 7.42\nFarm;43.74, 7.43\n")))
                .extracting(Order::name)
                .containsExactly("Mill", "Farm");
    }

    @Test
    void withNoHeaderNamesAddressesAndTownsAreToldByTheirLooks() {
        Request named = Lone.csv("Mill,1 High St\nShop,2 Low St\n");

        assertThat(Lone.fields(named)).isEqualTo("Name Address");
        assertThat(named.preview().orders().rowCount()).isEqualTo(2);
        assertThat(Lone.fields(Lone.csv("1 High St, Leeds\n2 Low St, Leeds\n"))).isEqualTo("Address Town");
    }

    @Test
    void underALoneHeaderACommaPartsNothing() {
        assertThat(Lone.csv("Address\n1 High St, Leeds\n")
                        .preview()
                        .orders()
                        .columns()
                        .get(0)
                        .cells())
                .containsExactly("1 High St, Leeds");
    }

    @Test
    void aCustomerMayComeTwice() {
        assertThat(Lone.orders(Lone.csv(TWO.formatted(1, 2).replace("B|", "A|"))))
                .extracting(Order::name)
                .containsExactly("A", "A (row 3)");
    }

    @Test
    void theListsDateIsThePlansAndSeveralAreMentioned() {
        String dated = TWO.replace("Load", "Delivery date");

        assertThat(Day.valid(Lone.csv(dated.formatted("20/01/2027", "2027-01-20")))
                        .output()
                        .defaultDate())
                .isEqualTo("2027-01-20");
        assertThat(Lone.warnings(Lone.csv(dated.formatted("20/01/2027", "21/01/2027"))))
                .singleElement()
                .asString()
                .contains("2 dates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            1 200 > 80   > 1200 > the load "1 200" is read as one amount
            1.200 > 900  > 1.2  > "1.200" is read as 1.2
            1.200 > 2,5  > 1200 > ''
            1.200 > 2.5  > 1.2  > ''
            """)
    void aNumberThatCanBeReadTwoWaysIsSettledByItsColumnOrMentioned(
            String cell, String other, double amount, String warning) {
        Request request = Lone.csv(TWO.formatted(cell, other));

        assertThat(Lone.orders(request).get(0).delivery()).isEqualTo(Quantities.of(amount));
        assertThat(String.join("", Lone.warnings(request)))
                .contains(warning)
                .matches(text -> text.isEmpty() == warning.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.200", "1,250"})
    void betweenSemicolonsThePointsOfCoordinatesSettleNothing(String cell) {
        assertThat(Day.faults(Lone.csv("Lat;Lon;Load\n43.7396;7.4275;%s\n43.7384;7.4196;900\n".formatted(cell))))
                .singleElement()
                .asString()
                .contains("cell C2", cell, "thousands or a decimal");
    }

    @Test
    void aStrayQuoteDoesNotSwallowRowsButANoteMayHaveTwoLines() {
        String sheet = "Name,Lat,Lon,Notes\nA,43.73,7.42,\"Fragile\n%s\"\nC,43.73,7.42,\n";

        assertThat(Day.refusal(() -> Lone.csv(sheet.formatted("B,43.73,7.42,TV 55"))))
                .contains("row 2: a quotation mark");
        assertThat(Lone.warnings(Lone.csv(sheet.formatted("B,43.73,7.42"))))
                .singleElement()
                .asString()
                .contains("quotation mark");
        assertThat(Lone.warnings(Lone.csv(sheet.formatted("ring, then wait")))).isEmpty();
    }
}
