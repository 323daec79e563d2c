package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;

/**
 * One dimension of the load at every stop. A trip runs from one depot to the next, and a pair's cargo stays on board
 * through a renewal. Each array is indexed by the position that the vehicle is leaving.
 */
final class LoadProfile {
    private final int dimension;
    private long capacity;
    private int lastLeg;
    private long peak;

    private long[] load = new long[0];
    /** The greatest load in this trip up to here, and from here on. */
    private long[] peakBefore = new long[0];

    private long[] peakAfter = new long[0];
    /** The deliveries still to make in this trip, and the pickups already made in it. */
    private long[] undelivered = new long[0];

    private long[] collected = new long[0];

    LoadProfile(int dimension) {
        this.dimension = dimension;
    }

    /** Returns the excess, summed over the trips. */
    long summarise(Sequence route) {
        reserve(route.size);
        capacity = route.vehicle.capacity[dimension];
        lastLeg = route.size - 2;
        peak = 0;
        long excess = 0;
        long paired = 0;
        for (int depot = 0; depot <= lastLeg; ) {
            int last = depot;
            long deliveries = 0;
            while (route.nodes[last + 1].isOrder()) {
                deliveries += route.nodes[++last].goods.delivery()[dimension];
            }
            summariseTrip(route.nodes, depot, last, deliveries, paired);
            paired = load[last] - collected[last];
            peak = Math.max(peak, peakBefore[last]);
            excess += over(peakBefore[last]);
            depot = last + 1;
        }
        return excess;
    }

    private void summariseTrip(Node[] nodes, int depot, int last, long deliveries, long paired) {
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

    long peak() {
        return peak;
    }

    /** On a route of one trip, a delivery is aboard on the first leg and a pickup on the last, wherever they are made. */
    long leastAdded(Node order) {
        long fullest = Math.max(
                load[0] + order.goods.delivery()[dimension],
                load[lastLeg] + order.goods.pickup()[dimension]);
        return DurationSegment.positive(over(fullest) - over(peak));
    }

    /** A delivery raises every load of its trip before it, and a pickup every load after it. */
    long added(Node order, int after) {
        long fullest = Math.max(
                peakBefore[after] + order.goods.delivery()[dimension],
                peakAfter[after] + order.goods.pickup()[dimension]);
        return over(fullest) - overInTrip(after);
    }

    /**
     * A new renewal cuts the trip in two. The first part no longer carries the later deliveries, nor the second the
     * earlier pickups, and the order ends the first or begins the second. The result can be negative.
     */
    long addedWithRenewal(Node order, int after, boolean renewalFirst) {
        long delivery = order.goods.delivery()[dimension];
        long pickup = order.goods.pickup()[dimension];
        long first = peakBefore[after] - undelivered[after];
        long second = peakAfter[after] - collected[after];
        if (renewalFirst) {
            second = Math.max(load[after] - collected[after] + delivery, second + pickup);
        } else {
            first = Math.max(first + delivery, load[after] - undelivered[after] + pickup);
        }
        return over(first) + over(second) - overInTrip(after);
    }

    /** What a pair's cargo adds to its trip's excess by being aboard on one leg. */
    long addedByPair(Node first, int leg) {
        return DurationSegment.positive(over(load[leg] + first.goods.change()[dimension]) - overInTrip(leg));
    }

    private long over(long amount) {
        return DurationSegment.positive(amount - capacity);
    }

    private long overInTrip(int at) {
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
