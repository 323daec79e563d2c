package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteEvaluator;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the direction in which a sequence passes each place that leaves it open. */
public final class CurbSides {
    /** Up to this many open choices, every combination is tried. */
    private static final int FEW = 10;

    private interface Measure {
        double after(double before, long leg, Node reached);
    }

    private final RouteEvaluator evaluator;

    public CurbSides(RouteEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Changes the sequence only for the better. */
    public void improve(Sequence sequence) {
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
                : Stream.of(
                        nodes,
                        shortest(nodes, vehicle, vehicle::cost),
                        shortest(nodes, vehicle, vehicle::driving),
                        shortest(nodes, vehicle, LegMatrix::ticks),
                        soonest(nodes, vehicle));
        Node[] best = nodes;
        double least = Double.POSITIVE_INFINITY;
        for (Node[] option : options.toList()) {
            if (evaluator.effort.isOver()) {
                break;
            }
            sequence.set(vehicle, option, option.length);
            double cost = evaluator.cost(sequence);
            if (cost < least) {
                least = cost;
                best = option;
            }
        }
        sequence.set(vehicle, best, best.length);
        while (flipOne(sequence, open)) {
            /* Each flip lowers the cost. */
        }
    }

    private boolean flipOne(Sequence sequence, int[] open) {
        double cost = evaluator.cost(sequence);
        for (int at : open) {
            if (evaluator.effort.isOver()) {
                return false;
            }
            flip(sequence, at);
            if (evaluator.cost(sequence) < cost) {
                return true;
            }
            flip(sequence, at);
        }
        return false;
    }

    private static void flip(Sequence sequence, int at) {
        Node node = sequence.nodes[at];
        sequence.remove(at, at + 1);
        sequence.insert(node.reversed(), at - 1);
    }

    private static Node[] flipped(Node[] nodes, int[] open, int mask) {
        Node[] copy = nodes.clone();
        for (int bit = 0; bit < open.length; bit++) {
            copy[open[bit]] = (mask >> bit & 1) == 0 ? nodes[open[bit]] : nodes[open[bit]].reversed();
        }
        return copy;
    }

    private static Node[] shortest(Node[] nodes, Vehicle vehicle, LongToDoubleFunction weight) {
        return least(nodes, vehicle, (sum, leg, node) -> sum + weight.applyAsDouble(leg));
    }

    /** The directions that reach every stop soonest, and so keep its window if any do. */
    private static Node[] soonest(Node[] nodes, Vehicle vehicle) {
        long start = vehicle.start().allowed.earliestEnd();
        return least(nodes, vehicle, (elapsed, leg, node) -> {
            long begins = Math.max(start + (long) elapsed + vehicle.driving(leg), node.allowed.earliest);
            return begins > node.allowed.latest ? Double.POSITIVE_INFINITY : (double) (begins + node.service - start);
        });
    }

    /** The directions with the least measure at the end, by dynamic programming. */
    private static Node[] least(Node[] nodes, Vehicle vehicle, Measure measure) {
        Node[][] ways = Arrays.stream(nodes)
                .map(node -> new Node[] {node, node.reversed()})
                .toArray(Node[][]::new);
        double[][] best = new double[nodes.length][2];
        int[][] previous = new int[nodes.length][2];
        for (int at = 1; at < nodes.length; at++) {
            for (int way = 0; way < 2; way++) {
                best[at][way] = Double.POSITIVE_INFINITY;
                for (int before = 0; before < 2; before++) {
                    long leg = vehicle.legs.leaving(ways[at - 1][before].point, ways[at][way].point);
                    boolean open = LegMatrix.exists(leg) && best[at - 1][before] < Double.POSITIVE_INFINITY;
                    double value =
                            open ? measure.after(best[at - 1][before], leg, ways[at][way]) : Double.POSITIVE_INFINITY;
                    if (value < best[at][way]) {
                        best[at][way] = value;
                        previous[at][way] = before;
                    }
                }
            }
        }
        Node[] chosen = new Node[nodes.length];
        int way = 0;
        for (int at = nodes.length - 1; at >= 0; at--) {
            chosen[at] = ways[at][way];
            way = previous[at][way];
        }
        return chosen;
    }
}
