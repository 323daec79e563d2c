package dev.milkrun.model.check;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Site;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem on one straight street, where a kilometre takes a minute, and a plan for it written by hand.
 *
 * <pre>
 *   Yard ---- A ---- B ---- C ---- Quay
 *    0        10     20     30     40
 * </pre>
 *
 * The Van and the Lorry may both leave the Yard at 08:00, and return to it.
 */
final class Street {
    static final int YARD = 0;
    static final int QUAY = 1;

    private static final List<String> PLACES = List.of("Yard", "Quay", "A", "B", "C");
    private static final List<Integer> KILOMETERS = List.of(0, 40, 10, 20, 30);
    private static final int DEPOTS = 2;

    private final List<Depot> depots = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<OrderPair> pairs = new ArrayList<>();

    Street() {
        for (int place = 0; place < PLACES.size(); place++) {
            Site site = Site.at(new GeoPoint(KILOMETERS.get(place) * 1_000 / GeoPoint.METERS_PER_DEGREE, 0));
            if (place < DEPOTS) {
                depots.add(new Depot(PLACES.get(place), "", site, List.of()));
            } else {
                orders.add(Order.named(PLACES.get(place)).site(site).build());
            }
        }
        for (String name : List.of("Van", "Lorry")) {
            routes.add(Route.named(name)
                    .start(Terminal.at(YARD))
                    .end(Terminal.at(YARD))
                    .earliestStart(at("08:00"))
                    .latestStart(at("08:00"))
                    .build());
        }
    }

    static Instant at(String clock) {
        return LocalDate.of(2030, 6, 3).atTime(LocalTime.parse(clock)).toInstant(ZoneOffset.UTC);
    }

    static Duration minutes(long count) {
        return Duration.ofMinutes(count);
    }

    Street order(String name, UnaryOperator<Order.Builder> edit) {
        orders.set(
                indexOf(name), edit.apply(orders.get(indexOf(name)).toBuilder()).build());
        return this;
    }

    Street van(UnaryOperator<Route.Builder> edit) {
        routes.set(0, edit.apply(routes.get(0).toBuilder()).build());
        return this;
    }

    Street breaks(Break... breaks) {
        return van(van -> van.breaks(List.of(breaks)));
    }

    Street yardHours(TimeWindow... hours) {
        depots.set(YARD, new Depot("Yard", "", depots.get(YARD).site(), List.of(hours)));
        return this;
    }

    Street pair(String first, String second, @Nullable Duration maxTransit) {
        pairs.add(new OrderPair(indexOf(first), indexOf(second), maxTransit));
        return this;
    }

    Problem problem() {
        return new Problem(
                depots,
                orders,
                routes,
                pairs,
                List.of(),
                Penalties.DEFAULT,
                Locating.DEFAULT,
                new Units(DurationUnit.MINUTES, DistanceUnit.KILOMETERS));
    }

    TravelMatrix matrix() {
        int[][] rows = new int[PLACES.size()][2 * PLACES.size()];
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                rows[from][2 * to] = 60_000 * between(from, to);
                rows[from][2 * to + 1] = between(from, to);
            }
        }
        return new TravelMatrix(rows, 1_000);
    }

    /** The faults of {@link #plan}. */
    List<String> faults(String... scripts) {
        return faults(plan(scripts));
    }

    List<String> faults(Plan plan) {
        return texts(PlanChecker.of(problem())
                .withTravel(Travel.given(problem(), matrix()))
                .check(plan));
    }

    static List<String> texts(List<Fault> faults) {
        return faults.stream().map(Fault::text).toList();
    }

    /**
     * A script for the Van, and perhaps one for the Lorry, such as "08:00 A ~5#0 B+15 Quay C!10": the start, then each
     * stop. "+15" waits that long, "!10" owns up to that much lateness, and "~5#0" is break 0, taken 5 km along the
     * leg. Orders that are not named are left out.
     */
    Plan plan(String... scripts) {
        List<Itinerary> itineraries = IntStream.range(0, scripts.length)
                .mapToObj(route -> new Drive(route).follow(scripts[route].split(" ", -1)))
                .toList();
        List<Plan.Unassigned> unassigned = IntStream.range(DEPOTS, PLACES.size())
                .filter(place -> orders.get(place - DEPOTS).rule() != AssignmentRule.EXCLUDE)
                .filter(place -> !String.join(" ", scripts).contains(" " + PLACES.get(place)))
                .mapToObj(place ->
                        new Plan.Unassigned(place, StopStatus.NOT_REACHED, Set.of(Constraint.CAPACITY), "No room."))
                .toList();
        return new Plan(true, itineraries, unassigned, List.of());
    }

    private static int indexOf(String order) {
        return PLACES.indexOf(order) - DEPOTS;
    }

    private static int between(int from, int to) {
        return from == Stop.NONE || to == Stop.NONE ? 0 : Math.abs(KILOMETERS.get(from) - KILOMETERS.get(to));
    }

    private final class Drive {
        private final int index;
        private final Route route;
        private final List<Stop> stops = new ArrayList<>();
        private Instant clock;
        private int place = Stop.NONE;
        private int alongLeg;

        Drive(int index) {
            this.index = index;
            this.route = routes.get(index);
        }

        Itinerary follow(String[] words) {
            clock = at(words[0]);
            callAt(route.start());
            Stream.of(words).skip(1).forEach(this::step);
            callAt(route.end());
            return new Itinerary(index, stops);
        }

        private void step(String word) {
            int target = PLACES.indexOf(word.replaceAll("[+!].*", ""));
            if (word.startsWith("~")) {
                int rest = number(word, '#');
                add(
                        Stop.Kind.BREAK,
                        rest,
                        Stop.NONE,
                        number(word, '~'),
                        route.breaks().get(rest).length(),
                        word);
                alongLeg += number(word, '~');
            } else if (target < DEPOTS) {
                driveTo(Stop.Kind.DEPOT, target, target, Duration.ZERO, word);
            } else {
                driveTo(
                        Stop.Kind.ORDER,
                        target - DEPOTS,
                        target,
                        orders.get(target - DEPOTS).serviceTime(),
                        word);
            }
        }

        private void callAt(Terminal terminal) {
            int depot = Objects.requireNonNullElse(terminal.depot(), Stop.NONE);
            driveTo(Stop.Kind.DEPOT, depot, depot, terminal.serviceTime(), "");
        }

        private void driveTo(Stop.Kind kind, int row, int target, Duration service, String word) {
            add(kind, row, target, between(place, target) - alongLeg, service, word);
            place = target;
            alongLeg = 0;
        }

        private void add(Stop.Kind kind, int row, int point, int kilometers, Duration service, String word) {
            Instant arrival = clock.plus(minutes(kilometers));
            Duration waiting = minutes(number(word, '+'));
            clock = arrival.plus(waiting).plus(service);
            stops.add(new Stop(
                    kind,
                    row,
                    point,
                    minutes(kilometers),
                    1_000.0 * kilometers,
                    arrival,
                    waiting,
                    clock,
                    minutes(number(word, '!'))));
        }

        private static int number(String word, char mark) {
            int at = word.indexOf(mark);
            return at < 0 ? 0 : Integer.parseInt(word.substring(at + 1).replaceAll("\\D.*", ""));
        }
    }
}
