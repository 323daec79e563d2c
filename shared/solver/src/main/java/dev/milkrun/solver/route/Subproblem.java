package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a problem that a restart works on.
 *
 * @param vehicles indices into the instance's
 * @param jobs those on its vehicles, and its part of those that are left out
 */
public record Subproblem(List<Integer> vehicles, List<Integer> jobs) {
    public static Subproblem whole(Instance instance) {
        return new Subproblem(
                IntStream.range(0, instance.vehicles.length).boxed().toList(),
                IntStream.range(0, instance.jobs.length).boxed().toList());
    }

    /** All that is not in this share. */
    public Subproblem complement(Instance instance) {
        return new Subproblem(without(vehicles, instance.vehicles.length), without(jobs, instance.jobs.length));
    }

    private static List<Integer> without(List<Integer> taken, int count) {
        BitSet left = new BitSet();
        left.set(0, count);
        taken.forEach(left::clear);
        return left.stream().boxed().toList();
    }
}
