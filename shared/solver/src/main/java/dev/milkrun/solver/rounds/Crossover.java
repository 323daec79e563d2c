package dev.milkrun.solver.rounds;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Appraiser;
import dev.milkrun.solver.tour.Layout;
import dev.milkrun.solver.tour.Score;
import dev.milkrun.solver.tour.Share;
import dev.milkrun.solver.tour.Tours;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Combines two plans without a search. Their tours fall into clusters that serve the same jobs in both, and each cluster
 * is taken from the plan that does it more cheaply, where the vehicles allow. The child is never worse than either.
 */
public final class Crossover {
    private final Instance instance;
    private final Appraiser appraiser;

    public Crossover(Instance instance) {
        this.instance = instance;
        appraiser = new Appraiser(instance);
    }

    /** The best of some sound plans, improved by the others. They differ only on the given vehicles. */
    public Layout combine(List<Layout> layouts, List<Integer> vehicles) {
        if (layouts.size() == 1) {
            return layouts.get(0);
        }
        record Scored(Layout layout, Score score) {}
        Share whole = Share.whole(instance);
        return layouts.stream()
                .map(layout -> new Scored(layout, new Tours(instance, whole, layout).score()))
                .sorted(Comparator.comparing(Scored::score))
                .map(Scored::layout)
                .reduce((base, donor) -> improve(base, donor, vehicles))
                .orElseThrow();
    }

    private Layout improve(Layout base, Layout donor, List<Integer> vehicles) {
        int[] clusters = IntStream.range(0, instance.jobs.length).toArray();
        unite(base, clusters);
        unite(donor, clusters);
        Map<Integer, List<Integer>> own = vehiclesByCluster(base, clusters);
        Layout child = base;
        for (Map.Entry<Integer, List<Integer>> offered :
                vehiclesByCluster(donor, clusters).entrySet()) {
            List<Integer> replaced = own.getOrDefault(offered.getKey(), List.of());
            if (jobs(base, replaced).equals(jobs(donor, offered.getValue()))
                    && cost(donor, offered.getValue()) < cost(base, replaced)) {
                child = graft(child, replaced, donor, offered.getValue(), vehicles);
            }
        }
        return child;
    }

    private void unite(Layout layout, int[] clusters) {
        for (Vehicle vehicle : instance.vehicles) {
            int[] jobs = layout.jobsOf(vehicle.index).toArray();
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

    private Map<Integer, List<Integer>> vehiclesByCluster(Layout layout, int[] clusters) {
        return IntStream.range(0, instance.vehicles.length)
                .filter(layout::uses)
                .boxed()
                .collect(Collectors.groupingBy(
                        vehicle -> root(
                                clusters, layout.jobsOf(vehicle).findFirst().orElseThrow()),
                        TreeMap::new,
                        Collectors.toList()));
    }

    private static Set<Integer> jobs(Layout layout, List<Integer> vehicles) {
        return vehicles.stream().flatMapToInt(layout::jobsOf).boxed().collect(Collectors.toSet());
    }

    private double cost(Layout layout, List<Integer> vehicles) {
        return vehicles.stream()
                .mapToDouble(vehicle -> appraiser.cost(layout.sequence(instance.vehicles[vehicle])))
                .sum();
    }

    /** Puts the donor's tours on free vehicles of their types, or changes nothing if there are too few. */
    private Layout graft(
            Layout child, List<Integer> replaced, Layout donor, List<Integer> offered, List<Integer> vehicles) {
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
