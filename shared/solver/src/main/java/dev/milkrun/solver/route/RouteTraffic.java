package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.schedule.Scheduler;

/**
 * When a route's legs are driven, where that changes how long they take. Estimates treat these times as fixed, and time
 * only the legs that an insertion adds.
 */
final class RouteTraffic {
    /** For each position, when the vehicle leaves it, and how long it then drives. */
    long[] leaves = new long[0];

    long[] drives = new long[0];
    long driving;

    /** Takes the times of the schedule that a scheduler has just found. */
    void take(Sequence sequence, Scheduler scheduler) {
        reserve(sequence.size);
        scheduler.copyTimes(leaves, drives);
    }

    /**
     * Returns the least pace while the route is out.
     *
     * @param scheduled false for a route with no schedule, which is timed from its first start instead
     */
    double summarise(Sequence sequence, boolean scheduled) {
        reserve(sequence.size);
        Node[] nodes = sequence.nodes;
        int end = sequence.size - 1;
        leaves[end] = nodes[0].allowed.earliest;
        driving = 0;
        for (int at = 0; at < end; at++) {
            if (!scheduled) {
                leaves[at] = Math.max(leaves[end], nodes[at].allowed.earliest) + nodes[at].service;
                drives[at] =
                        sequence.vehicle.arrival(nodes[at], nodes[at + 1], sequence.legs[at], leaves[at]) - leaves[at];
            }
            leaves[end] = leaves[at] + drives[at];
            driving += drives[at];
        }
        return sequence.vehicle.paces.quickest(leaves[0], scheduled ? leaves[end] : nodes[0].allowed.latest);
    }

    /**
     * Replaces the bounds that the segments give. Since leaving later never arrives sooner, driving forward from the first
     * start and back from the deadlines gives exact ones.
     */
    void bound(Sequence sequence, SegmentCache bounds) {
        Vehicle vehicle = sequence.vehicle;
        Node[] nodes = sequence.nodes;
        int end = sequence.size - 1;
        long first = nodes[0].allowed.earliestEnd();
        for (int at = 1; at < end; at++) {
            first = Math.max(
                            vehicle.arrival(nodes[at - 1], nodes[at], sequence.legs[at - 1], first),
                            nodes[at].allowed.earliest)
                    + nodes[at].service;
            bounds.setEarliestLeave(at, first);
        }
        long last = nodes[end].allowed.latest;
        for (int at = end - 1; at > 0; at--) {
            last = Math.min(
                    vehicle.departure(nodes[at], nodes[at + 1], sequence.legs[at], last) - nodes[at].service,
                    nodes[at].allowed.latest);
            bounds.setLatestBegin(at, last);
        }
    }

    private void reserve(int size) {
        if (size > leaves.length) {
            leaves = new long[2 * size];
            drives = new long[2 * size];
        }
    }
}
