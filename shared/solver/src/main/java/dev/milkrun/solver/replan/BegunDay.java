package dev.milkrun.solver.replan;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.model.Units;
import dev.milkrun.model.check.Fault;
import dev.milkrun.model.check.PlanChecker;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Underway;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Construction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts a day into its past and its rest, for the search to plan, and joins them again. A day that has not begun is all rest. */
public final class BegunDay {
    private static final int MOST_NAMED = 20;

    private final Problem whole;
    private final Map<Integer, History> histories = new TreeMap<>();
    private final Map<Integer, Leeway> leeway = new TreeMap<>();
    private final Instance rest;
    private final Map<Integer, Underway> underway;

    /** @param namesMatter as for an {@link Instance} */
    public BegunDay(Problem whole, Travel travel, boolean namesMatter) {
        this.whole = whole;
        Instant now = whole.replanning().now();
        if (now == null) {
            underway = Map.of();
            rest = new Instance(whole, travel, underway, namesMatter);
            return;
        }
        for (Itinerary earlier : whole.replanning().earlier()) {
            History.of(whole, travel, earlier, now).ifPresent(history -> histories.put(earlier.route(), history));
        }
        RestOfDay stated;
        Instance instance;
        do {
            stated = new RestOfDay(whole, now, histories.values(), leeway);
            instance = new Instance(stated.problem(), travel, stated.underway(), namesMatter);
        } while (letOffTheStuck(stated, instance, travel));
        rest = instance;
        underway = stated.underway();
    }

    /** Gives more leeway to each vehicle that can neither go on as planned nor do just what it must. Says whether it gave any. */
    private boolean letOffTheStuck(RestOfDay stated, Instance instance, Travel travel) {
        Set<Integer> stuck = new HashSet<>(stated.underway().keySet());
        stuck.removeIf(this::goesHome);
        stuck.retainAll(routesWithLoosePins(instance));
        if (!stuck.isEmpty()) {
            stuck.retainAll(routesWithLoosePins(new Instance(stated.obligations(), travel, stated.underway(), false)));
        }
        stuck.forEach(route ->
                leeway.put(route, leeway.getOrDefault(route, Leeway.NONE).more()));
        return !stuck.isEmpty();
    }

    private Set<Integer> routesWithLoosePins(Instance instance) {
        BitSet placed = new BitSet();
        if (instance.jobs.length > 0 && instance.vehicles.length > 0) {
            RouteSet plan = Construction.preassigned(new Rules(instance, rulesOn(instance)));
            IntStream.range(0, instance.vehicles.length).flatMap(plan::jobsOf).forEach(placed::set);
        }
        return Arrays.stream(instance.jobs)
                .filter(job -> !placed.get(job.index))
                .map(job -> job.pinnedRoute)
                .collect(Collectors.toSet());
    }

    public Instance rest() {
        return rest;
    }

    /** The vehicles of the rest that are out, by route. */
    public Map<Integer, Underway> underway() {
        return underway;
    }

    /** Whether a vehicle is past its limits, and serves nobody else but the pairs that it has aboard. */
    public boolean goesHome(int route) {
        return leeway.get(route) == Leeway.LIMITS;
    }

    /** The rules that the past lays on the rest. */
    public List<Rules.Factory> rules() {
        return rulesOn(rest);
    }

    private List<Rules.Factory> rulesOn(Instance instance) {
        boolean goodsMatter = histories.values().stream().anyMatch(History::goesOn)
                && whole.orders().stream().anyMatch(History::needsLoading);
        return goodsMatter ? List.of(AboardRule.of(instance, histories)) : List.of();
    }

    /** Each route's whole day, given the plan for the rest. */
    public List<Itinerary> join(List<Itinerary> planned) {
        Map<Integer, Itinerary> days = new TreeMap<>();
        histories.forEach((route, history) -> history.closed().ifPresent(day -> days.put(route, day)));
        for (Itinerary itinerary : planned) {
            History history = histories.get(itinerary.route());
            days.put(itinerary.route(), history == null ? itinerary : history.followedBy(itinerary));
        }
        return List.copyOf(days.values());
    }

    /**
     * The broken limits that no search could have kept: those of the vehicles that were given leeway, and those that
     * the past breaks by itself, and by the same amount.
     */
    public List<Fault> unavoidableFaults(Plan plan) {
        List<Itinerary> given = new ArrayList<>();
        List<OrderPair> pairs = new ArrayList<>(whole.pairs());
        for (Itinerary day : plan.itineraries()) {
            History history = histories.get(day.route());
            if (history != null && (!history.goesOn() || leeway.containsKey(day.route()))) {
                given.add(day);
            } else if (history != null && !history.served().isEmpty()) {
                given.add(
                        history.endingAt(day.stops().get(day.stops().size() - 1).index()));
                pairs.removeAll(history.riding());
            }
        }
        return PlanChecker.of(whole.with(whole.orders(), whole.routes(), pairs))
                .check(new Plan(true, given, List.of(), List.of()))
                .stream()
                .filter(fault -> fault.constraint() != null)
                .toList();
    }

    /** By order, the reasons that lie in the past, for any of these that is left out. */
    public Map<Integer, String> reasons() {
        Map<Integer, String> reasons = new HashMap<>();
        for (History history : histories.values()) {
            String name = history.route().name();
            if (!history.goesOn()) {
                history.riding()
                        .forEach(pair ->
                                reasons.put(pair.second(), "Its cargo is on %s, whose day has ended.".formatted(name)));
            } else if (goesHome(history.routeIndex())) {
                history.loaded()
                        .forEach(order -> reasons.put(
                                order, "Its goods are on %s, which is past its limits and goes home.".formatted(name)));
            }
        }
        return reasons;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (History history : histories.values()) {
            List<Integer> held = Stream.of(
                            history.loaded(),
                            history.collected(),
                            history.riding().stream().map(OrderPair::second).toList())
                    .flatMap(List::stream)
                    .toList();
            if (!history.route().included() && !history.ahead().isEmpty() && !held.isEmpty()) {
                warnings.add("%s has dropped out, and holds the goods of %s."
                        .formatted(
                                history.route().name(),
                                Units.listed(
                                        held.stream()
                                                .map(order -> whole.orders()
                                                        .get(order)
                                                        .name())
                                                .toList(),
                                        MOST_NAMED)));
            }
        }
        List<String> tooLate = IntStream.range(0, whole.routes().size())
                .filter(route -> whole.routes().get(route).included()
                        && !histories.containsKey(route)
                        && !rest.problem.routes().get(route).included())
                .mapToObj(route -> whole.routes().get(route).name())
                .toList();
        if (!tooLate.isEmpty()) {
            warnings.add("The LatestStartTime of %s has passed. Put it later to call on a vehicle now."
                    .formatted(Units.listed(tooLate, MOST_NAMED)));
        }
        return warnings;
    }
}
