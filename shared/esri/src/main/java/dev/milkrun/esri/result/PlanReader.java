package dev.milkrun.esri.result;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.NameIndex;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a result's tables as a plan for a problem. What the problem does not have is noted as a fault and skipped. */
public final class PlanReader {
    /** No sound amount is larger, and sums of those that are not cannot overflow a duration. */
    private static final double LARGEST_TIME = 1e9;

    private final Problem problem;
    private final Result result;
    private final NameIndex<Integer> depots;
    private final NameIndex<Integer> orders;
    private final NameIndex<Integer> routes;
    private final Set<String> faults = new LinkedHashSet<>();

    public PlanReader(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        depots = index(problem.depots().stream().map(Depot::name));
        orders = index(problem.orders().stream().map(Order::name));
        routes = index(problem.routes().stream().map(Route::name));
    }

    private static NameIndex<Integer> index(Stream<String> names) {
        NameIndex<Integer> indices = new NameIndex<>();
        List<String> all = names.toList();
        IntStream.range(0, all.size()).forEach(at -> indices.add(all.get(at), at));
        return indices;
    }

    private Optional<Integer> find(NameIndex<Integer> indices, String noun, String name) {
        Optional<Integer> index = indices.find(name);
        if (index.isEmpty()) {
            faults.add("The result names the %s %s, which the request does not have."
                    .formatted(noun, JsonValues.quoted(name)));
        }
        return index;
    }

    public Plan plan() {
        Map<Integer, List<StopRecord>> byRoute = new TreeMap<>();
        for (StopRecord stop : StopRecord.all(result.stops())) {
            find(routes, "route", stop.route())
                    .ifPresent(route -> byRoute.computeIfAbsent(route, any -> new ArrayList<>())
                            .add(stop));
        }
        List<Itinerary> itineraries = new ArrayList<>();
        byRoute.forEach((route, rows) -> itineraries.add(itinerary(route, rows)));
        List<Plan.Unassigned> unassigned = StopRecord.all(result.unassigned()).stream()
                .flatMap(row -> unassigned(row).stream())
                .toList();
        List<Plan.UnusableRoute> unusable = new ArrayList<>();
        forEachRoute((route, row) -> {
            Set<Constraint> violated = violated(result.routes(), row);
            if (!violated.isEmpty()) {
                unusable.add(new Plan.UnusableRoute(route, violated));
            }
        });
        return new Plan(result.succeeded(), itineraries, unassigned, unusable);
    }

    private Itinerary itinerary(int index, List<StopRecord> rows) {
        Route route = problem.routes().get(index);
        if (IntStream.range(0, rows.size()).anyMatch(at -> rows.get(at).sequence() != at + 1)) {
            faults.add(
                    "The Sequence of the stops of %s does not run 1, 2, 3.".formatted(JsonValues.quoted(route.name())));
        }
        BreakNumbers breaks = new BreakNumbers(route, rows.get(0).arrival().orElse(route.earliestStart()));
        List<Stop> stops = new ArrayList<>();
        for (StopRecord row : rows) {
            indexOf(row, breaks).flatMap(found -> stop(row, found)).ifPresent(stops::add);
        }
        return new Itinerary(index, stops);
    }

    private Optional<Integer> indexOf(StopRecord row, BreakNumbers breaks) {
        return switch (row.kind()) {
            case ORDER -> find(orders, "order", row.name());
            case DEPOT -> row.name().isEmpty() ? Optional.of(Stop.NONE) : find(depots, "depot", row.name());
            case BREAK ->
                breaks.next(new Amounts(row.table(), row.row(), problem.units()).of(Columns.LATENESS) > 0)
                        .or(() -> {
                            faults.add(JsonValues.quoted(row.route()) + " takes more breaks than it has.");
                            return Optional.empty();
                        });
        };
    }

