package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.stream.IntStream;

/**
 * The load at every stop, for problems that mix pickups with deliveries or have renewals. A trip runs from one depot
 * to the next. A pair's cargo stays on board through a renewal.
 */
final class ProfiledCargo implements Cargo {
    private final Profile[] profiles;
    private double overload;
    private int lastLeg;
    private boolean oneTrip;

    /** One dimension. Each array is indexed by the position that the vehicle is leaving. */
    private static final class Profile {
        final int dimension;
        final double weight;
        long capacity;
        long peak;
        long[] load = new long[0];

        /** The greatest load in this trip up to here, and from here on. */
        long[] peakBefore = new long[0];

        long[] peakAfter = new long[0];

        /** The deliveries still to make in this trip, and the pickups already made in it. */
        long[] undelivered = new long[0];

        long[] collected = new long[0];

        Profile(int dimension, double weight) {
            this.dimension = dimension;
            this.weight = weight;
        }

        /** Returns the excess, summed over the trips. */
        long refresh(Sequence sequence) {
            reserve(sequence.size);
            capacity = sequence.vehicle.capacity[dimension];
            peak = 0;
            long excess = 0;
            long paired = 0;
            for (int depot = 0; depot < sequence.size - 1; ) {
                int last = depot;
                long deliveries = 0;
                while (sequence.nodes[last + 1].isOrder()) {
                    deliveries += sequence.nodes[++last].goods.delivery()[dimension];
                }
                trip(sequence.nodes, depot, last, deliveries, paired);
                paired = load[last] - collected[last];
                peak = Math.max(peak, peakBefore[last]);
                excess += over(peakBefore[last]);
                depot = last + 1;
            }
            return excess;
        }

        private void trip(Node[] nodes, int depot, int last, long deliveries, long paired) {
            long carried = deliveries + paired;
            long most = 0;
            long left = deliveries;
            long gathered = 0;
            for (int at = depot; at <= last; at++) {
                Node.Goods goods = nodes[at].goods;
                carried += goods.change()[dimension];
                left -= goods.delivery()[dimension];
                gathered += goods.pickup()[dimension];
                most += DurationSegment.positive(carried - most);
                load[at] = carried;
                peakBefore[at] = most;
                undelivered[at] = left;
                collected[at] = gathered;
            }
            most = 0;
            for (int at = last; at >= depot; at--) {
                most += DurationSegment.positive(load[at] - most);
                peakAfter[at] = most;
            }
        }

        long over(long amount) {
            return DurationSegment.positive(amount - capacity);
        }

        long overAt(int at) {
            return over(Math.max(peakBefore[at], peakAfter[at]));
        }

        private void reserve(int size) {
            if (size > load.length) {
                load = new long[2 * size];
                peakBefore = new long[2 * size];
                peakAfter = new long[2 * size];
                undelivered = new long[2 * size];
                collected = new long[2 * size];
            }
        }
    }

    ProfiledCargo(double[] weights) {
        profiles = IntStream.range(0, weights.length)
                .mapToObj(d -> new Profile(d, weights[d]))
                .toArray(Profile[]::new);
    }

    @Override
    public void refresh(Sequence sequence) {
        overload = 0;
        lastLeg = sequence.size - 2;
        oneTrip = sequence.size - 2 == sequence.orders;
        for (Profile profile : profiles) {
            overload += (double) profile.refresh(sequence) * profile.weight;
        }
    }

    @Override
    public double overload() {
        return overload;
    }

    @Override
    public long excess(int dimension) {
        return profiles[dimension].over(profiles[dimension].peak);
    }

    @Override
    public double leastAdded(Node order) {
        double added = 0;
        for (int d = 0; oneTrip && d < profiles.length; d++) {
            Profile p = profiles[d];
            long peak = Math.max(
                    p.load[0] + order.goods.delivery()[d],
                    p.load[lastLeg] + order.goods.pickup()[d]);
            added += (double) DurationSegment.positive(p.over(peak) - p.over(p.peak)) * p.weight;
        }
        return added;
    }

    @Override
    public double added(Node order, int after) {
        double added = 0;
        for (int d = 0; d < profiles.length; d++) {
            Profile p = profiles[d];
            long peak = Math.max(
                    p.peakBefore[after] + order.goods.delivery()[d],
                    p.peakAfter[after] + order.goods.pickup()[d]);
            added += (double) (p.over(peak) - p.overAt(after)) * p.weight;
        }
        return added;
    }

    @Override
    public double addedWithRenewal(Node order, int after, boolean renewalFirst) {
        double added = 0;
        for (int d = 0; d < profiles.length; d++) {
            Profile p = profiles[d];
            long delivery = order.goods.delivery()[d];
            long pickup = order.goods.pickup()[d];
            long first = p.peakBefore[after] - p.undelivered[after];
            long second = p.peakAfter[after] - p.collected[after];
            if (renewalFirst) {
                second = Math.max(p.load[after] - p.collected[after] + delivery, second + pickup);
            } else {
                first = Math.max(first + delivery, p.load[after] - p.undelivered[after] + pickup);
            }
            added += (double) (p.over(first) + p.over(second) - p.overAt(after)) * p.weight;
        }
        return added;
    }

    @Override
    public double addedByPair(Node first, int leaving) {
        double added = 0;
        for (int d = 0; d < profiles.length; d++) {
            Profile p = profiles[d];
            added += (double) DurationSegment.positive(
                            p.over(p.load[leaving] + first.goods.change()[d]) - p.overAt(leaving))
                    * p.weight;
        }
        return added;
    }
}
