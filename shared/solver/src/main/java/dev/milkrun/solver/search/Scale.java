package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Tune;
import dev.milkrun.solver.flat.Vehicle;

/**
 * The size of a typical step between near orders. Temperatures and prices are multiples of it, so they follow the
 * problem's own units.
 *
 * @param millis service included
 */
public record Scale(double cost, double millis) {
    private static final int SAMPLE = 200;
    private static final int NEIGHBOURS = Tune.i("scalen", 10);

    public static Scale of(Instance instance) {
        double cost = 0;
        double millis = 0;
        int count = 0;
        int stride = Math.max(1, instance.jobs.length / SAMPLE);
        for (int index = 0; index < instance.jobs.length; index += stride) {
            Job job = instance.jobs[index];
            Vehicle vehicle = instance.vehicles[index / stride % instance.vehicles.length];
            int[] neighbours = instance.neighbours.of(job);
            for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
                long leg = vehicle.legs.leaving(job.lead().point, instance.jobs[neighbours[rank]].lead().point);
                if (Legs.exists(leg)) {
                    cost += vehicle.cost(leg);
                    millis += (double) (vehicle.driving(leg) + job.lead().service);
                    count++;
                }
            }
        }
        double minute = 60_000;
        return new Scale(
                cost > 0 ? cost / count : instance.weights.driving() * minute, millis > 0 ? millis / count : minute);
    }
}
