package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.result.Column;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.esri.result.StopRecord;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tool's output tables, made when they are asked for from the request and the result of its translation. */
public final class LastMileResult {
    private static final int START_DEPOT = 1;
    private static final int END_DEPOT = 2;

    private final LastMileRequest request;
    private final Result result;

    /** The request has been planned, so nothing is found. */
    private final Findings findings = new Findings();

    private final InputTable orders;

    /** Each used route's stops in driving order, by the route's name. */
    private final Map<String, List<Feature>> stops;

    public LastMileResult(LastMileRequest request, Result result) {
        this.request = request;
        this.result = result;
        this.orders = request.table(LastMileParameter.ORDERS, findings);
        this.stops = Feature.of(result.stops()).stream()
                .collect(
                        Collectors.groupingBy(stop -> stop.text("RouteName"), LinkedHashMap::new, Collectors.toList()));
        for (List<Feature> route : stops.values()) {
            number(route);
            accumulate(route);
        }
    }

    /** Only for an output that {@linkplain LastMileOutput#isTable() is a table}. */
    public ResultTable table(LastMileOutput output) {
        return switch (output) {
            case OUTPUT_ORDERS -> orders();
            case OUTPUT_ROUTES -> routes();
            case OUTPUT_DEPOTS -> depots();
            case OUTPUT_DEPOT_VISITS -> depotVisits();
            case OUTPUT_DIRECTION_POINTS -> new DirectionTables(result, stops, request.units()).points();
            case OUTPUT_DIRECTION_LINES -> new DirectionTables(result, stops, request.units()).lines();
            default -> throw new IllegalArgumentException(output.paramName() + " is not a table");
        };
    }

    /** Esri counts the orders that are served. */
    public long ordersServed() {
        return allStops().filter(stop -> is(Stop.Kind.ORDER, stop)).count();
    }

    /** The start depot is number 0. With no breaks and no renewals, all between the two ends are orders. */
    private void number(List<Feature> route) {
        int[] kept = route.subList(1, route.size() - 1).stream()
                .map(stop -> orders.rows().get(rowOf(stop)))
                .mapToInt(order -> Translation.ruleOf(order) == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE
                        ? order.read(Field.SEQUENCE, Numbers::parse).orElse(0.0).intValue()
                        : 0)
                .toArray();
        int[] numbers = SequenceNumbers.of(kept, request.sequenceGap(findings));
        for (int at = 0; at < route.size(); at++) {
            route.get(at).set("Sequence", at == 0 ? 0 : numbers[at - 1]);
        }
    }

    private void accumulate(List<Feature> route) {
        DurationUnit unit = request.units().time();
        LocalDateTime start = route.get(0).clock("ArriveTimeUTC");
        Feature before = new Feature();
        for (Feature stop : route) {
            double stayed = unit.amountOf(Duration.between(stop.clock("ArriveTimeUTC"), stop.clock("DepartTimeUTC")));
            stop.set("ServiceTime", tidy(stayed - stop.number("WaitTime")))
                    .set("CumulTime", tidy(unit.amountOf(Duration.between(start, stop.clock("DepartTimeUTC")))))
                    .set("CumulTravelTime", tidy(before.number("CumulTravelTime") + stop.number("FromPrevTravelTime")))
                    .set("CumulDistance", tidy(before.number("CumulDistance") + stop.number("FromPrevDistance")))
                    .set("CumulWaitTime", tidy(before.number("CumulWaitTime") + stop.number("WaitTime")))
                    .set(
                            "CumulViolationTime",
                            tidy(before.number("CumulViolationTime") + stop.number("ViolationTime")));
            before = stop;
        }
    }

    /** Drops the noise that sums of doubles leave in the last digits. */
    static double tidy(double amount) {
        return Math.rint(amount * 1e8) / 1e8 + 0.0;
    }

    private ResultTable orders() {
        InputCopy copy = InputCopy.of(orders, LastMileFields.OF_ORDERS).located(orders);
        copy.features().forEach(order -> order.set("RouteName", null).set("Sequence", null));
        fill(
                copy,
                Stop.Kind.ORDER,
                (order, planned) ->
                        order.take(OutputColumns.OF_VISITS, planned).take(OutputColumns.VIOLATIONS, planned));
        return Feature.table(
                ResultTable.Shape.POINT,
                Stream.of(copy.columns(), OutputColumns.OF_VISITS, OutputColumns.VIOLATIONS, OutputColumns.OF_PLACES)
                        .flatMap(List::stream),
                copy.features());
    }

