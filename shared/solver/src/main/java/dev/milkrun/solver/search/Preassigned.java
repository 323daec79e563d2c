package dev.milkrun.solver.search;

import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Renewal;
import dev.milkrun.solver.insert.CurbSides;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** The sequences that a request's preassignments spell out. */
public final class Preassigned {
    private record Entry(Node node, int sequence) {}

    private final RouteEvaluator evaluator;
    private final Map<Integer, List<Job>> jobsByRoute = new HashMap<>();

    public Preassigned(RouteEvaluator evaluator) {
        this.evaluator = evaluator;
        for (Job job : evaluator.rules.instance.jobs) {
            routeOf(job)
                    .ifPresent(route -> jobsByRoute
                            .computeIfAbsent(route, key -> new ArrayList<>())
                            .add(job));
        }
    }

    private static OptionalInt routeOf(Job job) {
        if (job.isPinned()) {
            return OptionalInt.of(job.pinnedRoute);
        }
        return Arrays.stream(job.calls)
                .map(call -> call.order().preassignment())
                .filter(Objects::nonNull)
                .mapToInt(Preassignment::route)
                .findFirst();
    }

    public List<Job> jobsOf(Vehicle vehicle) {
        return jobsByRoute.getOrDefault(vehicle.routeIndex, List.of());
    }

    /** The given jobs and the vehicle's preassigned renewals, by sequence number. It may break any rule but a pair's. */
    public Sequence sequence(Vehicle vehicle, List<Job> jobs) {
        List<Entry> entries = new ArrayList<>();
        for (Job job : jobs) {
            int previous = 0;
            for (Job.Call call : job.calls) {
                Preassignment given = call.order().preassignment();
                Integer sequence = given == null ? null : given.sequence();
                // A pair's second order never comes before its first. With no number, a pair goes first and any other
                // order last.
                previous = sequence != null
                        ? Math.max(previous, sequence)
                        : previous > 0 ? previous : job.isPair() ? 0 : Integer.MAX_VALUE;
                entries.add(new Entry(call.node(), previous));
            }
        }
        addRenewals(vehicle, entries);
        entries.sort(Comparator.comparingInt(Entry::sequence));
        entries.add(0, new Entry(vehicle.start(), 0));
        entries.add(new Entry(vehicle.end(), 0));
        Sequence sequence = new Sequence(vehicle);
        sequence.set(vehicle, entries.stream().map(Entry::node).toArray(Node[]::new), entries.size());
        new CurbSides(evaluator).improve(sequence);
        return sequence;
    }

    private static void addRenewals(Vehicle vehicle, List<Entry> entries) {
        if (vehicle.hasPinnedRenewals()) {
            Arrays.stream(vehicle.skeleton, 1, vehicle.skeleton.length - 1)
                    .forEach(node -> entries.add(new Entry(node, node.rank)));
            return;
        }
        for (Renewal renewal : vehicle.route.renewals()) {
            renewal.sequences()
                    .forEach(sequence -> entries.add(new Entry(vehicle.renewalAt(renewal.depot()), sequence)));
        }
    }
}
