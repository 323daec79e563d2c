package dev.milkrun.solver.explain;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Travel;
import dev.milkrun.model.Units;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.replan.BegunDay;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.rules.Violation;
import dev.milkrun.solver.search.Completion;
import dev.milkrun.solver.search.Preassigned;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the search's last plan into the model's, with a reason for all that it leaves out. It may fail the solve. */
public final class PlanWriter {
    private static final int MOST_NAMED = 20;
    /** In stops, counted once more for each break. */
    private static final int MOST_TIMED_THOROUGHLY = 600;

    private final Instance instance;
    private final Problem problem;
    private final Reachability reachability;
    private final RouteSet routes;
    private final Rules rules;
    private final BitSet untried;
    private final Effort effort;
    private final List<Message> messages = new ArrayList<>();
    private final Map<Integer, Plan.Unassigned> unassigned = new TreeMap<>();
    private final Map<Integer, Plan.UnusableRoute> unusable = new TreeMap<>();
    private final List<Plan.Unassigned> lost = new ArrayList<>();
    private final List<Job> unpinned = new ArrayList<>();

    /** The effort is for finding reasons. */
    public PlanWriter(Rules rules, Travel travel, Completion.Completed completed, Effort effort) {
        this.rules = rules;
        this.effort = effort;
        instance = rules.instance;
        routes = completed.plan();
        untried = completed.untried();
        problem = instance.problem;
        reachability = new Reachability(problem, travel);
    }

    /** Whether the solve fails whatever the search finds. */
    public static boolean isForegone(Instance instance, Travel travel) {
        return !new Reachability(instance.problem, travel).lostDepots().isEmpty();
    }

    public List<Message> messages() {
        return messages;
    }

    public Plan plan(BegunDay day) {
        List<Plan.Unassigned> lostDepots = reachability.lostDepots();
        if (!lostDepots.isEmpty()) {
            return failedAt(lostDepots, "Depot");
        }
        findUnusableRoutes();
        explainAbsences();
        day.reasons()
                .forEach((order, reason) -> unassigned.computeIfPresent(
                        problem.placeOfOrder(order),
                        (place, row) -> new Plan.Unassigned(place, row.status(), row.violated(), reason)));
        if (!lost.isEmpty() && !problem.locating().skipInvalidOrders()) {
            return failedAt(lost, "Order");
        }
        if (!unpinned.isEmpty()) {
            return failedByPins();
        }
        warn(
                lost.stream()
                        .map(row -> "Order \"%s\" is left out. %s"
                                .formatted(problem.place(row.place()).name(), row.reason()))
                        .toList(),
                null);
        warnOfUntried();
        List<Itinerary> planned = itineraries();
        warnOfLongWaits(planned);
        warn(day.warnings(), null);
        List<Itinerary> itineraries = day.join(planned);
        if (itineraries.isEmpty() && !unassigned.isEmpty()) {
            messages.add(Message.warning(
                    MessageCode.NO_SOLUTION,
                    "No order can be served. Each has its reason among the unassigned stops."));
        } else if (!unassigned.isEmpty()) {
            messages.add(Message.warning(
                    MessageCode.PARTIAL_SOLUTION,
                    "The plan leaves out %s. The unassigned stops say why."
                            .formatted(Units.counted(unassigned.size(), "order"))));
        }
        return new Plan(
                !itineraries.isEmpty() || unassigned.isEmpty(),
                itineraries,
                List.copyOf(unassigned.values()),
                List.copyOf(unusable.values()));
    }

    /** The search has found a schedule for each route. In traffic, a thorough scheduler may find a cheaper one. */
    private List<Itinerary> itineraries() {
        List<Sequence> used = Arrays.stream(instance.vehicles)
                .filter(vehicle -> routes.uses(vehicle.index))
                .map(routes::sequence)
                .toList();
        if (used.isEmpty()) {
            return List.of();
        }
        RouteEvaluator quick = new RouteEvaluator(rules);
        RouteEvaluator thorough = new RouteEvaluator(rules, true, Completion.effort(instance));
        return used.stream()
                .map(route -> (isWorthMoreCare(route, thorough.effort) && thorough.cost(route) <= quick.cost(route)
                                ? thorough
                                : quick)
                        .itinerary(route))
                .toList();
    }

