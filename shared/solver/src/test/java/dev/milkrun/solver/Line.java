package dev.milkrun.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.SearchSettings;
import dev.milkrun.model.Site;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import dev.milkrun.model.check.PlanChecker;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** A town on one road, where a kilometre takes a minute. The depot is at 0, and the day begins at 08:00. */
final class Line {
    private final List<Order> orders = new ArrayList<>();
    private final List<Integer> spots = new ArrayList<>(List.of(0));
    private final List<Route> routes = new ArrayList<>();
    private final List<OrderPair> pairs = new ArrayList<>();
    private Penalties penalties = new Penalties(2, 0, 5, 0, 0);

    static Instant at(String time) {
        return LocalDate.of(2027, 1, 15).atTime(LocalTime.parse(time)).toInstant(ZoneOffset.UTC);
    }

    static Duration minutes(int minutes) {
        return Duration.ofMinutes(minutes);
    }

    static List<TimeWindow> hard(String opens, String closes) {
        return List.of(TimeWindow.hard(at(opens), at(closes)));
    }

    static Route.Builder van(String name) {
        return Route.named(name)
                .start(Terminal.at(0))
                .end(Terminal.at(0))
                .earliestStart(at("08:00"))
                .latestStart(at("08:00"));
    }

    Line order(int kilometer, Order.Builder order) {
        orders.add(order.build());
        spots.add(kilometer);
        return this;
    }

    Line route(Route.Builder route) {
        routes.add(route.build());
        return this;
    }

    Line pair(int first, int second, Duration maxTransit) {
        pairs.add(new OrderPair(first, second, maxTransit));
        return this;
    }

    Line penalties(Penalties weights) {
        penalties = weights;
        return this;
    }

    Problem problem() {
        return new Problem(
                List.of(new Depot("Depot", "", Site.UNKNOWN, List.of())),
                orders,
                routes,
                pairs,
                List.of(),
                penalties,
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS));
    }

    Travel travel() {
        int[][] rows = new int[spots.size()][2 * spots.size()];
        for (int from = 0; from < spots.size(); from++) {
            for (int to = 0; to < spots.size(); to++) {
                rows[from][2 * to] = Math.abs(spots.get(from) - spots.get(to)) * 60_000;
                rows[from][2 * to + 1] = Math.abs(spots.get(from) - spots.get(to));
            }
        }
        return Travel.given(problem(), new TravelMatrix(rows, 1000));
    }

    /** Also has the checker judge the plan. */
    Outcome solve() {
        Solver solver = Solver.of(problem(), travel());
        SearchSchedule schedule =
                SearchSchedule.of(problem(), new SearchSettings(null, 500L, 1, null), 1, Duration.ZERO);
        Outcome outcome =
                solver.finish(List.of(solver.restart(schedule, 0, 0, List.of(), schedule.roundTime(), () -> false)));
        assertThat(PlanChecker.of(problem()).withTravel(travel()).check(outcome.plan()))
                .isEmpty();
        return outcome;
    }

    Itinerary onlyItinerary() {
        List<Itinerary> itineraries = solve().plan().itineraries();
        assertThat(itineraries).hasSize(1);
        return itineraries.get(0);
    }
}
