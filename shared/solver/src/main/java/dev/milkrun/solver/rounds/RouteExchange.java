package dev.milkrun.solver.rounds;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Improves a plan with whole routes of another. Their routes fall into clusters that serve the same jobs in both, and each
 * cluster is taken from the plan that does it more cheaply, where the vehicles allow.
 */
final class RouteExchange {
    private final Instance instance;
    private final RouteEvaluator evaluator;

    RouteExchange(RouteEvaluator evaluator) {
        this.evaluator = evaluator;
        instance = evaluator.rules.instance;
    }

    /** The two plans differ only on the given vehicles. */
    RouteSet improve(RouteSet base, RouteSet donor, List<Integer> vehicles) {
        int[] clusters = IntStream.range(0, instance.jobs.length).toArray();
        unite(base, clusters);
        unite(donor, clusters);
        Map<Integer, List<Integer>> own = vehiclesByCluster(base, clusters);
        RouteSet child = base;
        for (Map.Entry<Integer, List<Integer>> offered :
                vehiclesByCluster(donor, clusters).entrySet()) {
            List<Integer> replaced = own.getOrDefault(offered.getKey(), List.of());
            if (jobs(base, replaced).equals(jobs(donor, offered.getValue()))
                    && isCheaper(donor, offered.getValue(), base, replaced)) {
                child = graft(child, replaced, donor, offered.getValue(), vehicles);
            }
        }
        return child;
    }

    private void unite(RouteSet routes, int[] clusters) {
        for (Vehicle vehicle : instance.vehicles) {
            int[] jobs = routes.jobsOf(vehicle.index).toArray();
            for (int job : jobs) {
                clusters[root(clusters, job)] = root(clusters, jobs[0]);
            }
        }
    }

    private static int root(int[] clusters, int job) {
        int at = job;
        while (clusters[at] != at) {
            clusters[at] = clusters[clusters[at]];
            at = clusters[at];
        }
        return at;
    }

    private Map<Integer, List<Integer>> vehiclesByCluster(RouteSet routes, int[] clusters) {
        return IntStream.range(0, instance.vehicles.length)
                .filter(routes::uses)
                .boxed()
                .collect(Collectors.groupingBy(
                        vehicle -> root(
                                clusters, routes.jobsOf(vehicle).findFirst().orElseThrow()),
                        TreeMap::new,
                        Collectors.toList()));
    }

    private static Set<Integer> jobs(RouteSet routes, List<Integer> vehicles) {
        return vehicles.stream().flatMapToInt(routes::jobsOf).boxed().collect(Collectors.toSet());
    }

    /** Clustering never pays for one more vehicle, so where it counts, more routes are not taken. */
    private boolean isCheaper(RouteSet donor, List<Integer> offered, RouteSet base, List<Integer> replaced) {
        return (offered.size() <= replaced.size() || instance.weights.scatter() == 0)
                && cost(donor, offered) < cost(base, replaced);
    }

    private double cost(RouteSet routes, List<Integer> vehicles) {
        return vehicles.stream()
                .mapToDouble(vehicle -> evaluator.cost(routes.sequence(instance.vehicles[vehicle])))
                .sum();
    }

    /** Puts the donor's routes on free vehicles of their types, or changes nothing if there are too few. */
    private RouteSet graft(
            RouteSet child, List<Integer> replaced, RouteSet donor, List<Integer> offered, List<Integer> vehicles) {
        Map<Integer, Node[]> changes = new HashMap<>();
        replaced.forEach(vehicle -> changes.put(vehicle, instance.vehicles[vehicle].skeleton));
        List<Vehicle> free = vehicles.stream()
                .map(vehicle -> instance.vehicles[vehicle])
                .filter(vehicle -> changes.containsKey(vehicle.index) || !child.uses(vehicle.index))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int vehicle : offered) {
            Optional<Vehicle> twin = free.stream()
                    .filter(other -> other.type == instance.vehicles[vehicle].type)
                    .findFirst();
            if (twin.isEmpty()) {
                return child;
            }
            free.remove(twin.get());
            changes.put(twin.get().index, donor.of(vehicle));
        }
        return child.with(changes);
    }
}
