package dev.milkrun.solver.search;

import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Tours;

/** Moves long runs of orders between two vehicles: their tails, or their whole tours. */
final class Transplant {
    private final Tours tours;
    private final Removal removal;
    private final Sequence one;
    private final Sequence other;
    private Node[] nodes = new Node[0];
    private int count;

    Transplant(Tours tours, Removal removal) {
        this.tours = tours;
        this.removal = removal;
        one = new Sequence(tours.instance.vehicles[0]);
        other = new Sequence(tours.instance.vehicles[0]);
    }

    /**
     * Swaps what follows a position on one vehicle for what follows a position on another. Jobs that cannot follow,
     * and pairs that would be split, are removed. Vehicles with pinned renewals are left alone.
     */
    void swapTails(int first, int firstCut, int second, int secondCut) {
        one.copy(tours.tour(first).sequence);
        other.copy(tours.tour(second).sequence);
        if (one.vehicle.skeleton.length > 2 || other.vehicle.skeleton.length > 2) {
            return;
        }
        markUnmovable(one, firstCut, other.vehicle);
        markUnmovable(other, secondCut, one.vehicle);
        join(one, firstCut, other, secondCut);
        tours.edit(first).set(one.vehicle, nodes, count);
        join(other, secondCut, one, firstCut);
        tours.edit(second).set(other.vehicle, nodes, count);
    }

    private void markUnmovable(Sequence from, int cut, Vehicle to) {
        for (int at = 1; at < from.size - 1; at++) {
            Node node = from.nodes[at];
            if (node.isOrder()) {
                Job job = removal.job(node.job);
                boolean refused = at > cut
                        && (to.surcharge(job) == Double.POSITIVE_INFINITY
                                || (node.kind == Node.Kind.PAIR_SECOND && from.positionOf(node.job) <= cut));
                if (refused || job.isAnchored()) {
                    removal.mark(node.job);
                }
            }
        }
    }

    private void join(Sequence head, int headCut, Sequence tail, int tailCut) {
        if (head.size + tail.size > nodes.length) {
            nodes = new Node[2 * (head.size + tail.size)];
        }
        count = 0;
        for (int at = 0; at <= headCut; at++) {
            append(head.nodes[at], head.vehicle);
        }
        for (int at = tailCut + 1; at < tail.size; at++) {
            append(tail.nodes[at], head.vehicle);
        }
    }

    private void append(Node node, Vehicle vehicle) {
        if (node.kind == Node.Kind.TERMINAL) {
            nodes[count++] = node;
        } else if (node.kind == Node.Kind.RENEWAL) {
            if (vehicle.renewals.length > 0) {
                nodes[count++] = vehicle.renewalLike(node);
            }
        } else if (tours.vehicleOf(node.job) != Tours.ABSENT) {
            nodes[count++] = node;
            tours.assign(node.job, vehicle.index);
        }
    }
}