    private boolean isWorthMoreCare(Sequence route, Effort left) {
        return instance.features.traffic()
                && route.size * (1 + route.vehicle.breaks.length) <= MOST_TIMED_THOROUGHLY
                && !left.isOver();
    }

    /** Most often the routes have clock times on one day, and the orders dates on another. */
    private void warnOfLongWaits(List<Itinerary> itineraries) {
        List<String> sentences = new ArrayList<>();
        for (Itinerary itinerary : itineraries) {
            Duration waiting = itinerary.stopsOf(Stop.Kind.ORDER).get(0).waiting();
            if (waiting.compareTo(Duration.ofDays(1)) > 0) {
                sentences.add("%s waits %s for its first order. Check default_date, and the dates of its start times."
                        .formatted(problem.routes().get(itinerary.route()).name(), Units.describe(waiting)));
            }
        }
        warn(sentences, null);
    }

    private void warnOfUntried() {
        long count = unassigned.values().stream()
                .filter(row -> row.reason().equals(Reasons.NOT_TRIED.sentence()))
                .count();
        if (count > 0) {
            messages.add(Message.warning(
                    "The time limit was too short to try every order: %s left out untried. Give the search more time."
                            .formatted(Units.counted(count, "order") + (count == 1 ? " is" : " are"))));
        }
    }

    private Plan failedAt(List<Plan.Unassigned> rows, String noun) {
        warn(
                rows.stream()
                        .map(row -> "%s \"%s\" cannot be used. %s"
                                .formatted(noun, problem.place(row.place()).name(), row.reason()))
                        .toList(),
                MessageCode.INVALID_INPUT);
        return new Plan(false, List.of(), rows, List.copyOf(unusable.values()));
    }

    private void findUnusableRoutes() {
        List<String> sentences = new ArrayList<>();
        Optional<ViolationFinder> finder = instance.vehicles.length == 0 ? Optional.empty() : Optional.of(finder());
        for (int route = 0; route < problem.routes().size(); route++) {
            OptionalInt vehicle = instance.vehicleOfRoute(route);
            if (vehicle.isPresent() && !routes.uses(vehicle.getAsInt())) {
                Vehicle idle = instance.vehicles[vehicle.getAsInt()];
                Miss miss = new Miss(idle, finder.orElseThrow().of(new Sequence(idle)));
                if (!miss.violations().isEmpty()) {
                    blame(miss);
                    sentences.add("Even with no orders, " + miss.sentence());
                }
            } else if (vehicle.isEmpty() && problem.routes().get(route).included()) {
                unusable.put(route, new Plan.UnusableRoute(route, Set.of(Constraint.TIME_WINDOW)));
                sentences.add("%s cannot start and end while its depots are open."
                        .formatted(problem.routes().get(route).name()));
            }
        }
        warn(sentences, MessageCode.INFEASIBLE_ROUTES);
    }

    private void blame(Miss miss) {
        int route = miss.vehicle().routeIndex;
        unusable.put(route, new Plan.UnusableRoute(route, miss.constraints().collect(Collectors.toSet())));
    }

    private void explainAbsences() {
        Function<Job, Reasons.Reason> reasons =
                job -> problem.replanning().now() == null ? Reasons.NO_USABLE_ROUTE : Reasons.DAY_OVER;
        if (instance.vehicles.length > 0) {
            RouteEvaluator evaluator = new RouteEvaluator(rules, instance.isSmall(), effort);
            reasons = new Reasons(new WorkingSolution(evaluator, Subproblem.whole(instance), routes), finder())::of;
        }
        BitSet served = new BitSet();
        IntStream.range(0, instance.vehicles.length).flatMap(routes::jobsOf).forEach(served::set);
        for (Job job : instance.jobs) {
            if (!served.get(job.index)) {
                explain(job, untried.get(job.index) && !job.isPinned() ? unused -> Reasons.NOT_TRIED : reasons);
            }
        }
        lost.sort(Comparator.comparingInt(Plan.Unassigned::place));
        for (OrderPair pair : problem.pairs()) {
            explainExcluded(pair.first(), pair.second());
            explainExcluded(pair.second(), pair.first());
        }
    }

    private ViolationFinder finder() {
        return new ViolationFinder(rules, effort);
    }

