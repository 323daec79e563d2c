package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LoadScale;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Optional;

/** The loads of a problem with deliveries alone or pickups alone, where the peak is simply the total. */
final class TotalLoadRule extends LoadRule {
    /** For each dimension, the capacity less the total. */
    private final long[] room;

    private TotalLoadRule(LoadScale scale, Sequence route) {
        super(scale, route);
        room = new long[weights.length];
    }

    static Optional<Rules.Factory> of(Instance instance) {
        return Rules.when(
                instance.loadScale.dimensions() > 0 && !needsProfile(instance),
                route -> new TotalLoadRule(instance.loadScale, route));
    }

    @Override
    public void summarise() {
        overload = 0;
        for (int d = 0; d < room.length; d++) {
            long left = route.vehicle.capacity[d];
            for (int at = 1; at < route.size - 1; at++) {
                left -= amount(route.nodes[at], d);
            }
            setRoom(d, left);
        }
    }

    @Override
    public void summariseAdded(Node order) {
        overload = 0;
        for (int d = 0; d < room.length; d++) {
            setRoom(d, room[d] - amount(order, d));
        }
    }

    private void setRoom(int dimension, long left) {
        room[dimension] = left;
        overload += (double) DurationSegment.positive(-left) * weights[dimension];
    }

    /** A pair adds nothing here: one that carried anything would be both a pickup and a delivery. */
    @Override
    public double bound(Job job, double price) {
        Node order = job.lead();
        double added = 0;
        for (int d = 0; d < room.length; d++) {
            added += (double) DurationSegment.positive(amount(order, d) - DurationSegment.positive(room[d]))
                    * weights[d];
        }
        return added * price;
    }

    @Override
    long peak(int dimension) {
        return route.vehicle.capacity[dimension] - room[dimension];
    }

    private static long amount(Node node, int dimension) {
        return Math.abs(node.goods.change()[dimension]);
    }
}
