package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A plan at rest: the nodes of each vehicle, terminals included. */
public final class RouteSet {
    private final Node[][] sequences;

    RouteSet(Node[][] sequences) {
        this.sequences = sequences.clone();
    }

    /** The plan that uses no vehicle. */
    public static RouteSet empty(Instance instance) {
        return new RouteSet(Arrays.stream(instance.vehicles)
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
    public RouteSet with(Map<Integer, Node[]> replaced) {
        RouteSet changed = new RouteSet(sequences);
        replaced.forEach((vehicle, nodes) -> changed.sequences[vehicle] = nodes);
        return changed;
    }
}
