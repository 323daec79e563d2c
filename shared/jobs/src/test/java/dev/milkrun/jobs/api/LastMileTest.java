package dev.milkrun.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.Requests;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The depot and the orders A, B and C lie in a row, ten minutes and five miles apart. */
class LastMileTest extends OnTheApi {
    private final ObjectNode request = Requests.JSON
            .createObjectNode()
            .put("earliest_route_start_date", "2027-01-15")
            .put("earliest_route_start_time", "08:00:00")
            .put("max_route_total_time", 480)
            .put(
                    "travel_matrix",
                    "{time: [[0,10,20,30],[10,0,10,20],[20,10,0,10],[30,20,10,0]],"
                            + " distance: [[0,5,10,15],[5,0,5,10],[10,5,0,5],[15,10,5,0]]}")
            .put("depots", "[{Name: 'Port', geometry: {x: 7, y: 43}}]");

    private String job;

    @BeforeEach
    void planAPlainDay() {
        orders("", "", "");
        routes("");
    }

    @Test
    void quantitiesAreNumberedFieldsOnTheWayInAndOut() {
        orders("DeliveryQuantity_1: 6, PickupQuantity_3: 0.5", "DeliveryQuantity_1: 6", "DeliveryQuantity_2: 1");
        routes("Capacity_1: 10, Capacity_3: 1", "Capacity_1: 10, Capacity_2: 1");

        assertThat(column("output_orders", "RouteName")).containsExactly("R1", "R2", "R2");
        assertThat(column("output_depot_visits", "VisitType")).containsExactly("1", "2", "1", "2");
        assertThat(column("output_depot_visits", "LoadedQuantity_1")).containsExactly("6.0", "0.0", "6.0", "0.0");
        assertThat(column("output_depot_visits", "UnloadedQuantity_3")).containsExactly("0.0", "0.5", "0.0", "0.0");
        assertThat(get(job + "/results/usage_cost").at("/value/numObjects").asInt())
                .isEqualTo(3);
    }

    @Test
    void anchorsOrderTheRouteAndTotalsAccumulateAlongIt() {
        orders("AnchorRule: 2", "AnchorRule: 1, ServiceTime: 5", "");
        request.put("sequence_gap", 5);

        assertThat(column("output_orders", "Sequence")).containsExactly("15", "5", "10");
        assertThat(column("output_orders", "CumulTime")).containsExactly("55.0", "25.0", "35.0");
        assertThat(column("output_orders", "CumulDistance")).containsExactly("25.0", "10.0", "15.0");
        assertThat(column("output_depot_visits", "Sequence")).containsExactly("0", "20");
        assertThat(get(job + "/results/output_routes")
                        .at("/value/features/0/geometry/paths/0")
                        .toString())
                .isEqualTo("[[7.0,43.0],[7.2,43.0],[7.3,43.0],[7.1,43.0],[7.0,43.0]]");
    }

    @ParameterizedTest
    @CsvSource({"10, 20, 10 15 20", "10, 11, 10 20 30"})
    void aNewOrderTakesANumberBetweenKeptOnesIfThereIsRoom(int first, int last, String numbers) {
        String kept = "AssignmentRule: 1, RouteName: 'R1', Sequence: ";
        orders(kept + first, "TimeWindowEnd: '2027-01-15 08:20', MaxViolationTime: 0", kept + last);
        request.put("sequence_gap", 10);

        assertThat(column("output_orders", "Sequence")).containsExactly(numbers.split(" "));
    }

    @Test
    void specialtiesComeFromTheirTablesAndMayHoldSpaces() {
        routes("", "");
        request.put(
                        "order_specialties",
                        "[{OrderName: 'A', SpecialtyName: 'Tail lift'}, {OrderName: 'B', SpecialtyName: 'lift'}]")
                .put("route_specialties", "[{RouteName: 'R2', SpecialtyName: 'Tail lift'}]");

        assertThat(column("output_orders", "RouteName")).containsExactly("R2", "null", "R2");
        assertThat(column("output_orders", "ViolatedConstraint_1")).containsExactly("null", "6", "null");
    }

    @Test
    void aRouteKeepsToTheZoneThatItNames() {
        routes("ZoneName: 'West', IsHardZone: 1");
        request.put("zones", "[{Name: 'West', geometry: {rings: [[[7,42],[7,44],[7.15,44],[7.15,42],[7,42]]]}}]");

        assertThat(column("output_orders", "RouteName")).containsExactly("R1", "null", "null");
    }

    @Test
    void aRoutesOwnStartAndLimitBeatTheParametersAndItsFlexibilitySavesWaiting() {
        orders("TimeWindowStart: '2027-01-16 07:00'", "", "");
        routes("EarliestStartDate: '2027-01-16', EarliestStartTime: '6:00:00', StartFlexibility: 30, MaxTotalTime: 40");

        assertThat(column("output_routes", "StartTime")).containsExactly(millis("2027-01-16T06:30:00Z"));
        assertThat(column("output_orders", "RouteName")).containsExactly("R1", "R1", "null");
    }

    @Test
    void theParameterLimitsARouteThatHasNoLimitOfItsOwn() {
        request.put("max_route_total_time", 25);

        assertThat(column("output_orders", "RouteName")).containsExactly("R1", "null", "null");
    }

