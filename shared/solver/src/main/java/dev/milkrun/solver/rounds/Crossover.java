package dev.milkrun.solver.rounds;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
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
 * Combines two plans without a search. Their routes fall into clusters that serve the same jobs in both, and each cluster
 * is taken from the plan that does it more cheaply, where the vehicles allow. The child is never worse than either.
 */
public final class Crossover {
    private final Instance instance;
    private final RouteEvaluator evaluator;

    public Crossover(Rules rules) {
        instance = rules.instance;
        evaluator = new RouteEvaluator(rules);
    }

    /** The best of some feasible plans, improved by the others. They differ only on the given vehicles. */
    public RouteSet combine(List<RouteSet> plans, List<Integer> vehicles) {
        if (plans.size() == 1) {
            return plans.get(0);
        }
        record Scored(RouteSet routes, Score score) {}
        Subproblem whole = Subproblem.whole(instance);
        List<Scored> scored = plans.stream()
                .map(plan -> new Scored(plan, new WorkingSolution(evaluator, whole, plan).score()))
                .toList();
        RouteSet child = scored.stream()
                .reduce((best, other) -> other.score().beats(best.score()) ? other : best)
                .orElseThrow()
                .routes();
        for (RouteSet donor : plans) {
            child = improve(child, donor, vehicles);
        }
        return child;
    }

    private RouteSet improve(RouteSet base, RouteSet donor, List<Integer> vehicles) {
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
