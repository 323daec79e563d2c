package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Barrier;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.Break;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Site;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class FieldsTest {
    @Test
    void absentFieldsTakeEsrisDefaults() {
        Reading.Valid valid = new Day().valid();

        Site site = new Site(new GeoPoint(7.42, 43.73), Day.PARIS, CurbApproach.EITHER, null);
        assertThat(valid.problem().orders())
                .containsExactly(Order.named("Mill").site(site).build());
        assertThat(valid.problem().routes())
                .containsExactly(Route.named("Van")
                        .start(Terminal.at(0))
                        .earliestStart(at("08:00"))
                        .latestStart(at("10:00"))
                        .inTraffic(true)
                        .build());
        assertThat(valid.problem().penalties()).isEqualTo(Penalties.DEFAULT);
        assertThat(valid.problem().locating()).isEqualTo(Locating.DEFAULT);
        assertThat(valid.problem().units()).isEqualTo(Units.DEFAULT);
        assertThat(valid.drawing()).isEqualTo(DrawingOptions.DEFAULT);
        assertThat(valid.search()).isEqualTo(SearchSettings.DEFAULT);
        assertThat(valid.warnings()).isEmpty();
    }

    @Test
    void everyFieldOfAnOrderIsRead() {
        Order order = new Day().orders("""
                Description: 'Ring twice', ServiceTime: 7.5, DeliveryQuantities: '0.1 20', PickupQuantities: 3, Revenue: 90,
                TimeWindowStart1: '08:00', TimeWindowEnd1: '09:00', MaxViolationTime1: 5,
                TimeWindowStart2: '10:00', TimeWindowEnd2: '11:00', TimeWindowStart3: '12:00', MaxViolationTime3: 0,
                SpecialtyNames: 'Cold  LIFT', AssignmentRule: 1, RouteName: 'VAN', Sequence: 4, CurbApproach: 2,
                InboundArriveTime: '07:00', OutboundDepartTime: '17:00', Bearing: 90, NavLatency: 0.5""").order();

        assertThat(order)
                .isEqualTo(Order.named("Mill")
                        .description("Ring twice")
                        .site(new Site(
                                new GeoPoint(7.42, 43.73),
                                Day.PARIS,
                                CurbApproach.LEFT,
                                new Bearing(90, 30, Duration.ofSeconds(30))))
                        .serviceTime(Duration.ofSeconds(450))
                        .delivery(Quantities.of(0.1, 20))
                        .pickup(Quantities.of(3))
                        .revenue(90)
                        .windows(List.of(
                                new TimeWindow(at("08:00"), at("09:00"), Duration.ofMinutes(5)),
                                new TimeWindow(at("10:00"), at("11:00"), null),
                                TimeWindow.hard(at("12:00"), null)))
                        .specialties(Set.of("cold", "lift"))
                        .rule(AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE)
                        .preassignment(new Preassignment(0, 4))
                        .inbound(at("07:00"))
                        .outbound(at("17:00"))
                        .build());
    }

    @Test
    void aRoutesFiguresAreInTheRequestsUnits() {
        Route van = new Day()
                .with("time_units", "hours")
                .with("distance_units", "Meters")
                .route("""
                EndDepotName: 'port', StartDepotServiceTime: 0.25, EndDepotServiceTime: '0:05', ArriveDepartDelay: 0.05,
                Capacities: '10 2', FixedCost: 50, CostPerUnitTime: 30, CostPerUnitDistance: 0.002, OvertimeStartTime: 8,
                CostPerUnitOvertime: 45, MaxOrderCount: 500, MaxTotalTime: 10, MaxTotalTravelTime: 6, MaxTotalDistance: 90000""")
                .van();

        assertThat(van.start()).isEqualTo(new Terminal(0, Duration.ofMinutes(15)));
        assertThat(van.end()).isEqualTo(new Terminal(0, Duration.ofMinutes(5)));
        assertThat(van.arriveDepartDelay()).isEqualTo(Duration.ofMinutes(3));
        assertThat(van.capacity()).isEqualTo(Quantities.of(10, 2));
        assertThat(van.costs()).isEqualTo(new RouteCosts(50, 30, 2, Duration.ofHours(8), 45));
        assertThat(van.limits()).isEqualTo(new RouteLimits(500, Duration.ofHours(10), Duration.ofHours(6), 90_000.0));
    }

    @ParameterizedTest
    @CsvSource({"Meters,1", "Kilometers,1000", "Feet,0.3048", "Yards,0.9144", "Miles,1609.344", "NauticalMiles,1852"})
    void everyDistanceUnitIsKnown(String unit, double meters) {
        assertThat(new Day()
                        .with("distance_units", unit)
                        .route("MaxTotalDistance: 1")
                        .van()
                        .limits()
                        .meters())
                .isEqualTo(meters);
    }

    @Test
    void overtimeCostsWhatRegularTimeDoesUnlessGiven() {
        assertThat(new Day().route("CostPerUnitTime: 2").van().costs().perOvertimeHour())
                .isEqualTo(120);
    }

    @Test
    void aLimitBeyondTheHorizonIsNoLimit() {
        Route van = new Day()
                .route("MaxTotalTime: 1e12")
                .breaks("MaxCumulWorkTime: 1e12")
                .van();

        assertThat(van.limits().totalTime()).isNull();
        assertThat(van.breaks().get(0).maxWorkTime()).isEqualTo(Problem.HORIZON);
    }

    @Test
    void depotWindowsAreHard() {
        assertThat(new Day()
                        .depot("TimeWindowEnd1: '18:00'")
                        .problem()
                        .depots()
                        .get(0)
                        .windows())
                .containsExactly(TimeWindow.hard(null, at("18:00")));
    }

    @Test
    void breaksOfAllKindsComeInOrderOfPrecedence() {
        Duration half = Duration.ofMinutes(30);
        Route van = new Day()
                .breaks(
                        "Precedence: 9, MaxCumulWorkTime: 300, IsPaid: false",
                        "Precedence: 2, MaxTravelTimeBetweenBreaks: 120, Sequence: 5",
                        "TimeWindowStart: '09:00', TimeWindowEnd: '09:30', MaxViolationTime: 0")
                .van();

        assertThat(van.breaks())
                .containsExactly(
                        new Break(half, TimeWindow.hard(at("09:00"), at("09:30")), null, null, true, null),
                        new Break(half, TimeWindow.ALWAYS, Duration.ofHours(2), null, true, 5),
                        new Break(half, TimeWindow.ALWAYS, null, Duration.ofHours(5), false, null));
    }

    @Test
    void renewalsAndPairsReferByName() {
        Problem problem = new Day()
                .orders("DeliveryQuantities: '2 0'", "PickupQuantities: 2")
                .table("order_pairs", "FirstOrderName: 'farm', SecondOrderName: 'MILL', MaxTransitTime: 20")
                .table("route_renewals", "RouteName: 'van', DepotName: 'PORT', ServiceTime: 10, Sequences: '7 3'")
                .problem();

        assertThat(problem.pairs()).containsExactly(new OrderPair(1, 0, Duration.ofMinutes(20)));
        assertThat(problem.routes().get(0).renewals())
                .containsExactly(new Renewal(0, Duration.ofMinutes(10), List.of(3, 7)));
    }

    @Test
    void aRingInsideAnotherIsAHoleWhicheverWayItWinds() {
        RouteZone zone = new Day()
                .table(
                        "route_zones",
                        """
                RouteName: 'Van', IsHardZone: false,
                geometry: {rings: [[[0,0],[0,4],[4,4],[4,0],[0,0]], [[1,1],[1,2],[2,2],[2,1]], [[6,0],[7,0],[7,1],[6,1],[6,0]]]}""",
                        "RouteName: 'Van', IsHardZone: 0, WKT: 'POLYGON ((8 0, 9 0, 9 1, 8 1, 8 0))'")
                .van()
                .zone();

        assertThat(zone.hard()).isFalse();
        assertThat(zone.area().getArea()).isEqualTo(16 - 1 + 1 + 1);
    }

    @Test
    void barriersOfEveryKindAreRead() {
        List<Barrier> barriers = new Day()
                .with("distance_units", "Kilometers")
                .table(
                        "point_barriers",
                        Day.HERE + ", FullEdge: 1, CurbApproach: 1",
                        Day.HERE + ", Name: 'Toll', BarrierType: 2, Additional_Time: 2, Additional_Distance: 1.5")
                .table("line_barriers", "geometry: {paths: [[[7,43],[8,44]]]}")
                .table(
                        "polygon_barriers",
                        Day.SQUARE,
                        Day.SQUARE + ", BarrierType: 1, Scaled_Time: 3, ScaledDistanceFactor: 2")
                .problem()
                .barriers();

        GeoPoint here = new GeoPoint(7.42, 43.73);
        assertThat(barriers.subList(0, 2))
                .containsExactly(
                        new Barrier.BlockingPoint("point barrier 1", here, CurbApproach.RIGHT, null, true),
                        new Barrier.CostlyPoint("Toll", here, CurbApproach.EITHER, null, Duration.ofMinutes(2), 1500));
        assertThat(((Barrier.BlockingShape) barriers.get(2)).shape().toText()).isEqualTo("LINESTRING (7 43, 8 44)");
        Geometry square = ((Barrier.BlockingShape) barriers.get(3)).shape();
        assertThat(barriers.get(4)).isEqualTo(new Barrier.ScaledArea("polygon barrier 2", square, 3, 2));
    }

    @Test
    void unnamedRowsGetNamesThatClashWithNone() {
        Problem problem = new Day()
                .table(
                        "orders",
                        Day.HERE,
                        Day.HERE + ", Name: 'Location 1'",
                        Day.HERE + ", Address: '1 Quay'",
                        Day.HERE + ", Address: '1 Quay'",
                        Day.HERE + ", Name: 7.0")
                .table("routes", "StartDepotName: 'Port'")
                .problem();

        assertThat(problem.orders())
                .extracting(Order::name)
                .containsExactly("Location 1 (1)", "Location 1", "1 Quay", "1 Quay (4)", "7");
        assertThat(problem.routes().get(0).name()).isEqualTo("Item 1");
    }

    @Test
    void floatingPointNoiseLeavesQuantitiesExact() {
        assertThat(new Day()
                        .orders("DeliveryQuantities: 0.30000000000000004")
                        .order()
                        .delivery())
                .isEqualTo(Quantities.of(0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "NaN", "''", "'<Null>'"})
    void everySpellingOfNothingTakesTheDefault(String nothing) {
        assertThat(new Day().route("MaxOrderCount: " + nothing).van().limits().orderCount())
                .isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"102100,825990.62,5423750.70", "32632,372754.7,4843101.0", "2154,1056201.0,6301927.0"})
    void projectedPointsComeBackInDegrees(int wkid, double x, double y) {
        GeoPoint point = new Day()
                .with(
                        "orders",
                        "{spatialReference: {wkid: %d}, features: [{geometry: {x: %s, y: %s}}]}".formatted(wkid, x, y))
                .order()
                .site()
                .point();

        assertThat(point.metersTo(new GeoPoint(7.42, 43.73))).isLessThan(500);
    }

    @Test
    void anOrderWithNoPointIsLeftForTheSolverToReport() {
        Day day = new Day().table("orders", Day.HERE, "Name: 'Lost', geometry: {x: 'NaN', y: 'NaN'}");

        assertThat(day.problem().orders().get(1).site().point()).isNull();
        assertThat(day.warnings()).singleElement().asString().contains("row 2", "Lost", "or its address");
    }

    @Test
    void whatHasNoEffectIsNamedInAWarning() {
        Day day = new Day()
                .orders("ServiceTme: 5, Colour: 'red', OBJECTID: 1")
                .table("breaks", "RouteName: 'Van'")
                .table("point_barriers", Day.HERE + ", Additional_Time: 5, Additional_Cost: 1")
                .with("save_route_data", "true")
                .with("overrides", "{time_limit_second: 5}");

        assertThat(String.join("\n", day.warnings()))
                .contains(
                        "\"ServiceTme\" has no effect on the plan, but looks like a duration",
                        "Colour",
                        "no ServiceTime",
                        "Additional_Cost",
                        "Use 2",
                        "save_route_data",
                        "Did you mean \"time_limit_seconds\"")
                .doesNotContain("OBJECTID");
    }

    @Test
    void aRingThatCrossesItselfKeepsBothItsLoops() {
        assertThat(new Day()
                        .table("route_zones", "RouteName: 'Van', geometry: {rings: [[[0,0],[2,2],[2,0],[0,2]]]}")
                        .van()
                        .zone()
                        .area()
                        .getArea())
                .isEqualTo(2);
    }
}