    @Test
    void everyOrderComesBackWithItsOwnFieldsEvenIfItIsExcluded() {
        orders(
                "Parcel: 9007199254740993, Floor: 3",
                "AssignmentRule: 0, RouteName: 'R1', Floor: 4",
                "AssignmentRule: 2, RouteName: 'R1'");

        assertThat(column("output_orders", "Parcel")).containsExactly("9007199254740993", "null", "null");
        assertThat(column("output_orders", "Floor")).containsExactly("3", "4", "null");
        assertThat(column("output_orders", "RouteName")).containsExactly("R1", "null", "R1");
        assertThat(get(job + "/results/output_orders")
                        .at("/value/features/1/geometry/x")
                        .asDouble())
                .isEqualTo(7.2);
        assertThat(get(job).get("messages").toString()).contains("copied to the output", "Parcel");
    }

    @Test
    void anOutputIsTakenBackAsTheNextInputWithNoComplaint() {
        List<String> before = column("output_routes", "TotalTime");
        request.set("orders", get(job + "/results/output_orders").get("value"));
        request.set("routes", get(job + "/results/output_routes").get("value"));
        request.set("depots", get(job + "/results/output_depots").get("value"));
        List<String> said = get(job).findValuesAsText("description");
        job = null;

        assertThat(column("output_routes", "TotalTime")).isEqualTo(before);
        assertThat(get(job).findValuesAsText("description")).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    routes | [{Name: 'R', StartDepotName: 'Port', Capacity_2: -1}] | routes, row 1: Capacity_2
                    routes | [{Name: 'R', StartDepotName: 'Port', ZoneName: 'Z'}] | is not the name of any zone
                    routes | [{Name: 'R', StartDepotName: 'Dock'}] | Dock
                    routes | [{Name: 'R', StartDepotName: 'Port', StartFlexibility: 1e300}] | StartFlexibility
                    order_specialties | [{OrderName: 'Z', SpecialtyName: 'x'}] | order_specialties, row 1: OrderName
                    earliest_route_start_time | ` ` | and so is earliest_route_start_time
                    earliest_route_start_date | soon | earliest_route_start_date
                    sequence_gap | 0 | sequence_gap
                    route_shape | Round | route_shape
                    zones | {url: 'https://maps.example'} | fetches nothing
                    orders | [[[ | orders
                    orders | [1] | not a feature set
                    """)
    void aFaultFailsTheJobAndIsNamed(String parameter, String value, String message) {
        request.put(parameter, value);

        JsonNode status = get(plan());

        assertThat(status.get("jobStatus").asText()).isEqualTo("esriJobFailed");
        assertThat(status.get("messages").toString()).contains(message, "esriJobMessageTypeError");
        assertThat(get(job + "/inputs/" + parameter).has("value")).isTrue();
    }

    @Test
    void everyDeclaredDefaultIsValidAndEveryLinkLeadsToItsParameter() {
        for (JsonNode parameter : get(Paths.LAST_MILE).get("parameters")) {
            if (!parameter.get("defaultValue").isNull()) {
                request.putIfAbsent(parameter.get("name").asText(), parameter.get("defaultValue"));
            }
        }

        assertThat(get(plan()).findValuesAsText("paramUrl"))
                .hasSameSizeAs(get(Paths.LAST_MILE).get("parameters"))
                .allMatch(link -> link.endsWith(
                        "/" + get(job + "/" + link).get("paramName").asText()));
    }

    @Test
    void aFileFormatGivesAZipOfThisToolsTables() throws IOException {
        request.put("output_format", "GeoJSON File");

        String url =
                get(plan() + "/results/output_result_file").at("/value/url").asText();
        byte[] zip =
                send("GET", url.substring(ORIGIN.length()), "", Map.of(), "").body();

        assertThat(new ZipInputStream(new ByteArrayInputStream(zip))
                        .getNextEntry()
                        .getName())
                .isEqualTo("output_orders.geojson");
    }

    private void orders(String... fields) {
        table("orders", fields, "Name: '%c', geometry: {x: 7.%d, y: 43}");
    }

    private void routes(String... fields) {
        table("routes", fields, "Name: 'R%2$d', StartDepotName: 'Port', EndDepotName: 'Port'");
    }

    /** The format is given each row's letter and number. */
    private void table(String name, String[] fields, String format) {
        request.put(
                name,
                IntStream.range(0, fields.length)
                        .mapToObj(at -> "{" + format.formatted((char) ('A' + at), at + 1) + ", " + fields[at] + "}")
                        .collect(Collectors.joining(",", "[", "]")));
    }

    private String plan() {
        if (job == null) {
            job = Paths.LAST_MILE + "/jobs/"
                    + post(Paths.LAST_MILE + "/submitJob", request).get("jobId").asText();
            workflow.runQueued();
        }
        return job;
    }

    private List<String> column(String output, String field) {
        JsonNode reply = get(plan() + "/results/" + output);
        assertThat(reply.has("value")).as("%s", get(job)).isTrue();
        return reply.at("/value/features")
                .valueStream()
                .map(feature -> feature.get("attributes").get(field).asText())
                .toList();
    }

    private static String millis(String instant) {
        return String.valueOf(Instant.parse(instant).toEpochMilli());
    }
}
