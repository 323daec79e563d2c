package dev.milkrun.report;

import dev.milkrun.esri.result.Baseline;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Direction;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.Handling;
import dev.milkrun.model.Maneuver;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Place;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes, what is left out and the messages, as the report's scripts read them: see {@code plan.d.ts}. */
final class ScheduleData {
    private static final double NOTICEABLY_SLOW = 1.03;

    private final JsonWriter json;
    private final Solution solution;
    private final Problem problem;
    private final List<DriverRoute> tours;
    private final Details details;
    private final PlanCalendar calendar;
    private final Map<Integer, OrderPair> pairs = new HashMap<>();

    ScheduleData(JsonWriter json, Solution solution, List<DriverRoute> tours, Details details) {
        this.details = details;
        this.json = json;
        this.solution = solution;
        this.problem = solution.problem();
        this.tours = tours;
        this.calendar = PlanCalendar.of(problem, tours);
        for (OrderPair pair : problem.pairs()) {
            pairs.put(pair.first(), pair);
            pairs.put(pair.second(), pair);
        }
    }

    void write(@Nullable Baseline baseline) {
        DistanceUnit unit = problem.units().distance();
        json.key("day").text(calendar.day());
        json.key("succeeded").flag(solution.plan().succeeded());
        json.key("distanceUnit").object(() -> {
            json.key("symbol").text(unit.symbol());
            json.key("meters").number(unit.toMeters(1));
        });
        json.key("hours").objects(calendar.hours(), this::hour);
        json.key("slowHours").objects(slowHours(), this::slowPeriod);
        json.key("routes").objects(IntStream.range(0, tours.size()).boxed().toList(), this::route);
        json.key("idleRoutes").objects(idleRoutes(), this::idleRoute);
        json.key("depots")
                .objects(IntStream.range(0, problem.depots().size()).boxed().toList(), this::place);
        json.key("unassigned").objects(solution.plan().unassigned(), this::unassigned);
        json.key("messages").objects(solution.messages(), this::message);
        json.key("brokenRules").array(brokenRules(), json::text);
        Optional.ofNullable(problem.replanning().now())
                .ifPresent(now -> json.key("now").object(() -> {
                    moment(now);
                    json.key("stamp").text(calendar.stamp(now));
                }));
        if (baseline != null) {
            json.key("before").object(() -> baseline(baseline));
        }
    }

    /** Only the preview of an edit has both routes and any of these. */
    private List<String> brokenRules() {
        return solution.messages().stream()
                .filter(message -> message.code() == MessageCode.PREASSIGNMENT_BROKEN
                        && solution.plan().succeeded())
                .map(Message::text)
                .toList();
    }

    private void baseline(Baseline earlier) {
        json.key("cost").number(earlier.cost());
        json.key("meters").number(problem.units().distance().toMeters(earlier.distance()));
        json.key("served").objects(earlier.served(), visit -> {
            json.key("name").text(visit.order());
            json.key("route").text(visit.route());
            moment(visit.arrival());
        });
        json.key("leftOut").array(earlier.leftOut(), json::text);
    }

    private void moment(Instant instant) {
        seconds("at", calendar.position(instant));
        json.key("clock").text(calendar.clock(instant));
    }

    private void hour(PlanCalendar.Hour hour) {
        seconds("at", hour.at());
        json.key("clock").text(hour.clock());
        json.key("date").text(hour.date());
        json.key("stamp").text(hour.stamp());
    }

    /** Those within the timeline. A request's own matrix may give legs other profiles, which are not drawn. */
    private List<Congestion.Period> slowHours() {
        return problem.congestion().periods().stream()
                .filter(period -> period.profile() == 0
                        && period.factor() >= NOTICEABLY_SLOW
                        && calendar.shows(period.from(), period.until()))
                .toList();
    }

    private void slowPeriod(Congestion.Period period) {
        seconds("at", calendar.position(period.from()));
        seconds("length", Duration.between(period.from(), period.until()));
        json.key("factor").number(period.factor());
    }

    private void route(int index) {
        DriverRoute tour = tours.get(index);
        DriverRoute.Call start = tour.calls().get(0);
        json.key("index").number(index);
        json.key("name").text(tour.route().name());
        json.textIfAny("note", tour.route().description());
        json.key("day").text(calendar.day(start.stop().arrival(), start.zone()));
        json.key("inTraffic").flag(tour.route().inTraffic());
        json.key("settled").number(tour.settledStops(problem.replanning()));
        broken(rulesBrokenBy(tour.number() - 1));
        quantities("capacity", tour.route().capacity());
        totals(tour.totals());
        json.textIfAny("path", Polyline.encode(tour.path()));
        Map<Integer, List<Direction>> steps = tour.directions().stream()
                .filter(step -> step.meters() > 0 || step.maneuver() == Maneuver.ARRIVE)
                .collect(Collectors.groupingBy(Direction::stop));
        PrimitiveIterator.OfInt numbers =
                IntStream.iterate(1, number -> number + 1).iterator();
        json.key("stops").objects(tour.calls(), call -> {
            if (call.stop().kind() == Stop.Kind.ORDER) {
                json.key("number").number(numbers.nextInt());
            }
            what(tour.route(), call);
            when(call);
            load(tour.route(), call.handling());
            steps(steps.getOrDefault(call.sequence() - 1, List.of()));
        });
    }

