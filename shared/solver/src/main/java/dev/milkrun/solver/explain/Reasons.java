package dev.milkrun.solver.explain;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.flat.Window;
import dev.milkrun.solver.tour.Positions;
import dev.milkrun.solver.tour.Tour;
import dev.milkrun.solver.tour.Tours;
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
    record Miss(Vehicle vehicle, List<Breach> breaches) {
        double severity() {
            return breaches.stream().mapToDouble(Breach::severity).sum();
        }

        Stream<Constraint> constraints() {
            return breaches.stream().map(Breach::constraint);
        }

        String sentence() {
            return vehicle.route.name() + " "
                    + breaches.stream().map(Breach::predicate).distinct().collect(Collectors.joining(", and ")) + ".";
        }
    }

    /** Every rule met, and a sentence on the nearest miss. */
    record Reason(Set<Constraint> violated, String sentence) {}

    private record Slot(Node first, int firstAfter, Node second, int secondAfter, double awkwardness) {}

    private final Tours tours;
    private final Instance instance;
    private final Audit audit;
    private final Positions positions;
    private final int routesEach;
    private final int slotsEach;

    Reasons(Tours tours) {
        this.tours = tours;
        instance = tours.instance;
        audit = new Audit(instance);
        positions = new Positions(instance);
        int trials = BUDGET / Math.max(1, tours.absent.jobs().size()) / 4;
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
                .filter(miss -> !miss.breaches().isEmpty())
                .toList();
        List<Miss> refused = candidates.stream()
                .filter(admits.negate())
                .limit(routesEach)
                .map(vehicle -> new Miss(vehicle, audit.ofAdmission(vehicle, job)))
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
                .map(tours::vehicleOf)
                .filter(vehicle -> vehicle >= 0)
                .distinct()
                .limit(routesEach / 2);
        IntStream others = Arrays.stream(tours.vehicles)
                .filter(vehicle -> !tours.tour(vehicle).isIdle());
        return IntStream.concat(
                        IntStream.concat(near, Arrays.stream(tours.idle().toArray())), others)
                .distinct()
                .mapToObj(vehicle -> instance.vehicles[vehicle])
                .filter(vehicle -> !job.isPinned() || vehicle.routeIndex == job.pinnedRoute)
                .toList();
    }

    private Miss nearestMiss(Vehicle vehicle, Job job) {
        Tour tour = tours.tour(vehicle.index);
        Sequence trial = new Sequence(vehicle);
        return slots(tour, job)
                .sorted(Comparator.comparingDouble(Slot::awkwardness))
                .limit(slotsEach)
                .map(slot -> {
                    trial.copy(tour.sequence);
                    if (job.isPair()) {
                        trial.insert(slot.second(), slot.secondAfter());
                    }
                    trial.insert(slot.first(), slot.firstAfter());
                    return new Miss(vehicle, audit.of(trial));
                })
                .min(Comparator.comparingDouble(Miss::severity))
                .orElseThrow();
    }

    private Stream<Slot> slots(Tour tour, Job job) {
        int legs = tour.sequence.size - 1;
        List<Slot> firsts = stops(tour, job.calls[0], 0, legs).toList();
        if (!job.isPair()) {
            return firsts.stream();
        }
        return firsts.stream()
                .sorted(Comparator.comparingDouble(Slot::awkwardness))
                .limit(slotsEach)
                .flatMap(first -> stops(tour, job.calls[1], first.firstAfter(), legs)
                        .map(second -> new Slot(
                                first.first(),
                                first.firstAfter(),
                                second.first(),
                                second.firstAfter(),
                                first.awkwardness() + second.awkwardness())));
    }

    private Stream<Slot> stops(Tour tour, Job.Call call, int from, int to) {
        return Arrays.stream(call.ways()).flatMap(node -> {
            positions.find(tour.sequence, node);
            int first = positions.first;
            int last = positions.last;
            return IntStream.range(from, to)
                    .mapToObj(at -> new Slot(
                            node,
                            at,
                            node,
                            at,
                            awkwardness(tour, node, at) + (at < first || at > last ? (double) Window.NEVER : 0)));
        });
    }

    /** The detour, and the lateness that it plainly causes. */
    private double awkwardness(Tour tour, Node node, int after) {
        Sequence sequence = tour.sequence;
        long in = Legs.millis(sequence.vehicle.legs.arriving(sequence.points[after], node.point));
        long out = Legs.millis(sequence.vehicle.legs.leaving(node.point, sequence.points[after + 1]));
        Span span = new Span();
        if (instance.features.windows()) {
            span.join(tour.allowed.head(after), in, node.allowed);
            span.join(span, out, tour.allowed.tail(after + 1));
        }
        return (double) (in + out - Legs.millis(sequence.legs[after]) + 10 * span.warp);
    }
}
