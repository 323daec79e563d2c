package dev.milkrun.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Congestion;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Site;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import dev.milkrun.model.check.PlanChecker;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A town on one road, where a kilometre takes a minute. The depot is at 0, and the day begins at 08:00. */
public final class Line {
    private final List<Order> orders = new ArrayList<>();
    private final List<Integer> spots = new ArrayList<>(List.of(0));
    private final List<Route> routes = new ArrayList<>();
    private final List<OrderPair> pairs = new ArrayList<>();
    private Penalties penalties = new Penalties(2, 0, 5, 0, 0);

    private final List<GoodsConflict> conflicts = new ArrayList<>();
    private final List<Congestion.Period> periods = new ArrayList<>();

    public static Instant at(String time) {
        return LocalDate.of(2027, 1, 15).atTime(LocalTime.parse(time)).toInstant(ZoneOffset.UTC);
    }

    public static Duration minutes(int minutes) {
        return Duration.ofMinutes(minutes);
    }

    public static List<TimeWindow> hard(String opens, String closes) {
        return List.of(TimeWindow.hard(at(opens), at(closes)));
    }

    public static Route.Builder van(String name) {
        return Route.named(name)
                .inTraffic(true)
                .start(Terminal.at(0))
                .end(Terminal.at(0))
                .earliestStart(at("08:00"))
                .latestStart(at("08:00"));
    }

    public Line order(int kilometer, Order.Builder order) {
        orders.add(order.build());
        spots.add(kilometer);
        return this;
    }

    public Line route(Route.Builder route) {
        routes.add(route.build());
        return this;
    }

    public Line pair(int first, int second, Duration maxTransit) {
        pairs.add(new OrderPair(first, second, maxTransit));
        return this;
    }

    /** Orders named after their kilometres, each of which delivers one. */
    public Line parcels(int... kilometers) {
        IntStream.of(kilometers)
                .forEach(spot -> order(spot, Order.named("At " + spot).delivery(Quantities.of(1))));
        return this;
    }

    public Line apart(String first, String second) {
        conflicts.add(new GoodsConflict(first, second));
        return this;
    }

    public Line rush(String from, String until, double factor) {
        periods.add(new Congestion.Period(0, at(from), at(until), factor));
        return this;
    }

    public Line penalties(Penalties weights) {
        penalties = weights;
        return this;
    }

    public Problem problem() {
        return new Problem(
                List.of(new Depot("Depot", "", Site.UNKNOWN, List.of())),
                orders,
                routes,
                pairs,
                List.of(),
                penalties,
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS),
                conflicts,
                new Congestion(periods, null),
                Map.of(),
                Replanning.NONE);
    }

    public Travel travel() {
        int[][] rows = new int[spots.size()][2 * spots.size()];
        for (int from = 0; from < spots.size(); from++) {
            for (int to = 0; to < spots.size(); to++) {
                rows[from][2 * to] = Math.abs(spots.get(from) - spots.get(to)) * 60_000;
                rows[from][2 * to + 1] = Math.abs(spots.get(from) - spots.get(to));
            }
        }
        return Travel.given(problem(), new TravelMatrix(rows, 1000));
    }

    public Rules rules() {
        return new Rules(new Instance(problem(), travel()));
    }

    /** A working plan. Each text is a route's stops: the numbers of orders, and "@" for a renewal. */
    public WorkingSolution plan(String... stops) {
        Rules rules = rules();
        Instance instance = rules.instance;
        Map<Integer, Node[]> sequences = new HashMap<>();
        for (int vehicle = 0; vehicle < stops.length; vehicle++) {
            sequences.put(vehicle, sequence(instance, vehicle, stops[vehicle]).toArray());
        }
        return new WorkingSolution(
                new RouteEvaluator(rules),
                Subproblem.whole(instance),
                RouteSet.empty(instance).with(sequences));
    }

    /** Consecutive orders, as {@link #plan} takes them. */
    public static String range(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    public static Sequence sequence(Instance instance, int vehicle, String stops) {
        Sequence sequence = new Sequence(instance.vehicles[vehicle]);
        Pattern.compile("\\S+")
                .matcher(stops)
                .results()
                .map(MatchResult::group)
                .forEach(stop -> sequence.insert(
                        stop.equals("@") ? sequence.vehicle.renewals[0] : node(instance, Integer.parseInt(stop)),
                        sequence.size - 2));
        return sequence;
    }

    public static Node node(Instance instance, int order) {
        return Arrays.stream(instance.nodes)
                .filter(node -> node.place == instance.problem.placeOfOrder(order))
                .findFirst()
                .orElseThrow();
    }

    /** Each route's stops, as {@link #plan} takes them. */
    public static List<String> stopsOf(WorkingSolution plan) {
        return Arrays.stream(plan.vehicles)
                .mapToObj(vehicle -> stopsOf(plan.route(vehicle).sequence))
                .toList();
    }

    public static String stopsOf(Sequence route) {
        return Arrays.stream(route.nodes, 1, route.size - 1)
                .map(node -> node.isOrder() ? String.valueOf(node.place - 1) : "@")
                .collect(Collectors.joining(" "));
    }

    /** Also has the checker judge the plan. */
    public Outcome solve() {
        Solver solver = Solver.of(problem(), travel());
        SearchSchedule schedule =
                SearchSchedule.of(problem(), new SearchSettings(null, 500L, 1, null), 1, Duration.ZERO);
        Outcome outcome =
                solver.finish(List.of(solver.restart(schedule, 0, 0, List.of(), schedule.roundTime(), () -> false)));
        assertThat(PlanChecker.of(problem()).withTravel(travel()).check(outcome.plan()))
                .isEmpty();
        return outcome;
    }

    public Itinerary onlyItinerary() {
        List<Itinerary> itineraries = solve().plan().itineraries();
        assertThat(itineraries).hasSize(1);
        return itineraries.get(0);
    }
}
