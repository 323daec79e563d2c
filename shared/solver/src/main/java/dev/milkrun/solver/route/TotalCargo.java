package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;

/** The cargo of a problem with deliveries alone or pickups alone, where the peak load is simply the total. */
final class TotalCargo implements Cargo {
    private final double[] weights;

    /** For each dimension, the capacity less the total. */
    private final long[] room;

    private double overload;

    TotalCargo(double[] weights) {
        this.weights = weights;
        room = new long[weights.length];
    }

    @Override
    public void refresh(Sequence sequence) {
        for (int d = 0; d < room.length; d++) {
            long left = sequence.vehicle.capacity[d];
            for (int at = 1; at < sequence.size - 1; at++) {
                left -= amount(sequence.nodes[at], d);
            }
            room[d] = left;
        }
        weigh();
    }

    @Override
    public void gained(Sequence sequence, Node node) {
        for (int d = 0; d < room.length; d++) {
            room[d] -= amount(node, d);
        }
        weigh();
    }

    private void weigh() {
        overload = 0;
        for (int d = 0; d < room.length; d++) {
            overload += (double) excess(d) * weights[d];
        }
    }

    private static long amount(Node node, int dimension) {
        return Math.abs(node.goods.change()[dimension]);
    }

    @Override
    public double overload() {
        return overload;
    }

    @Override
    public long excess(int dimension) {
        return DurationSegment.positive(-room[dimension]);
    }

    @Override
    public double leastAdded(Node order) {
        double added = 0;
        for (int d = 0; d < room.length; d++) {
            added += (double) DurationSegment.positive(amount(order, d) - DurationSegment.positive(room[d]))
                    * weights[d];
        }
        return added;
    }

    @Override
    public double added(Node order, int after) {
        return leastAdded(order);
    }

    @Override
    public double addedWithRenewal(Node order, int after, boolean renewalFirst) {
        throw new IllegalStateException("A problem with renewals has profiled cargo");
    }

    @Override
    public double addedByPair(Node first, int leaving) {
        return 0; // A pair that carried anything would be both a pickup and a delivery.
    }
}