    private Optional<Stop> stop(StopRecord stop, int index) {
        Optional<Instant> arrival = stop.arrival();
        Optional<Instant> departure = stop.departure();
        if (arrival.isEmpty() || departure.isEmpty()) {
            faults.add("Stop %d of %s has no ArriveTime or no DepartTime."
                    .formatted(stop.sequence(), JsonValues.quoted(stop.route())));
            return Optional.empty();
        }
        int point =
                switch (stop.kind()) {
                    case ORDER -> problem.placeOfOrder(index);
                    case DEPOT -> index;
                    case BREAK -> Stop.NONE;
                };
        Amounts amounts = new Amounts(stop.table(), stop.row(), problem.units());
        return Optional.of(new Stop(
                stop.kind(),
                index,
                point,
                amounts.time(Columns.LEG_TIME),
                amounts.meters(Columns.LEG_DISTANCE),
                arrival.get(),
                amounts.time(Columns.WAIT),
                departure.get(),
                amounts.time(Columns.LATENESS)));
    }

    private Optional<Plan.Unassigned> unassigned(StopRecord stop) {
        int code = stop.table().cell(stop.row(), Columns.STATUS, Integer.class).orElse(StopStatus.NOT_REACHED.code());
        StopStatus status = Arrays.stream(StopStatus.values())
                .filter(known -> known.code() == code)
                .findFirst()
                .orElse(StopStatus.NOT_REACHED);
        Optional<Integer> place =
                switch (stop.kind()) {
                    case ORDER -> find(orders, "order", stop.name()).map(problem::placeOfOrder);
                    case DEPOT -> find(depots, "depot", stop.name());
                    case BREAK -> Optional.empty();
                };
        String reason =
                stop.table().cell(stop.row(), Columns.REASON, String.class).orElse("");
        return place.map(index -> new Plan.Unassigned(index, status, violated(stop.table(), stop.row()), reason));
    }

    private static Set<Constraint> violated(ResultTable table, ResultTable.Row row) {
        int mask = table.cell(row, Columns.VIOLATED, Integer.class).orElse(0);
        return Arrays.stream(Constraint.values())
                .filter(constraint -> (mask >> constraint.bit() & 1) == 1)
                .collect(Collectors.toSet());
    }

    /** Of the routes that claim any, by index. */
    public Map<Integer, RouteTotals> totals() {
        Map<Integer, RouteTotals> totals = new TreeMap<>();
        forEachRoute((route, row) -> {
            Amounts amounts = new Amounts(result.routes(), row, problem.units());
            if (amounts.count(Columns.ORDER_COUNT) != 0 || amounts.of(Columns.TOTAL_COST) != 0) {
                totals.put(route, totals(amounts));
            }
        });
        return totals;
    }

    private static RouteTotals totals(Amounts row) {
        double running = row.of(Columns.REGULAR_COST) + row.of(Columns.OVERTIME_COST) + row.of(Columns.DISTANCE_COST);
        return new RouteTotals(
                row.count(Columns.ORDER_COUNT),
                row.of(Columns.TOTAL_COST) - running,
                row.of(Columns.REGULAR_COST),
                row.of(Columns.OVERTIME_COST),
                row.of(Columns.DISTANCE_COST),
                row.time(Columns.TOTAL_TIME),
                row.time(Columns.TRAVEL_TIME),
                row.meters(Columns.TOTAL_DISTANCE),
                row.time(Columns.ORDER_TIME),
                row.time(Columns.BREAK_TIME),
                row.time(Columns.TOTAL_WAIT),
                row.time(Columns.TOTAL_LATENESS),
                row.count(Columns.RENEWAL_COUNT),
                row.time(Columns.RENEWAL_TIME));
    }

    private void forEachRoute(BiConsumer<Integer, ResultTable.Row> action) {
        for (ResultTable.Row row : result.routes().rows()) {
            find(
                            routes,
                            "route",
                            result.routes()
                                    .cell(row, Columns.NAME, String.class)
                                    .orElse(""))
                    .ifPresent(route -> action.accept(route, row));
        }
    }

    /** Those found so far. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** A row's numbers in the model's units. Null is zero. */
    private record Amounts(ResultTable table, ResultTable.Row row, Units units) {
        double of(Column column) {
            return table.cell(row, column, Double.class).orElse(0.0);
        }

        int count(Column column) {
            return table.cell(row, column, Integer.class).orElse(0);
        }

        Duration time(Column column) {
            return units.time().toDuration(Math.max(-LARGEST_TIME, Math.min(LARGEST_TIME, of(column))));
        }

        double meters(Column column) {
            return units.distance().toMeters(of(column));
        }
    }
}
