package dev.milkrun.solver.instance;

/**
 * The size of a typical step between near orders. Temperatures and prices are multiples of it, so they follow the
 * problem's own units.
 *
 * @param millis service included
 */
public record TypicalStep(double cost, double millis) {
    private static final int SAMPLE = 200;
    private static final int NEIGHBOURS = 10;

    static TypicalStep of(Job[] jobs, Vehicle[] vehicles, Neighbours lists, ObjectiveWeights weights) {
        double cost = 0;
        double millis = 0;
        int count = 0;
        int stride = Math.max(1, jobs.length / SAMPLE);
        for (int index = 0; index < jobs.length && vehicles.length > 0; index += stride) {
            Job job = jobs[index];
            Vehicle vehicle = vehicles[index / stride % vehicles.length];
            int[] neighbours = lists.of(job);
            int enough = count + NEIGHBOURS;
            for (int rank = 0; rank < neighbours.length && count < enough; rank++) {
                long leg = vehicle.legs.leaving(job.lead().point, jobs[neighbours[rank]].lead().point);
                // Orders at one door are no step apart.
                if (leg != 0 && LegMatrix.exists(leg)) {
                    cost += vehicle.cost(leg);
                    millis += (double) (vehicle.driving(leg) + job.lead().service);
                    count++;
                }
            }
        }
        double minute = 60_000;
        return new TypicalStep(
                cost > 0 ? cost / count : weights.driving() * minute, millis > 0 ? millis / count : minute);
    }
}
