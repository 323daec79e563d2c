package dev.milkrun.solver.rounds;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Deals a plan's routes into groups of neighbours, one for each restart. Every restart of a round makes the same deal
 * from the same seed, so their shares never overlap and their gains add up.
 */
public final class Decomposition {
    /** A smaller group is soon as good as it can get, and restarts do better as rivals on a larger one. */
    private static final int FEWEST_JOBS = 120;

    private static final int FEWEST_ROUTES = 10;

    private final Instance instance;
    private final RouteSet routes;
    private final SplittableRandom random;
    private final List<List<Integer>> vehicles = new ArrayList<>();
    private final List<List<Integer>> jobs = new ArrayList<>();
    private final int[] groupOfVehicle;
    private final int[] groupOfJob;

    private Decomposition(Instance instance, RouteSet routes, long seed) {
        this.instance = instance;
        this.routes = routes;
        random = new SplittableRandom(seed);
        groupOfVehicle = new int[instance.vehicles.length];
        groupOfJob = new int[instance.jobs.length];
        Arrays.fill(groupOfJob, Node.NONE);
    }

    /** As many shares as are worth having, up to {@code most}; one share is the whole problem. */
    public static List<Subproblem> split(Instance instance, RouteSet routes, int most, long seed) {
        List<Integer> used = IntStream.range(0, instance.vehicles.length)
                .filter(routes::uses)
                .boxed()
                .toList();
        int groups = Math.min(most, Math.min(instance.jobs.length / FEWEST_JOBS, used.size() / FEWEST_ROUTES));
        if (groups <= 1) {
            return List.of(Subproblem.whole(instance));
        }
        Decomposition splitter = new Decomposition(instance, routes, seed);
        splitter.bisect(used, groups);
        splitter.dealIdleVehicles();
        splitter.dealAbsentJobs();
        return IntStream.range(0, groups)
                .mapToObj(group -> new Subproblem(splitter.vehicles.get(group), splitter.jobs.get(group)))
                .toList();
    }

    /** Sorts the routes by which of two random ones they lie nearer to, and cuts the list. */
    private void bisect(List<Integer> solution, int groups) {
        if (groups == 1) {
            vehicles.add(new ArrayList<>());
            jobs.add(new ArrayList<>());
            solution.forEach(vehicle -> give(vehicle, vehicles.size() - 1));
            return;
        }
        int pick = random.nextInt(solution.size());
        Node one = middle(solution.get(pick));
        Node other = middle(solution.get((pick + random.nextInt(1, solution.size())) % solution.size()));
        List<Integer> sorted = solution.stream()
                .sorted(Comparator.comparingDouble(vehicle -> squared(vehicle, one) - squared(vehicle, other)))
                .toList();
        int cut = sorted.size() * (groups / 2) / groups;
        bisect(sorted.subList(0, cut), groups / 2);
        bisect(sorted.subList(cut, sorted.size()), groups - groups / 2);
    }

    private Node middle(int vehicle) {
        Node[] nodes = routes.of(vehicle);
        return nodes[nodes.length / 2];
    }

    private double squared(int vehicle, Node pole) {
        double millis =
                (double) LegMatrix.millis(instance.vehicles[vehicle].legs.leaving(pole.point, middle(vehicle).point));
        return millis * millis;
    }

    private void give(int vehicle, int group) {
        vehicles.get(group).add(vehicle);
        groupOfVehicle[vehicle] = group;
        routes.jobsOf(vehicle).forEach(job -> {
            jobs.get(group).add(job);
            groupOfJob[job] = group;
        });
    }

    private void dealIdleVehicles() {
        int turn = random.nextInt(vehicles.size());
        for (Vehicle vehicle : Arrays.stream(instance.vehicles)
                .sorted(Comparator.comparingInt(idle -> idle.type))
                .toList()) {
            if (!routes.uses(vehicle.index)) {
                give(vehicle.index, turn++ % vehicles.size());
            }
        }
    }

    private void dealAbsentJobs() {
        for (Job job : instance.jobs) {
            if (groupOfJob[job.index] == Node.NONE) {
                jobs.get(groupFor(job)).add(job.index);
            }
        }
    }

    /** Its pinned vehicle's group, else that of a random near neighbour. */
    private int groupFor(Job job) {
        OptionalInt pinned = instance.vehicleOfRoute(job.pinnedRoute);
        if (pinned.isPresent()) {
            return groupOfVehicle[pinned.getAsInt()];
        }
        int[] near = Arrays.stream(instance.neighbours.of(job))
                .map(other -> groupOfJob[other])
                .filter(group -> group != Node.NONE)
                .limit(5)
                .toArray();
        return near.length == 0 ? random.nextInt(vehicles.size()) : near[random.nextInt(near.length)];
    }
}
