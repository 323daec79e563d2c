package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.check.PlanChecker;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultTest {
    @TempDir
    Path folder;

    private final byte[] stored = Planned.resultJson(Planned.day(""));
    private final JsonNode result = Day.json(stored);

    private List<String> column(String table, String field) {
        return result.path(table).findValues("attributes").stream()
                .map(row -> row.path(field).asText())
                .toList();
    }

    private Path saved(UnaryOperator<String> edit) throws IOException {
        return Files.writeString(folder.resolve("result.json"), edit.apply(new String(stored, UTF_8)));
    }

    private Path saved() throws IOException {
        return saved(text -> text);
    }

    @Test
    void stopsComeInDrivingOrderWithWhatEachDepotHandles() {
        assertThat(column("out_stops", "Name")).containsExactly("Port", "Mill", "Break", "Port", "Farm", "");
        assertThat(column("out_stops", "StopType")).containsExactly("1", "0", "2", "1", "0", "1");
        assertThat(column("out_stops", "Sequence")).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(column("out_stops", "PickupQuantities")).containsExactly("4", "1", "", "3", "", "");
        assertThat(column("out_stops", "DeliveryQuantities")).containsExactly("", "4", "", "1", "3", "");
        assertThat(column("out_stops", "FromPrevDistance")).containsExactly("0.0", "5.0", "0.0", "5.0", "10.0", "0.0");
    }

    @Test
    void localTimesAreTheClockWrittenAsIfItWereUtc() {
        JsonNode mill = result.at("/out_stops/features/1/attributes");

        assertThat(mill.path("ArriveTime").asLong())
                .isEqualTo(Instant.parse("2027-01-15T08:10:00Z").toEpochMilli());
        assertThat(mill.path("ArriveTimeUTC").asLong()).isEqualTo(at("08:10").toEpochMilli());
        assertThat(column("out_stops", "TimeZone")).containsOnly("Europe/Paris");
    }

    @Test
    void anUnusedRouteHasARowOfNulls() {
        assertThat(column("out_routes", "TotalCost")).containsExactly("null", "122.0");
        assertThat(column("out_routes", "RenewalCount")).containsExactly("null", "1");
        assertThat(column("out_routes", "ViolatedConstraints")).containsOnly("null");
        assertThat(column("out_routes", "Shape_Length")).containsExactly("null", "0.005");
        assertThat(result.at("/out_routes/features/1/geometry/paths/0/1").toString())
                .isEqualTo("[7.4231,43.7341]");
    }

    @Test
    void anUnassignedOrderHasItsBitsAndItsReason() {
        JsonNode inn = result.at("/out_unassigned_stops/features/0/attributes");

        assertThat(Stream.of(
                                "Name",
                                "ViolatedConstraints",
                                "ViolatedConstraint_1",
                                "ViolatedConstraint_2",
                                "Status",
                                "Reason",
                                "ORIG_FID")
                        .map(field -> inn.path(field).asText()))
                .containsExactly("Inn", "4098", "1", "12", "5", "Too heavy.", "3");
    }

    @Test
    void messagesAndStatisticsFollowTheOutputs() {
        assertThat(result.at("/messages/0/type").asText()).isEqualTo("esriJobMessageTypeWarning");
        assertThat(result.at("/messages/0/description").asText()).isEqualTo("WARNING 030088: 1 order is left out.");
        assertThat(result.path("statistics").toString())
                .isEqualTo("{\"matrix_seconds\":0.25,\"search_seconds\":2.0,\"iterations\":99}");
        assertThat(result.at("/usage_cost/numObjects").asInt()).isEqualTo(1);
        assertThat(result.path("out_route_data").isNull()).isTrue();
    }

    @Test
    void geometryFollowsThePopulateParameters() {
        JsonNode other = Day.json(Planned.resultJson(
                Planned.day("").with("populate_route_lines", "false").with("populate_stop_shapes", "true")));

        assertThat(result.path("out_stops").findValue("geometry")).isNull();
        assertThat(other.path("out_routes").findValue("geometry")).isNull();
        assertThat(other.path("out_directions").findValue("paths")).isNotEmpty();
        assertThat(other.at("/out_stops/features/1/geometry/x").asDouble()).isEqualTo(7.42);
    }

    @Test
    void aResultReadsBackAsItsPlanWithNoMapAndOnAnyDay() throws IOException {
        Day undated = Planned.day("").with("default_date", "");

        ClaimedPlan claimed = ClaimedPlan.read(undated.request(), saved());

        assertThat(claimed.faults()).isEmpty();
        assertThat(claimed.problem()).isEqualTo(undated.problem());
        assertThat(claimed.plan()).isEqualTo(Planned.plan());
        assertThat(claimed.totals())
                .isEqualTo(Map.of(
                        1,
                        RouteTotals.of(
                                claimed.problem(), Planned.plan().itineraries().get(0))));
        assertThat(PlanChecker.of(claimed.problem()).check(claimed.plan(), claimed.totals()))
                .isEmpty();
    }

    @Test
    void withoutOurOwnFieldsTheTwoClocksGiveTheZoneAndTheDay() throws IOException {
        Path foreign = saved(text -> text.replace("\"TimeZone\"", "\"Other\"").replace("default_date", "other"));

        Route van = ClaimedPlan.read(Planned.day("").with("default_date", "").request(), foreign)
                .problem()
                .routes()
                .get(1);

        assertThat(van.earliestStart()).isEqualTo(at("08:00"));
    }

    @ParameterizedTest
    @CsvSource({"Mill,the order \"Mull\"", "Van,the route \"Mull\"", "Port,the depot \"Mull\""})
    void anUnknownNameIsAFaultFound(String name, String words) throws IOException {
        assertThat(ClaimedPlan.read(Planned.day("").request(), saved(text -> text.replace(name, "Mull")))
                        .faults())
                .anySatisfy(fault -> assertThat(fault).contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format_version":2    | "format_version":3     | newer milkrun
            solve_succeeded       | solved                 | is not a result
            "Sequence":2          | "Sequence":"two"       | in row 2, Sequence "two"
            "iterations":99}}     | "iter                  | cannot be read as JSON
            """)
    void aNewerOrDamagedResultSaysSo(String was, String is, String words) throws IOException {
        Path file = saved(text -> text.replace(was, is));

        assertThatThrownBy(() -> new Day().request().startingFrom(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aResultOfFormatOneStillReads() throws IOException {
        try (InputStream sample = ResultTest.class.getResourceAsStream("result-v1.json")) {
            Files.copy(sample, folder.resolve("old.json"));
        }

        assertThat(ClaimedPlan.read(Planned.day("").request(), folder.resolve("old.json"))
                        .plan())
                .isEqualTo(Planned.plan());
    }

    @Test
    void anEarlierPlanPinsOrdersBreaksAndRenewalsWhereTheyWere() throws IOException {
        Request request = Planned.day("AssignmentRule: 1").request().startingFrom(saved());

        Reading.Valid valid = Day.valid(Request.read("request.json", Day.bytes(request::writeTo)));

        Problem problem = valid.problem();
        assertThat(problem.orders())
                .extracting(Order::rule, Order::preassignment)
                .containsExactly(
                        tuple(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, new Preassignment(1, 2)),
                        tuple(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, new Preassignment(1, 5)),
                        tuple(AssignmentRule.OVERRIDE, null));
        assertThat(problem.routes().get(1).breaks()).extracting(Break::sequence).containsExactly(null, 3);
        assertThat(problem.routes().get(1).renewals().get(0).sequences()).containsExactly(4);
        assertThat(Day.descriptions(valid.warnings()))
                .anyMatch(warning -> warning.contains("earlier plan") && warning.contains("Inn"));
        assertThat(PlanChecker.of(problem).check(Planned.plan())).isEmpty();
    }

    @Test
    void aResultPlannedFromAnotherCanBeChecked() throws IOException {
        assertThat(ClaimedPlan.read(Planned.day("AssignmentRule: 2").request(), saved())
                        .plan())
                .isEqualTo(Planned.plan());
    }

    @Test
    void ordersAndRoutesThatAreGoneAreSkipped() throws IOException {
        assertThat(Day.valid(new Day().request().startingFrom(saved()))
                        .problem()
                        .orders()
                        .get(0)
                        .preassignment())
                .isEqualTo(new Preassignment(0, 2));
        assertThat(Day.valid(new Day()
                                .table("routes", "EndDepotName: 'Port'")
                                .request()
                                .startingFrom(saved()))
                        .problem()
                        .orders()
                        .get(0)
                        .preassignment())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AssignmentRule: 1, RouteName: 'Van', Sequence: 70 | AssignmentRule: 1                                 | Mill Farm
            AssignmentRule: 2, RouteName: 'Van', Sequence: 9  | AssignmentRule: 2, RouteName: 'Van', Sequence: 1  | Mill Farm
            AssignmentRule: 1, RouteName: 'Van', Sequence: 9  | AssignmentRule: 1, RouteName: 'Van', Sequence: 1  | Farm Mill
            """)
    void theEarlierOrderHoldsUnlessTheRequestPinsAnother(String mill, String farm, String expected) throws IOException {
        List<Order> orders = Day.valid(new Day().orders(mill, farm).request().startingFrom(saved()))
                .problem()
                .orders();

        assertThat(orders.stream()
                        .sorted(Comparator.comparing(
                                order -> order.preassignment().sequence()))
                        .map(Order::name))
                .containsExactly(expected.split(" ", -1));
    }
}
