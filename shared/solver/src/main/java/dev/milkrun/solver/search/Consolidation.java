package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sets the {@link PenaltyWeights} of spreading orders over many vehicles. A fixed cost is saved only when a route's last order
 * goes, which no small move can see coming. So in the first part of the search, small routes drain into large ones.
 */
final class Consolidation {
    /** In mean fixed costs. */
    private static final double FIRST_PRICE = 1.5;

    private static final double ENDS = 0.5;

    /** A fleet that is this full has no vehicle to spare, and the price would only bend its routes. */
    private static final double FULL = 0.9;

    private final double first;

    Consolidation(WorkingSolution solution) {
        List<Vehicle> used = Arrays.stream(solution.vehicles)
                .filter(vehicle -> !solution.route(vehicle).isIdle())
                .mapToObj(vehicle -> solution.instance.vehicles[vehicle])
                .toList();
        List<Job> single = Arrays.stream(solution.jobs)
                .mapToObj(job -> solution.instance.jobs[job])
                .filter(job -> !job.isPair())
                .toList();
        boolean full = used.stream().allMatch(vehicle -> vehicle.renewals.length == 0)
                && IntStream.range(0, solution.instance.loadScale.dimensions()).anyMatch(d -> fills(single, used, d));
        double fixed = used.stream()
                .mapToDouble(vehicle -> vehicle.rates.fixed())
                .average()
                .orElse(0);
        first = full ? 0 : FIRST_PRICE * fixed;
    }

    double price(double progress) {
        return first * Math.max(0, 1 - progress / ENDS);
    }

    private static boolean fills(List<Job> jobs, List<Vehicle> vehicles, int dimension) {
        double delivered = jobs.stream()
                .mapToDouble(job -> job.lead().goods.delivery()[dimension])
                .sum();
        double collected = jobs.stream()
                .mapToDouble(job -> job.lead().goods.pickup()[dimension])
                .sum();
        double room = vehicles.stream()
                .mapToDouble(vehicle -> vehicle.capacity[dimension])
                .sum();
        return Math.max(delivered, collected) > FULL * room;
    }
}