    private ResultTable depots() {
        InputTable depots = request.table(LastMileParameter.DEPOTS, findings);
        InputCopy copy = InputCopy.of(depots, LastMileFields.OF_DEPOTS).located(depots);
        fill(copy, Stop.Kind.DEPOT, (depot, planned) -> {});
        return Feature.table(
                ResultTable.Shape.POINT,
                Stream.concat(copy.columns().stream(), OutputColumns.OF_PLACES.stream()),
                copy.features());
    }

    /** Joins each place to its row among the stops or the unassigned ones, if it has one. */
    private void fill(InputCopy copy, Stop.Kind kind, BiConsumer<Feature, Feature> more) {
        copy.features().forEach(place -> place.set("Status", StopStatus.OK.code()));
        Stream.concat(allStops(), Feature.of(result.unassigned()).stream())
                .filter(planned -> is(kind, planned) && rowOf(planned) >= 0)
                .forEachOrdered(planned -> {
                    Feature place = copy.features()
                            .get(rowOf(planned))
                            .take(OutputColumns.OF_PLACES, planned)
                            .set("Name", planned.text("Name"))
                            .set("Status", planned.whole("Status"))
                            .at(planned.geometry());
                    more.accept(place, planned);
                });
    }

    private ResultTable depotVisits() {
        List<Field> loaded = LastMileFields.numbered("LoadedQuantity");
        List<Field> unloaded = LastMileFields.numbered("UnloadedQuantity");
        List<Feature> visits =
                allStops().filter(stop -> is(Stop.Kind.DEPOT, stop)).toList();
        for (Feature visit : visits) {
            visit.set("DepotName", visit.text("Name"))
                    .set("VisitType", visit.whole("Sequence") == 0 ? START_DEPOT : END_DEPOT);
            spread(visit, "PickupQuantities", loaded);
            spread(visit, "DeliveryQuantities", unloaded);
        }
        Stream<Column> own = Stream.of(
                new Column("DepotName", Column.Type.TEXT),
                new Column("VisitType", Column.Type.INTEGER),
                new Column("ServiceTime", Column.Type.DOUBLE));
        Stream<Column> quantities = Stream.concat(loaded.stream(), unloaded.stream())
                .map(field -> new Column(field.name(), Column.Type.DOUBLE));
        return Feature.table(
                ResultTable.Shape.POINT,
                Stream.concat(Stream.concat(own, OutputColumns.OF_VISITS.stream()), quantities),
                visits);
    }

    private static void spread(Feature visit, String list, List<Field> numbered) {
        List<String> amounts = Numbers.words(visit.text(list));
        for (int at = 0; at < numbered.size(); at++) {
            visit.set(numbered.get(at).name(), at < amounts.size() ? Double.parseDouble(amounts.get(at)) : 0.0);
        }
    }

    private ResultTable routes() {
        InputCopy copy = InputCopy.of(request.table(LastMileParameter.ROUTES, findings), LastMileFields.OF_ROUTES);
        List<Feature> planned = Feature.of(result.routes());
        boolean straight = request.routeShape(findings) == RouteShape.STRAIGHT;
        for (int at = 0; at < planned.size(); at++) {
            Feature route = planned.get(at);
            copy.features()
                    .get(at)
                    .take(OutputColumns.OF_ROUTES, route)
                    .at(straight ? straightLine(route.text("Name")) : route.geometry());
        }
        return Feature.table(
                ResultTable.Shape.LINE,
                Stream.concat(copy.columns().stream(), OutputColumns.OF_ROUTES.stream()),
                copy.features());
    }

    private List<GeoPoint> straightLine(String route) {
        List<GeoPoint> points = stops.getOrDefault(route, List.of()).stream()
                .flatMap(stop -> stop.geometry().stream())
                .toList();
        return points.size() < 2 ? List.of() : points;
    }

    private Stream<Feature> allStops() {
        return stops.values().stream().flatMap(List::stream);
    }

    private static boolean is(Stop.Kind kind, Feature stop) {
        return stop.whole("StopType") == StopRecord.codeOf(kind);
    }

    /** The translation passes on no ObjectID, so this is the row's position. A virtual depot has -1. */
    private static int rowOf(Feature stop) {
        return stop.whole("ORIG_FID") - 1;
    }
}
