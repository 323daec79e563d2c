package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Tours;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sets the {@link Prices} of spreading orders over many vehicles. A fixed cost is saved only when a tour's last order
 * goes, which no small move can see coming. So in the first part of the search, small tours drain into large ones.
 */
final class Consolidation {
    /** In mean fixed costs. */
    private static final double FIRST_PRICE = 1.5;

    private static final double ENDS = 0.5;

    /** A fleet that is this full has no vehicle to spare, and the price would only bend its tours. */
    private static final double FULL = 0.9;

    private final double first;

    Consolidation(Tours tours) {
        List<Vehicle> used = Arrays.stream(tours.vehicles)
                .filter(vehicle -> !tours.tour(vehicle).isIdle())
                .mapToObj(vehicle -> tours.instance.vehicles[vehicle])
                .toList();
        List<Job> single = Arrays.stream(tours.jobs)
                .mapToObj(job -> tours.instance.jobs[job])
                .filter(job -> !job.isPair())
                .toList();
        boolean full = used.stream().allMatch(vehicle -> vehicle.renewals.length == 0)
                && IntStream.range(0, tours.instance.loadScale.dimensions()).anyMatch(d -> fills(single, used, d));
        double fixed = used.stream()
                .mapToDouble(vehicle -> vehicle.tariff.fixed())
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
