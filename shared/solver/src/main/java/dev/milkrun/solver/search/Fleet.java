package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The routes that a working plan uses, and whether it could do with fewer. */
record Fleet(List<WorkingRoute> used, List<Job> jobs, int dimensions) {
    static Fleet of(WorkingSolution solution) {
        return new Fleet(
                Arrays.stream(solution.vehicles)
                        .mapToObj(solution::route)
                        .filter(route -> !route.isIdle())
                        .toList(),
                Arrays.stream(solution.jobs)
                        .mapToObj(job -> solution.instance.jobs[job])
                        .toList(),
                solution.instance.loadScale.dimensions());
    }

    double meanFixedCost() {
        return used.stream()
                .mapToDouble(route -> route.sequence.vehicle.rates.fixed())
                .average()
                .orElse(0);
    }

    /** Whether the fixed costs are the greater part of the plan's. */
    boolean isDear() {
        return 2 * meanFixedCost() * used.size()
                > used.stream().mapToDouble(route -> route.cost).sum();
    }

    /** Whether all its loads and orders could fit one route fewer. */
    boolean couldShrink() {
        return used.size() > 1 && fullness() <= 1 - 1.0 / used.size();
    }

    /** The greatest share of its capacity, or of its {@code MaxOrderCount}, that is taken. Renewals make room without end. */
    double fullness() {
        double orders =
                used.stream().mapToDouble(route -> route.sequence.orders).sum();
        return Math.max(
                loadShare(),
                orders
                        / used.stream()
                                .mapToDouble(route -> route.sequence.vehicle.maxOrders)
                                .sum());
    }

    double loadShare() {
        boolean renews = used.stream().anyMatch(route -> route.sequence.vehicle.renewals.length > 0);
        return renews
                ? 0
                : IntStream.range(0, dimensions)
                        .mapToDouble(this::loadShare)
                        .max()
                        .orElse(0);
    }

    private double loadShare(int dimension) {
        double delivered = jobs.stream()
                .mapToDouble(job -> job.lead().goods.delivery()[dimension])
                .sum();
        double collected = jobs.stream()
                .mapToDouble(job -> job.lead().goods.pickup()[dimension])
                .sum();
        double room = used.stream()
                .mapToDouble(route -> route.sequence.vehicle.capacity[dimension])
                .sum();
        return Math.max(delivered, collected) / Math.max(1, room);
    }
}
