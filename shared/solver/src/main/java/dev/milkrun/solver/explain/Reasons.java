package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.route.Positions;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a job is left out: the rules that keep it off each route that comes close, and the nearest miss. */
final class Reasons {
    /** How many trial sequences all left-out jobs may audit between them. */
    private static final int BUDGET = 200_000;

    /** The rules that one route would break by taking a job. */
    record Miss(Vehicle vehicle, List<Violation> violations) {
        double severity() {
            return violations.stream().mapToDouble(Violation::severity).sum();
        }

        Stream<Constraint> constraints() {
            return violations.stream().map(Violation::constraint);
        }

        String sentence() {
            return vehicle.route.name() + " "
                    + violations.stream().map(Violation::predicate).distinct().collect(Collectors.joining(", and "))
                    + ".";
        }
    }

    /** Every rule met, and a sentence on the nearest miss. */
    record Reason(Set<Constraint> violated, String sentence) {}

    private record Slot(Node first, int firstAfter, Node second, int secondAfter, double awkwardness) {}

    private final WorkingSolution solution;
    private final Instance instance;
    private final ViolationFinder finder;
    private final Positions positions;
    private final int routesEach;
    private final int slotsEach;

    Reasons(WorkingSolution solution) {
        this.solution = solution;
        instance = solution.instance;
        finder = new ViolationFinder(instance);
        positions = new Positions(instance);
        int trials = BUDGET / Math.max(1, solution.unassigned.jobs().size()) / 4;
        routesEach = Math.max(2, Math.min(50, trials / 3));
        slotsEach = Math.max(2, Math.min(40, trials / routesEach));
    }

    Reason of(Job job) {
        if (job.contradictsItself()) {
            return new Reason(
                    EnumSet.of(Constraint.ANCHOR),
                    "Its AssignmentRule and that of the other order of its pair cannot both be kept.");
        }
        List<Vehicle> candidates = candidates(job);
        Predicate<Vehicle> admits = vehicle -> vehicle.surcharge(job) < Double.POSITIVE_INFINITY;
        List<Miss> tried = candidates.stream()
                .filter(admits)
                .limit(routesEach)
                .map(vehicle -> nearestMiss(vehicle, job))
                .filter(miss -> !miss.violations().isEmpty())
                .toList();
        List<Miss> refused = candidates.stream()
                .filter(admits.negate())
                .limit(routesEach)
                .map(vehicle -> new Miss(vehicle, finder.ofAdmission(vehicle, job)))
                .toList();
        Set<Constraint> violated = Stream.concat(tried.stream(), refused.stream())
                .flatMap(Miss::constraints)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Constraint.class)));
        if (!tried.isEmpty()
                && candidates.stream()
                        .anyMatch(vehicle -> vehicle.admission
                                .missingSpecialties(job.calls[0].order())
                                .isEmpty())
                && violated.size() > 1) {
            violated.remove(Constraint.SPECIALTY); // Its bit means that no route offers the specialty.
        }
        return (tried.isEmpty() ? refused : tried)
                .stream()
                        .min(Comparator.comparingDouble(Miss::severity))
                        .map(nearest -> new Reason(
                                violated,
                                tried.isEmpty() && refused.size() > 1
                                        ? "No route may take it. " + nearest.sentence()
                                        : nearest.sentence()))
                        .orElseGet(() -> new Reason(
                                EnumSet.of(Constraint.TIME_WINDOW),
                                "No route that could take it can start and end while its depots are open."));
    }

    /** The routes of its neighbours first, then an idle one of each type, then the rest. */
    private List<Vehicle> candidates(Job job) {
        if (instance.vehicles.length == 0) {
            return List.of();
        }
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
                .mapToObj(vehicle -> instance.vehicles[vehicle])
                .filter(vehicle -> !job.isPinned() || vehicle.routeIndex == job.pinnedRoute)
                .toList();
    }

    private Miss nearestMiss(Vehicle vehicle, Job job) {
        WorkingRoute route = solution.route(vehicle.index);
        Sequence trial = new Sequence(vehicle);
        return slots(route, job)
                .sorted(Comparator.comparingDouble(Slot::awkwardness))
                .limit(slotsEach)
                .map(slot -> {
                    trial.copy(route.sequence);
                    if (job.isPair()) {
                        trial.insert(slot.second(), slot.secondAfter());
                    }
                    trial.insert(slot.first(), slot.firstAfter());
                    return new Miss(vehicle, finder.of(trial));
                })
                .min(Comparator.comparingDouble(Miss::severity))
                .orElseThrow();
    }

    private Stream<Slot> slots(WorkingRoute route, Job job) {
        int legs = route.sequence.size - 1;
        List<Slot> firsts = stops(route, job.calls[0], 0, legs).toList();
        if (!job.isPair()) {
            return firsts.stream();
        }
        return firsts.stream()
                .sorted(Comparator.comparingDouble(Slot::awkwardness))
                .limit(slotsEach)
                .flatMap(first -> stops(route, job.calls[1], first.firstAfter(), legs)
                        .map(second -> new Slot(
                                first.first(),
                                first.firstAfter(),
                                second.first(),
                                second.firstAfter(),
                                first.awkwardness() + second.awkwardness())));
    }

    private Stream<Slot> stops(WorkingRoute route, Job.Call call, int from, int to) {
        return Arrays.stream(call.ways()).flatMap(node -> {
            positions.find(route.sequence, node);
            int first = positions.first;
            int last = positions.last;
            return IntStream.range(from, to)
                    .mapToObj(at -> new Slot(
                            node,
                            at,
                            node,
                            at,
                            awkwardness(route, node, at) + (at < first || at > last ? (double) Window.NEVER : 0)));
        });
    }

    /** The detour, and the lateness that it plainly causes. */
    private double awkwardness(WorkingRoute route, Node node, int after) {
        Sequence sequence = route.sequence;
        long in = LegMatrix.millis(sequence.vehicle.legs.arriving(sequence.points[after], node.point));
        long out = LegMatrix.millis(sequence.vehicle.legs.leaving(node.point, sequence.points[after + 1]));
        DurationSegment segment = new DurationSegment();
        if (instance.features.windows()) {
            segment.join(route.allowed.head(after), in, node.allowed);
            segment.join(segment, out, route.allowed.tail(after + 1));
        }
        return (double) (in + out - LegMatrix.millis(sequence.legs[after]) + 10 * segment.warp);
    }
}
