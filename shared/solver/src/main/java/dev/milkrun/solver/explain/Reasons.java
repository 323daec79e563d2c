package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a job is left out: the rules that keep it off each route that comes close, and what could be done about it. */
final class Reasons {
    /** Every rule met, and the cause in a sentence or two. */
    record Reason(Set<Constraint> violated, String sentence) {}

    static final Reason NO_USABLE_ROUTE = new Reason(
            Set.of(Constraint.TIME_WINDOW), "No route that could take it can start and end while its depots are open.");

    static final Reason DAY_OVER =
            new Reason(Set.of(Constraint.TIME_WINDOW), "Every route has ended, or can no longer start.");

    /** Esri has no bit for a search that ran out of time, and every left-out order must have one. */
    static final Reason NOT_TRIED = new Reason(
            Set.of(Constraint.TOTAL_TIME),
            "The time limit ran out before this order was tried. Give the search more time.");

    /** How many trial sequences of a usual length all left-out jobs may have judged between them. */
    private static final int TRIALS = 50_000;

    private static final int USUAL_LENGTH = 30;

    private final WorkingSolution solution;
    private final WorkingSolution empty;
    private final Instance instance;
    private final ViolationFinder finder;
    private final NearestMiss nearestMiss;
    private final int routesEach;
    private final int triesEach;
    /** All that has kept out the jobs so far. */
    private final Set<Constraint> met = EnumSet.noneOf(Constraint.class);

    Reasons(WorkingSolution solution, ViolationFinder finder) {
        this.solution = solution;
        this.finder = finder;
        instance = solution.instance;
        empty = new WorkingSolution(solution.evaluator, Subproblem.whole(instance), RouteSet.empty(instance));
        nearestMiss = new NearestMiss(finder, solution.evaluator);
        int leftOut = Math.max(1, solution.unassigned.jobs().size());
        int length = Math.max(USUAL_LENGTH, (instance.jobs.length - leftOut) / Math.max(1, solution.usedRoutes()));
        int trials = TRIALS * USUAL_LENGTH / length / leftOut;
        routesEach = Math.max(2, Math.min(50, trials / 3));
        triesEach = Math.max(1, Math.min(40, trials / routesEach));
    }

    Reason of(Job job) {
        if (job.contradictsItself()) {
            return new Reason(
                    Set.of(Constraint.ANCHOR),
                    "Its AssignmentRule and that of the other order of its pair cannot both be kept.");
        }
        if (solution.evaluator.effort.isOver() && !met.isEmpty()) {
            return new Reason(
                    Set.copyOf(met),
                    "No route has room for it. With so many orders left out, only some are given their nearest miss.");
        }
        Map<Boolean, List<WorkingRoute>> admitting =
                candidates(job).collect(Collectors.partitioningBy(route -> route.rules.admits(job)));
        List<Miss> refused = admitting.getOrDefault(false, List.of()).stream()
                .limit(routesEach)
                .map(route -> new Miss(route.sequence.vehicle, finder.refusals(route.sequence.vehicle, job)))
                .toList();
        List<WorkingRoute> able = admitting.getOrDefault(true, List.of());
        if (able.isEmpty()) {
            return refused.isEmpty()
                    ? NO_USABLE_ROUTE
                    : new Reason(
                            constraints(refused),
                            (refused.size() > 1 ? "No route may take it. " : "")
                                    + nearest(refused).sentence());
        }
        List<Miss> tried = able.stream()
                .limit(routesEach)
                .map(route -> nearestMiss.of(route, job, triesEach))
                .toList();
        if (tried.stream().anyMatch(miss -> miss.violations().isEmpty())) {
            return NOT_TRIED;
        }
        met.addAll(constraints(tried));
        return hopeless(job, able, tried).orElseGet(() -> crowdedOut(job, tried, refused));
    }

    /** A job that no route could serve even alone needs another vehicle or another window, not more room. */
    private Optional<Reason> hopeless(Job job, List<WorkingRoute> able, List<Miss> tried) {
        BitSet types = new BitSet();
        List<Miss> alone = new ArrayList<>();
        for (WorkingRoute route : able) {
            Vehicle vehicle = route.sequence.vehicle;
            if (!types.get(vehicle.type)) {
                types.set(vehicle.type);
                alone.add(nearestMiss.of(empty.route(vehicle.index), job, 4));
                if (alone.get(alone.size() - 1).violations().isEmpty() || alone.size() > routesEach) {
                    return Optional.empty();
                }
            }
        }
        Set<Constraint> violated = constraints(tried);
        violated.addAll(constraints(alone));
        String opening =
                able.size() > 1 ? "No route could serve it, even with no other order. " : "Even with no other order, ";
        return Optional.of(new Reason(violated, opening + nearest(alone).sentence()));
    }

    /** The specialty's bit is set only where idle routes lack it, since then it is what stands in the way. */
    private Reason crowdedOut(Job job, List<Miss> tried, List<Miss> refused) {
        Miss nearest = nearest(tried);
        StringBuilder text = new StringBuilder(nearest.sentence());
        if (earnsMoreThan(solution.route(nearest.vehicle().index).sequence, job)) {
            text.append(" The room went to orders that together earn more Revenue.");
        }
        Set<Constraint> violated = constraints(refused);
        violated.remove(Constraint.SPECIALTY);
        violated.addAll(constraints(tried));
        refused.stream()
                .filter(miss -> solution.route(miss.vehicle().index).isIdle())
                .findFirst()
                .ifPresent(idle -> {
                    text.append(" %s is idle, but %s."
                            .formatted(idle.vehicle().route.name(), idle.predicate()));
                    idle.constraints().forEach(violated::add);
                });
        return new Reason(violated, text.toString());
    }

    private boolean earnsMoreThan(Sequence route, Job job) {
        double[] revenues = Arrays.stream(route.nodes, 0, route.size)
                .filter(Node::isOrder)
                .mapToDouble(node -> instance.orderOf(node).revenue())
                .toArray();
        return Arrays.stream(revenues).sum() > job.revenue
                && Arrays.stream(revenues).anyMatch(revenue -> revenue != job.revenue / job.calls.length);
    }

    private static Miss nearest(List<Miss> misses) {
        return Collections.min(misses, Comparator.comparingDouble(Miss::severity));
    }

    private static Set<Constraint> constraints(List<Miss> misses) {
        return misses.stream()
                .flatMap(Miss::constraints)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Constraint.class)));
    }

    /** The routes of its neighbours first, then an idle one of each type, then the rest. */
    private Stream<WorkingRoute> candidates(Job job) {
        solution.evaluator.effort.spend(instance.jobs.length / 2 + 10L * instance.vehicles.length);
        IntStream near = Arrays.stream(instance.neighbours.of(job))
                .map(solution::vehicleOf)
                .filter(vehicle -> vehicle >= 0)
                .distinct()
                .limit(routesEach / 2);
        IntStream others = Arrays.stream(solution.vehicles)
                .filter(vehicle -> !solution.route(vehicle).isIdle());
        return IntStream.concat(
                        IntStream.concat(near, Arrays.stream(solution.idle().toArray())), others)
                .distinct()
                .mapToObj(solution::route)
                .filter(route -> !job.isPinned() || route.sequence.vehicle.routeIndex == job.pinnedRoute);
    }
}
