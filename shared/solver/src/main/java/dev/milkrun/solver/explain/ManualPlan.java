package dev.milkrun.solver.explain;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Plan;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Travel;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Underway;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.replan.BegunDay;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Completion;
import dev.milkrun.solver.search.Preassigned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The plan that the preassignments spell out, with no search. If every route keeps its rules, the other orders go
 * wherever they fit. If not, it says what each route breaks.
 */
public final class ManualPlan {
    private static final String WAITS = "It gets no place while a route breaks a rule.";
    private static final Comparator<Position> BEST_FIRST = Comparator.comparingDouble(Position::cost)
            .thenComparingDouble(Position::severity)
            .thenComparingLong(position -> position.sequence().driving);

    /** A route with a job in one of its positions. The cost is infinite if it breaks a rule. */
    private record Position(Sequence sequence, double cost, double severity) {}

    private final BegunDay day;
    private final Rules rules;
    private final Instance instance;
    private final Travel travel;
    private final RouteEvaluator evaluator;
    private final ViolationFinder finder;
    private final Preassigned preassigned;
    private final Map<Integer, Sequence> sequences = new TreeMap<>();
    private final Map<Integer, Miss> broken = new TreeMap<>();
    private final List<Message> messages = new ArrayList<>();

    public ManualPlan(BegunDay day, Rules rules, Travel travel) {
        this.day = day;
        this.rules = rules;
        this.travel = travel;
        instance = rules.instance;
        evaluator = new RouteEvaluator(rules, instance.isSmall(), Effort.unlimited());
        preassigned = new Preassigned(evaluator);
        finder = new ViolationFinder(rules, Effort.unlimited());
        for (Vehicle vehicle : instance.vehicles) {
            Sequence sequence = sequenceOf(vehicle);
            if (sequence.orders > 0) {
                sequences.put(vehicle.index, sequence);
            }
            if (sequence.orders > 0 && evaluator.feasibleCost(sequence) == RouteRule.FORBIDDEN) {
                Miss miss = miss(sequence);
                broken.put(vehicle.index, miss);
                messages.add(Message.warning(MessageCode.PREASSIGNMENT_BROKEN, miss.sentence()));
            }
        }
    }

    public List<Message> messages() {
        return List.copyOf(messages);
    }

    /** A failed one if any route breaks a rule. */
    public Plan plan() {
        if (!broken.isEmpty()) {
            return new Plan(false, List.of(), List.of(), brokenRoutes());
        }
        Map<Integer, Node[]> nodes = new HashMap<>();
        sequences.forEach((vehicle, sequence) -> nodes.put(vehicle, sequence.toArray()));
        Completion.Completed completed =
                Completion.keepingOrder(rules, RouteSet.empty(instance).with(nodes), () -> Completion.effort(instance));
        PlanWriter writer = new PlanWriter(rules, travel, completed, Completion.effort(instance));
        Plan plan = writer.plan(day);
        messages.addAll(writer.messages());
        return plan;
    }

    /** The same, but with the times of the routes that break rules, unless one of them cannot be driven at all. */
    public Plan preview() {
        if (broken.isEmpty()) {
            return plan();
        }
        LenientScheduler lenient = new LenientScheduler(rules, travel, day.underway());
        List<Itinerary> itineraries = sequences.values().stream()
                .flatMap(sequence -> broken.containsKey(sequence.vehicle.index)
                        ? lenient.itinerary(sequence).stream()
                        : Stream.of(evaluator.itinerary(sequence)))
                .toList();
        return itineraries.size() < sequences.size()
                ? plan()
                : new Plan(true, day.join(itineraries), waiting(), brokenRoutes());
    }

    private List<Plan.UnusableRoute> brokenRoutes() {
        return broken.values().stream()
                .map(miss -> new Plan.UnusableRoute(
                        miss.vehicle().routeIndex, miss.constraints().collect(Collectors.toSet())))
                .toList();
    }

    private List<Plan.Unassigned> waiting() {
        Set<Integer> placed = sequences.values().stream()
                .flatMap(sequence -> Arrays.stream(sequence.toArray()))
                .map(node -> node.job)
                .collect(Collectors.toSet());
        return Arrays.stream(instance.jobs)
                .filter(job -> !placed.contains(job.index))
                .flatMap(job -> Arrays.stream(job.calls))
                .map(call -> new Plan.Unassigned(call.node().place, StopStatus.NOT_REACHED, Set.of(), WAITS))
                .toList();
    }

    private Sequence sequenceOf(Vehicle vehicle) {
        List<Job> jobs = preassigned.jobsOf(vehicle).stream()
                .filter(job -> job.isPinned() || !day.goesHome(vehicle.routeIndex))
                .toList();
        Sequence sequence = preassigned.sequence(
                vehicle, jobs.stream().filter(ManualPlan::hasPosition).toList());
        for (Job job : jobs) {
            sequence = hasPosition(job) ? sequence : withBestPosition(sequence, job);
        }
        return relieved(sequence);
    }

    private static boolean hasPosition(Job job) {
        return Arrays.stream(job.calls)
                .map(call -> call.order().preassignment())
                .anyMatch(place -> place != null && place.sequence() != null);
    }

    /** The cheapest that keeps every rule, or else the one that breaks them least. */
    private Sequence withBestPosition(Sequence sequence, Job job) {
        Position best = null;
        Underway out = day.underway().get(sequence.vehicle.routeIndex);
        for (int first = out == null ? 0 : out.standIns().size(); first < sequence.size - 1; first++) {
            for (int second = first; second < (job.isPair() ? sequence.size - 1 : first + 1); second++) {
                Sequence tried = new Sequence(sequence.vehicle);
                tried.copy(sequence);
                if (job.isPair()) {
                    tried.insert(job.calls[1].node(), second);
                }
                tried.insert(job.lead(), first);
                Position position = judged(relieved(tried));
                best = best == null || BEST_FIRST.compare(position, best) < 0 ? position : best;
            }
        }
        return Objects.requireNonNull(best).sequence();
    }

    private Position judged(Sequence sequence) {
        double cost = evaluator.feasibleCost(sequence);
        return new Position(
                sequence, cost, cost < RouteRule.FORBIDDEN ? 0 : miss(sequence).severity());
    }

    private Miss miss(Sequence sequence) {
        return new Miss(sequence.vehicle, finder.of(sequence));
    }

    /** With the renewals that its load calls for. */
    private Sequence relieved(Sequence sequence) {
        new Renewals(evaluator).relieve(sequence);
        return sequence;
    }
}