    private void explainExcluded(int order, int other) {
        if (problem.orders().get(order).rule() != AssignmentRule.EXCLUDE
                && problem.orders().get(other).rule() == AssignmentRule.EXCLUDE) {
            leaveOut(
                    problem.placeOfOrder(order),
                    Set.of(Constraint.OTHER_OF_PAIR),
                    "It is paired with %s, which is excluded."
                            .formatted(problem.orders().get(other).name()));
        }
    }

    private void explain(Job job, Function<Job, Reasons.Reason> reasons) {
        List<Plan.Unassigned> rows =
                places(job).map(reachability::lost).flatMap(Optional::stream).toList();
        if (rows.isEmpty()) {
            Reasons.Reason reason = reasons.apply(job);
            places(job).forEach(place -> leaveOut(place, reason.violated(), reason.sentence()));
            if (job.isPinned()) {
                unpinned.add(job);
            }
            return;
        }
        String other = problem.place(rows.get(0).place()).name();
        places(job)
                .forEach(place -> leaveOut(
                        place,
                        Set.of(Constraint.OTHER_OF_PAIR),
                        "It is paired with %s, which no route can reach.".formatted(other)));
        rows.forEach(row -> unassigned.put(row.place(), row));
        lost.addAll(rows);
    }

    private static Stream<Integer> places(Job job) {
        return Arrays.stream(job.calls).map(call -> call.node().place);
    }

    private void leaveOut(int place, Set<Constraint> violated, String reason) {
        unassigned.put(place, new Plan.Unassigned(place, StopStatus.NOT_REACHED, violated, reason));
    }

    private Plan failedByPins() {
        unpinned.sort(Comparator.comparingInt(job -> job.index));

        List<Plan.Unassigned> rows = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        for (Job job : unpinned) {
            instance.vehicleOfRoute(job.pinnedRoute).stream()
                    .filter(vehicle -> sentences.size() < MOST_NAMED)
                    .forEach(vehicle -> explainAsPinned(job, instance.vehicles[vehicle]));
            List<Plan.Unassigned> own =
                    places(job).map(unassigned::get).filter(Objects::nonNull).toList();
            rows.addAll(own);
            unusable.put(
                    job.pinnedRoute,
                    new Plan.UnusableRoute(job.pinnedRoute, own.get(0).violated()));
            sentences.add("%s cannot stay on %s. %s"
                    .formatted(
                            Arrays.stream(job.calls)
                                    .map(call -> call.order().name())
                                    .collect(Collectors.joining(" with ")),
                            problem.routes().get(job.pinnedRoute).name(),
                            own.get(0).reason()));
        }
        warn(sentences, MessageCode.PREASSIGNMENT_BROKEN);
        return new Plan(false, List.of(), rows, List.copyOf(unusable.values()));
    }

    /** What breaks with the pinned orders alone, in their given sequence: free orders on the route are not to blame. */
    private void explainAsPinned(Job job, Vehicle vehicle) {
        Preassigned preassigned = new Preassigned(new RouteEvaluator(rules, false, effort));
        ViolationFinder finder = finder();
        List<Job> pinned = preassigned.jobsOf(vehicle).stream()
                .filter(other -> other.isPinned()
                        && places(other)
                                .noneMatch(place -> reachability.lost(place).isPresent()))
                .toList();
        List<Violation> refusals = finder.refusals(vehicle, job);
        Miss miss = new Miss(vehicle, refusals.isEmpty() ? finder.of(preassigned.sequence(vehicle, pinned)) : refusals);
        if (!miss.violations().isEmpty() && !job.contradictsItself()) {
            places(job)
                    .forEach(place -> leaveOut(place, miss.constraints().collect(Collectors.toSet()), miss.sentence()));
        }
    }

    private void warn(List<String> sentences, @Nullable MessageCode code) {
        sentences.stream()
                .limit(MOST_NAMED)
                .forEach(text -> messages.add(new Message(Message.Level.WARNING, code, text)));
        if (sentences.size() > MOST_NAMED) {
            messages.add(new Message(
                    Message.Level.WARNING,
                    code,
                    "There are %d more like these; the outputs list them all."
                            .formatted(sentences.size() - MOST_NAMED)));
        }
    }
}