    private void totals(RouteTotals totals) {
        json.key("orders").number(totals.orderCount());
        json.key("meters").number(totals.meters());
        seconds("time", totals.totalTime());
        seconds("driving", totals.travelTime());
        seconds("waiting", totals.waiting());
        json.key("costs").object(() -> {
            json.key("fixed").number(totals.fixedCost());
            json.key("time").number(totals.regularTimeCost());
            json.key("overtime").number(totals.overtimeCost());
            json.key("distance").number(totals.distanceCost());
        });
    }

    private void what(Route route, DriverRoute.Call call) {
        json.key("kind").text(lowerCase(call.stop().kind()));
        json.key("sequence").number(call.sequence());
        json.key("name").text(call.name());
        details.placeOf(call).ifPresent(this::details);
        json.positionIfAny("point", call.point());
        json.textIfAny("windows", calendar.windows(call.windows(route), call.zone()));
        if (call.stop().kind() == Stop.Kind.ORDER) {
            pair(call.stop().index());
        }
    }

    private void pair(int order) {
        OrderPair pair = pairs.get(order);
        if (pair != null) {
            json.key("pair")
                    .array(
                            List.of(pair.first(), pair.second()),
                            each -> json.text(problem.orders().get(each).name()));
        }
    }

    private void when(DriverRoute.Call call) {
        Stop stop = call.stop();
        seconds("at", calendar.position(stop.arrival()));
        seconds("driving", stop.travelTime());
        seconds("waiting", stop.waiting());
        seconds("service", stop.serviceTime());
        seconds("late", stop.lateness());
        json.key("arrive").text(calendar.clock(stop.arrival(), call.zone()));
        json.key("depart").text(calendar.clock(stop.departure(), call.zone()));
    }

    private void load(Route route, Handling handling) {
        quantities("delivery", handling.unloaded());
        quantities("pickup", handling.loaded());
        json.textIfAny("load", NumberText.of(handling.aboard(), route.capacity().dimensions()));
        json.key("fullness").number(handling.fullness(route.capacity()));
    }

    private void steps(List<Direction> steps) {
        if (!steps.isEmpty()) {
            json.key("steps")
                    .array(
                            steps,
                            step -> json.array(() -> {
                                json.text(step.text());
                                json.number(Math.ceil(step.meters()));
                            }));
        }
    }

    private List<Integer> idleRoutes() {
        Set<Integer> used = tours.stream().map(tour -> tour.number() - 1).collect(Collectors.toSet());
        return IntStream.range(0, problem.routes().size())
                .filter(route -> problem.routes().get(route).included() && !used.contains(route))
                .boxed()
                .toList();
    }

    private void idleRoute(int route) {
        json.key("name").text(problem.routes().get(route).name());
        broken(rulesBrokenBy(route));
    }

    private Set<Constraint> rulesBrokenBy(int route) {
        return solution.plan().unusableRoutes().stream()
                .filter(unusable -> unusable.route() == route)
                .flatMap(unusable -> unusable.violated().stream())
                .collect(Collectors.toSet());
    }

    private void unassigned(Plan.Unassigned unassigned) {
        Place place = problem.place(unassigned.place());
        place(unassigned.place());
        json.key("kind").text(place instanceof Depot ? "depot" : "order");
        json.key("reason").text(unassigned.reason());
        broken(unassigned.violated());
        if (place instanceof Order order) {
            quantities("delivery", order.delivery());
            quantities("pickup", order.pickup());
            pair(unassigned.place() - problem.depots().size());
        }
    }

    private void place(int index) {
        Place place = problem.place(index);
        json.key("name").text(place.name());
        details(index);
        json.positionIfAny("point", place.site().point());
        json.textIfAny("windows", calendar.windows(place.windows(), place.site().zone()));
    }

    private void details(int place) {
        json.textIfAny("address", details.address(place));
        json.textIfAny("note", details.note(place));
        List<Details.Item> items = details.items(place);
        if (!items.isEmpty()) {
            json.key("details").array(items, item -> json.array(List.of(item.header(), item.text()), json::text));
        }
    }

    private void broken(Set<Constraint> rules) {
        json.key("broken").array(rules.stream().sorted().map(RuleNames::of).toList(), json::text);
    }

    private void message(Message message) {
        json.key("level").text(lowerCase((solution.plan().succeeded() ? message : message.asCauseOfFailure()).level()));
        json.key("text").text(message.text());
    }

    private void seconds(String name, Duration duration) {
        json.key(name).number(duration.toMillis() / 1000.0);
    }

    private void quantities(String name, Quantities quantities) {
        json.textIfAny(name, NumberText.ifAny(quantities));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
