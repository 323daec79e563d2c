package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a problem that a restart works on.
 *
 * @param vehicles indices into the instance's
 * @param jobs those on its vehicles, and its part of those that are left out
 */
public record Share(List<Integer> vehicles, List<Integer> jobs) {
    public static Share whole(Instance instance) {
        return new Share(
                IntStream.range(0, instance.vehicles.length).boxed().toList(),
                IntStream.range(0, instance.jobs.length).boxed().toList());
    }

    /** All that is not in this share. */
    public Share complement(Instance instance) {
        return new Share(without(vehicles, instance.vehicles.length), without(jobs, instance.jobs.length));
    }

    private static List<Integer> without(List<Integer> taken, int count) {
        BitSet left = new BitSet();
        left.set(0, count);
        taken.forEach(left::clear);
        return left.stream().boxed().toList();
    }
}
