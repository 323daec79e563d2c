package dev.milkrun.esri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.result.Result;
import java.util.Collections;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
    private static final String WINDOW = "TimeWindowStart1: '08:00', TimeWindowEnd1: '10:00', ";
    private static final String LUNCH = "TimeWindowStart: '12:00', TimeWindowEnd: '13:00', ";
    private static final String PAIR = "FirstOrderName: 'Mill', SecondOrderName: 'Farm', ";

    private static void assertOneFault(Day day, String... words) {
        assertThat(day.faults())
                .singleElement()
                .asString()
                .startsWith("WARNING 0300")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ServiceTime: -1                                        | ServiceTime "-1" is negative
            ServiceTime: '10 days'                                  | ServiceTime "10 days" is not a number
            ServiceTime: 40000                                     | longer than the 21 days
            ServiceTime: Infinity                                  | too large
            TimeWindowStart1: 'soon'                               | TimeWindowStart1 "soon" is not a time
            TimeWindowStart1: '2027-02-30 08:00'                   | not on the calendar
            TimeWindowStart1: '10:00', TimeWindowEnd1: '09:00'     | TimeWindowEnd1 "09:00" is 2027-01-15 09:00, before
            TimeWindowStart2: '10:00'                              | there is no window 1
            TimeWindowStart1: '08:00', TimeWindowStart2: '10:00'   | overlaps window 1, which has no end
            TimeWindowEnd1: '11:00', TimeWindowStart2: '10:00'     | at or after the end of window 1
            TimeWindowEnd1: '11:00', TimeWindowEnd2: '12:00'       | TimeWindowStart2 must be at or after
            TimeWindowEnd1: '11:00', TimeWindowStart3: '12:00'     | there is no window 2
            MaxViolationTime1: -5                                  | MaxViolationTime1 "-5" is negative
            TimeWindowEnd1: '11:00', MaxViolationTime1: -5         | MaxViolationTime1 "-5" is negative
            DeliveryQuantities: '1 -1'                             | DeliveryQuantities "1 -1" holds a negative
            PickupQuantities: '1, 2'                               | numbers with spaces between them
            PickupQuantities: '10,5'                               | could be a decimal or two amounts
            Revenue: -1                                            | Revenue "-1" is negative
            AssignmentRule: 6                                      | is not one of 0, 1, 2, 3, 4, 5
            AssignmentRule: -1                                     | is not one of
            AssignmentRule: 2                                      | RouteName is empty
            CurbApproach: 4                                        | CurbApproach "4" is not one of
            RouteName: 'Vam', Sequence: 2                          | Did you mean "Van"?
            RouteName: 'Van'                                       | Sequence is empty
            Sequence: 2                                            | RouteName is empty
            RouteName: 'Van', Sequence: 0                          | Use 1 or more
            RouteName: 'Van', Sequence: 2.5                        | not a whole number
            InboundArriveTime: '9:00', OutboundDepartTime: '9:00'  | must be later than InboundArriveTime
            Bearing: 361                                           | more than 360
            Bearing: 10, BearingTol: 180                           | above 0 and below 180
            Bearing: 10, BearingTol: 0                             | above 0 and below 180
            NavLatency: -1                                         | NavLatency "-1" is negative
            ServiceTime: 1, service_time: 2                        | Keep one of the two fields
            """)
    void anOrdersFaultNamesItsRowFieldAndValue(String fields, String words) {
        assertOneFault(new Day().orders(fields), "030092: orders, row 1 (\"Mill\"): ", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EndDepotName: 'Harbour'                                 | EndDepotName "Harbour" is not the name of any depot
            StartDepotServiceTime: -1                               | StartDepotServiceTime
            EndDepotServiceTime: -1                                 | EndDepotServiceTime
            ArriveDepartDelay: -1                                   | ArriveDepartDelay
            EarliestStartTime: '09:00', LatestStartTime: '08:30'    | before EarliestStartTime
            EarliestStartTime: '11:00'                              | LatestStartTime is empty and so means 2027-01-15 10:00
            EarliestStartTime: '11:00', LatestStartTime: 'noon'     | is not a time
            Capacities: -1                                          | Capacities
            FixedCost: -1                                           | FixedCost
            CostPerUnitTime: -1                                     | CostPerUnitTime
            CostPerUnitDistance: -1                                 | CostPerUnitDistance
            OvertimeStartTime: -1                                   | OvertimeStartTime
            CostPerUnitOvertime: -1                                 | CostPerUnitOvertime
            MaxOrderCount: -1                                       | MaxOrderCount
            MaxTotalTime: -1                                        | MaxTotalTime
            MaxTotalTime: 60, MaxTotalTravelTime: 90                | MaxTotalTravelTime "90" is more than MaxTotalTime
            MaxTotalDistance: -1                                    | MaxTotalDistance
            AssignmentRule: 3                                       | is not one of 0, 1, 2
            AssignmentRule: 2                                       | all the others are excluded too
            """)
    void aRoutesFaultDoes(String fields, String words) {
        assertOneFault(new Day().route(fields), "routes, row 1 (\"Van\"): ", words);
    }

    static Stream<Arguments> faultsAcrossRows() {
        String pinned = "AssignmentRule: 1, RouteName: 'Van', Sequence: ";
        String renewal = "RouteName: 'Van', DepotName: 'Port', ";
        return Stream.of(
                fault(
                        new Day().table("orders", "Name: 'Straße'," + Day.HERE, "Name: ' Straße'," + Day.HERE),
                        "also the name in row 1"),
                fault(new Day().table("orders", "Name: '" + "x".repeat(501) + "'," + Day.HERE), "at most 500"),
                fault(new Day().table("depots", "Name: 'Port'," + Day.HERE, Day.HERE), "depots, row 2: Name is empty"),
                fault(
                        new Day().table("depots", "Name: 'Port'," + Day.HERE, "Name: 'PORT'," + Day.HERE),
                        "also the name"),
                fault(new Day().table("depots", "Name: 'Port'," + Day.HERE, "Name: 'Yard'"), "the geometry is empty"),
                fault(new Day().depot(WINDOW + "TimeWindowStart2: '09:00'"), "depots, row 1"),
                fault(
                        new Day()
                                .table(
                                        "routes",
                                        "Name: 'Van', EndDepotName: 'Port'",
                                        "Name: 'van', EndDepotName: 'Port'"),
                        "also the name"),
                fault(new Day().table("routes", "Name: 'Van'"), "both empty"),
                fault(
                        new Day().table("routes", "EndDepotName: 'Port'").table("orders", "X: -8.6, Y: 41.1"),
                        "several time zones"),
                fault(new Day().orders(pinned + 3, pinned + 3), "as does the order in row 1"),
                fault(new Day().orders(pinned + 3).breaks("Sequence: 3"), "takes position 3"),
                fault(
                        new Day().orders(pinned + 3).table("route_renewals", renewal + "Sequences: '3 5'"),
                        "takes position 3"),
                fault(
                        new Day()
                                .orders(pinned + 3)
                                .table(
                                        "routes",
                                        "Name: 'Van', EndDepotName: 'Port', AssignmentRule: 0",
                                        "EndDepotName: 'Port'"),
                        "030090"),
                fault(new Day().table("breaks", "ServiceTime: 5"), "RouteName is empty"),
                fault(new Day().table("breaks", "RouteName: 'Bus', ServiceTime: 5"), "not the name of any route"),
                fault(new Day().breaks("Precedence: 1.5"), "not a whole number"),
                fault(new Day().breaks("TimeWindowStart: '13:00', TimeWindowEnd: '12:00'"), "before the window opens"),
                fault(new Day().breaks(LUNCH + "MaxTravelTimeBetweenBreaks: 60"), "keep one"),
                fault(new Day().breaks(LUNCH + "MaxCumulWorkTime: 60"), "keep one"),
                fault(new Day().breaks("MaxTravelTimeBetweenBreaks: 60, MaxCumulWorkTime: 60"), "keep one"),
                fault(new Day().breaks("MaxCumulWorkTime: 60, MaxViolationTime: 0"), "only for a break with a window"),
                fault(new Day().breaks("MaxCumulWorkTime: -1"), "negative"),
                fault(
                        new Day().breaks(LUNCH, "Precedence: 2, TimeWindowStart: '12:30'"),
                        "break that precedes it, in row 1"),
                fault(new Day().breaks("Sequence: 5", "Precedence: 2, Sequence: 4"), "lower Precedence"),
                fault(new Day().breaks("IsPaid: 'maybe'"), "is not one of true, false"),
                fault(new Day().table("route_zones", Day.SQUARE), "RouteName is empty"),
                fault(new Day().table("route_zones", "RouteName: 'Van'"), "the geometry is empty"),
                fault(
                        new Day().table("route_zones", "RouteName: 'Van'," + Day.HERE),
                        "is a point, but this table holds polygons"),
                fault(
                        new Day()
                                .table(
                                        "route_zones",
                                        "RouteName: 'Van'," + Day.SQUARE,
                                        "RouteName: 'Van', IsHardZone: 0," + Day.SQUARE),
                        "hard or soft"),
                fault(
                        new Day()
                                .table("route_zones", "RouteName: 'Van'," + Day.SQUARE)
                                .table("orders", Day.HERE, "Name: 'Inn'"),
                        "geometry is empty"),
                fault(new Day().table("route_renewals", "RouteName: 'Van'"), "DepotName is empty"),
                fault(new Day().table("route_renewals", "DepotName: 'Port'"), "RouteName is empty"),
                fault(new Day().table("route_renewals", renewal, renewal), "in row 1 too"),
                fault(new Day().table("route_renewals", renewal + "ServiceTime: -1"), "negative"),
                fault(new Day().table("order_pairs", PAIR), "SecondOrderName \"Farm\" is not the name of any order"),
                fault(
                        new Day().table("order_pairs", "FirstOrderName: 'Mill', SecondOrderName: 'Mill'"),
                        "first order too"),
                fault(
                        new Day()
                                .orders("", "", "")
                                .table("order_pairs", PAIR, "FirstOrderName: 'Inn', SecondOrderName: 'Farm'"),
                        "in the pair in row 1"),
                fault(new Day().orders("DeliveryQuantities: 1", "").table("order_pairs", PAIR), "only picks up"),
                fault(new Day().orders("", "PickupQuantities: 1").table("order_pairs", PAIR), "only delivers"),
                fault(
                        new Day()
                                .orders("PickupQuantities: 2", "DeliveryQuantities: 3")
                                .table("order_pairs", PAIR),
                        "\"3\", but \"Mill\" has"),
                fault(new Day().orders("", "").table("order_pairs", PAIR + "MaxTransitTime: -1"), "negative"),
                fault(new Day().orders(pinned + 3, pinned + 2).table("order_pairs", PAIR), "030090"),
                fault(new Day().table("point_barriers", Day.HERE + ", BarrierType: 1"), "is not one of 0, 2"),
                fault(
                        new Day().table("point_barriers", Day.HERE + ", BarrierType: 2, Additional_Time: -1"),
                        "negative"),
                fault(
                        new Day().table("point_barriers", Day.HERE + ", BarrierType: 2, Additional_Distance: -1"),
                        "negative"),
                fault(new Day().table("point_barriers", Day.HERE + ", CurbApproach: 3"), "0, 1 or 2"),
                fault(new Day().table("point_barriers", Day.HERE + ", Bearing: 400"), "more than 360"),
                fault(
                        new Day().table("line_barriers", "geometry: {paths: [[[7,43],[7,43]]]}"),
                        "fewer than two points"),
                fault(new Day().table("line_barriers", "WKT: 'LINESTRING (7'"), "is not a WKT"),
                fault(new Day().table("polygon_barriers", Day.SQUARE + ", BarrierType: 2"), "is not one of 0, 1"),
                fault(
                        new Day().table("polygon_barriers", Day.SQUARE + ", BarrierType: 1, ScaledTimeFactor: 0"),
                        "above 0"),
                fault(
                        new Day().table("polygon_barriers", Day.SQUARE + ", BarrierType: 1, Scaled_Distance: -2"),
                        "above 0"),
                fault(
                        new Day().table("polygon_barriers", "geometry: {rings: [[[0,0],[1,1],[2,2],[0,0]]]}"),
                        "encloses no area"),
                fault(new Day().table("orders", "X: 37.8, Y: -122.4"), "swapped"),
                fault(
                        new Day().table("depots", "Name: 'Port', X: 43.73, Y: 7.42"),
                        "would be with longitude and latitude swapped"),
                fault(new Day().table("orders", "X: 825990, Y: 5423750"), "is not in degrees"),
                fault(new Day().table("orders", "X: 7.4"), "Latitude is empty"),
                fault(
                        new Day().table("orders", "geometry: {x: 1, y: 2, spatialReference: {wkid: 99}}"),
                        "99, which is not known"));
    }

    private static Arguments fault(Day day, String words) {
        return Arguments.of(words, day);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void faultsAcrossRows(String words, Day day) {
        assertOneFault(day, words);
    }

    @Test
    void allFaultsComeAtOnceWithARowForEachInvalidStop() {
        Request request = new Day()
                .orders("Revenue: -1, CurbApproach: 9", "", "ServiceTime: 'x'")
                .depot("Bearing: -1")
                .route("FixedCost: -1")
                .request();

        Result result = ((Reading.Invalid) Day.read(request)).result();

        assertThat(result.messages()).hasSize(5);
        JsonNode json = Day.json(Day.bytes(result::writeTo));
        assertThat(json.path("solve_succeeded").asBoolean(true)).isFalse();
        assertThat(json.path("out_unassigned_stops").findValues("attributes"))
                .extracting(
                        row -> row.path("Name").asText(),
                        row -> row.path("StopType").asInt(),
                        row -> row.path("Status").asInt())
                .containsExactly(tuple("Mill", 0, 4), tuple("Inn", 0, 4), tuple("Port", 1, 4));
        assertThat(json.at("/out_unassigned_stops/features/0/attributes/Reason").asText())
                .contains("Revenue", "CurbApproach");
        assertThat(json.at("/out_routes/features/0/attributes/Name").asText()).isEqualTo("Van");
    }

    @Test
    void windowsMayTouch() {
        assertThat(new Day()
                        .orders(WINDOW + "TimeWindowStart2: '10:00'")
                        .order()
                        .windows())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"orders,10000", "routes,1000", "depots,1000", "point_barriers,10000"})
    void eachLimitIsReachedButNotPassed(String table, int limit) {
        IntFunction<Day> day = count -> new Day()
                .table(
                        table,
                        IntStream.range(0, count)
                                .mapToObj(at -> "Name: '%s', %s"
                                        .formatted(
                                                at == 0 ? "Port" : at,
                                                table.equals("routes") ? "EndDepotName: 'Port'" : Day.HERE))
                                .toArray(String[]::new));

        assertThat(day.apply(limit).warnings()).isEmpty();
        assertThat(day.apply(limit + 1).refusal()).startsWith("ERROR 030096").contains("the limit is " + limit);
    }

    @Test
    void theSynchronousToolTakesTwoHundredOrders() {
        IntFunction<Reading> edit = count -> new Day()
                .table("orders", Collections.nCopies(count, Day.HERE).toArray(String[]::new))
                .request()
                .interpret(Tool.EDIT, Day.ATLAS, Day.CLOCK);

        assertThat(edit.apply(200)).isInstanceOf(Reading.Valid.class);
        assertThatThrownBy(() -> edit.apply(201))
                .hasMessageContaining("030096")
                .hasMessageContaining("SolveVehicleRoutingProblem");
    }

    @Test
    void routesStartWithinThreeWeeksOfEachOther() {
        Function<String, Day> second = start -> new Day()
                .table(
                        "routes",
                        "EndDepotName: 'Port'",
                        "EndDepotName: 'Port', EarliestStartTime: '%s', LatestStartTime: '%<s'".formatted(start));

        assertThat(second.apply("2027-02-05 08:00").problem().routes()).hasSize(2);
        assertThat(second.apply("2027-02-05 08:01").refusal()).contains("030096", "21 days");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            orders                              | {features: []}                     | 030138
            orders                              | [{X: 7, Y: 43, AssignmentRule: 0}] | 030138
            orders                              | [{Address: '1 Quay'}]              | No installed map has addresses
            orders                              | {url: 'https://example.com/0'}     | fetches nothing
            orders                              | {features: [                       | 030251: orders cannot be read as JSON at line 1
            depots                              | 12                                 | 030251: depots is not a feature set
            routes                              | []                                 | 030251: The request has no routes
            time_units                          | Minuets                            | Did you mean "Minutes"?
            default_date                        | 03/04/2027                         | day first or month first
            default_date                        | 08:00                              | has no date
            populate_directions                 | perhaps                            | is not one of true, false
            route_line_simplification_tolerance | -1                                 | 030111
            travel_mode                         | Flying Time                        | 030158
            travel_mode                         | Driving Distance                   | 030159
            travel_mode                         | {impedanceAttributeName: 'Miles'}  | 030159
            travel_mode                         | {name: 'Empty'}                    | 030232
            travel_mode                         | {name:                             | 030232
            impedance                           | Speed                              | impedance "Speed" is not one of
            overrides                           | {time_limit_seconds: 0}            | must be above 0
            overrides                           | fast                               | is not a JSON object
            locate_settings                     | {default: {tolerance: -1}}         | must be above 0
            env:outSR                           | 99                                 | not known
            """)
    void whatStopsTheToolFailsTheJob(String parameter, String value, String words) {
        assertThat(new Day().with(parameter, value).refusal())
                .startsWith("ERROR 030")
                .contains(words);
    }

    @Test
    void deepNestingIsRefused() {
        assertThat(new Day().with("orders", "[".repeat(200_000)).refusal()).contains("nested more than");
    }

    @Test
    void aTableOfAbsurdLengthIsRefusedUnread() {
        assertThat(new Day()
                        .table("breaks", Collections.nCopies(100_001, "").toArray(String[]::new))
                        .refusal())
                .isEqualTo("ERROR 030096: breaks has more than 100000 rows.");
    }
}
