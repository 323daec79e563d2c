package dev.milkrun.solver.tour;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A plan at rest: the nodes of each vehicle, terminals included. */
public final class Layout {
    private final Node[][] sequences;

    Layout(Node[][] sequences) {
        this.sequences = sequences.clone();
    }

    /** The plan that uses no vehicle. */
    public static Layout empty(Instance instance) {
        return new Layout(Arrays.stream(instance.vehicles)
                .map(vehicle -> vehicle.skeleton)
                .toArray(Node[][]::new));
    }

    /** Not to be changed. */
    public Node[] of(int vehicle) {
        return sequences[vehicle];
    }

    public Sequence sequence(Vehicle vehicle) {
        Sequence sequence = new Sequence(vehicle);
        sequence.set(vehicle, of(vehicle.index), of(vehicle.index).length);
        return sequence;
    }

    /** The jobs on a vehicle, in the order in which they begin. */
    public IntStream jobsOf(int vehicle) {
        return Arrays.stream(sequences[vehicle])
                .filter(node -> node.isOrder() && node.kind != Node.Kind.PAIR_SECOND)
                .mapToInt(node -> node.job);
    }

    public boolean uses(int vehicle) {
        for (Node node : sequences[vehicle]) {
            if (node.isOrder()) {
                return true;
            }
        }
        return false;
    }

    /** This plan with the sequences of some vehicles replaced. */
    public Layout with(Map<Integer, Node[]> replaced) {
        Layout changed = new Layout(sequences);
        replaced.forEach((vehicle, nodes) -> changed.sequences[vehicle] = nodes);
        return changed;
    }
}
