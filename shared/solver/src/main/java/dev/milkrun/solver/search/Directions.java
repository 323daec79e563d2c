package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Appraiser;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the direction in which a sequence passes each place that leaves it open. */
final class Directions {
    /** Up to this many open choices, every combination is tried. */
    private static final int FEW = 8;

    private final Appraiser appraiser;

    Directions(Appraiser appraiser) {
        this.appraiser = appraiser;
    }

    /** Changes the sequence only for the better. */
    void improve(Sequence sequence) {
        int[] open = IntStream.range(1, sequence.size - 1)
                .filter(at -> !sequence.nodes[at].reversed().equals(sequence.nodes[at]))
                .toArray();
        if (open.length == 0) {
            return;
        }
        Vehicle vehicle = sequence.vehicle;
        Node[] nodes = sequence.toArray();
        Stream<Node[]> options = open.length <= FEW
                ? IntStream.range(0, 1 << open.length).mapToObj(mask -> flipped(nodes, open, mask))
                : Stream.of(nodes, shortest(nodes, vehicle, vehicle::cost), shortest(nodes, vehicle, vehicle::driving));
        Node[] best = nodes;
        double least = Double.POSITIVE_INFINITY;
        for (Node[] option : options.toList()) {
            sequence.set(vehicle, option, option.length);
            double cost = appraiser.cost(sequence);
            if (cost < least) {
                least = cost;
                best = option;
            }
        }
        sequence.set(vehicle, best, best.length);
    }

    private static Node[] flipped(Node[] nodes, int[] open, int mask) {
        Node[] copy = nodes.clone();
        for (int bit = 0; bit < open.length; bit++) {
            copy[open[bit]] = (mask >> bit & 1) == 0 ? nodes[open[bit]] : nodes[open[bit]].reversed();
        }
        return copy;
    }

    /** The directions with the least sum over the legs, by dynamic programming. */
    private static Node[] shortest(Node[] nodes, Vehicle vehicle, java.util.function.LongToDoubleFunction weight) {
        Node[][] ways = Arrays.stream(nodes)
                .map(node -> new Node[] {node, node.reversed()})
                .toArray(Node[][]::new);
        double[][] onward = new double[nodes.length][2];
        int[][] next = new int[nodes.length][2];
        for (int at = nodes.length - 2; at >= 0; at--) {
            for (int way = 0; way < 2; way++) {
                onward[at][way] = Double.POSITIVE_INFINITY;
                for (int then = 0; then < 2; then++) {
                    long leg = vehicle.legs.leaving(ways[at][way].point, ways[at + 1][then].point);
                    double sum = weight.applyAsDouble(leg) + onward[at + 1][then];
                    if (Legs.exists(leg) && sum < onward[at][way]) {
                        onward[at][way] = sum;
                        next[at][way] = then;
                    }
                }
            }
        }
        Node[] chosen = new Node[nodes.length];
        for (int at = 0, way = 0; at < nodes.length; way = next[at++][way]) {
            chosen[at] = ways[at][way];
        }
        return chosen;
    }
}
