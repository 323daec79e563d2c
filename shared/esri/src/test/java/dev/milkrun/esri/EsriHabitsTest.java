package dev.milkrun.esri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.TravelMode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs that were written for Esri's service send, and count on getting back. */
class EsriHabitsTest {
    @TempDir
    Path folder;

    @Test
    void origFidIsTheObjectIdWhereThereIsOne() {
        Day day = Planned.day("")
                .orders("OBJECTID: 57.0", "OBJECTID: 'none'", "OBJECTID: 9")
                .depot("ObjectID: 4");

        JsonNode result = Day.json(Planned.resultJson(day));

        assertThat(result.get("out_stops").findValuesAsText("ORIG_FID"))
                .containsExactly("4", "57", "null", "4", "2", "null");
        assertThat(result.get("out_unassigned_stops").findValuesAsText("ORIG_FID"))
                .containsExactly("9");
    }

    @Test
    void aResultInFormatOneHasItsProjectedSnapsPutBackInDegrees() throws IOException {
        ObjectNode stored =
                (ObjectNode) Day.json(Planned.resultJson(Planned.day("").with("env:outSR", "3857")));
        assertThat(stored.findValue("SnapX").asDouble()).isEqualTo(Planned.STREET.longitude());
        stored.put("format_version", 1)
                .withObject("/out_stops/features/0/attributes")
                .put("SnapX", 826_001.75)
                .put("SnapY", 5_423_768.0);

        Result read = ResultJson.read(
                "old", new ByteArrayInputStream(stored.toString().getBytes(UTF_8)), Set.of(Output.OUT_STOPS));

        JsonNode stop = Day.json(Day.bytes(read::writeTo)).at("/out_stops/features/0/attributes");
        assertThat(stop.get("SnapX").asDouble()).isCloseTo(7.4201, within(1e-4));
        assertThat(stop.get("SnapY").asDouble()).isCloseTo(43.7301, within(1e-3));
    }

    @Test
    void ordersWhoseNamesDifferInCaseAreDifferentAndAReferenceTakesTheExactOne() {
        Day day = named("aB", "Ab", "other");

        assertThat(day.table("order_pairs", "FirstOrderName: 'Ab', SecondOrderName: 'OTHER'")
                        .problem()
                        .pairs())
                .extracting(OrderPair::first, OrderPair::second)
                .containsExactly(tuple(1, 2));
        assertThat(day.table("order_pairs", "FirstOrderName: 'AB', SecondOrderName: 'other'")
                        .faults())
                .singleElement()
                .asString()
                .contains("FirstOrderName", "differ only in case");
    }

    @Test
    void anEarlierPlanPlacesOnlyTheOrderWithTheVeryName() throws IOException {
        Path earlier = Files.write(folder.resolve("result.json"), Planned.resultJson(Planned.day("")));

        List<Order> orders = Day.valid(named("MILL", "Mill", "farm").request().startingFrom(earlier))
                .problem()
                .orders();

        assertThat(orders).map(order -> order.preassignment() != null).containsExactly(false, true, true);
    }

    @ParameterizedTest
    @CsvSource({
        "Avoid Ferries, Colour, 1",
        "Height Restriction, Vehicle Height (meters), tall",
        "WalkTime, Walking Speed (km/h), 0"
    })
    void aBadParameterOfAnAttributeThatIsNotInUseIsOnlyAWarning(String attribute, String parameter, String value) {
        Day day = new Day()
                .table(
                        "attribute_parameter_values",
                        "AttributeName: '%s', ParameterName: '%s', ParameterValue: '%s'"
                                .formatted(attribute, parameter, value));

        assertThat(day.van().travelMode()).isEqualTo(TravelMode.DEFAULT);
        assertThat(day.warnings()).singleElement().asString().contains(attribute, "no effect");
    }

    @Test
    void pythonsTrueFalseAndNoneAreReadButNotInsideText() {
        Day day = new Day()
                .with("locate_settings", "{'default': {'allowAutoRelocate': False, 'tolerance': None}}")
                .orders("Description: 'It\\'s True, \"None\"', ServiceTime: None");

        assertThat(day.problem().locating().orders().relocate()).isFalse();
        assertThat(day.order().description()).isEqualTo("It's True, \"None\"");
    }

    private static Day named(String... names) {
        return new Day()
                .table(
                        "orders",
                        Stream.of(names)
                                .map(name -> "Name: '" + name + "', " + Day.HERE)
                                .toArray(String[]::new));
    }
}
