package dev.milkrun.solver.search;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.RouteRules;

/** Moves long runs of orders between two vehicles: their tails (2-opt*), or their whole routes. */
final class SwapTails {
    private final WorkingSolution solution;
    private final Removal removal;
    private final Sequence one;
    private final Sequence other;
    private Node[] nodes = new Node[0];
    private int count;

    SwapTails(WorkingSolution solution, Removal removal) {
        this.solution = solution;
        this.removal = removal;
        one = new Sequence(solution.instance.vehicles[0]);
        other = new Sequence(solution.instance.vehicles[0]);
    }

    /**
     * Swaps what follows a position on one vehicle for what follows a position on another. Jobs that cannot follow,
     * and pairs that would be split, are removed. Vehicles with pinned renewals are left alone.
     */
    void swapTails(int first, int firstCut, int second, int secondCut) {
        one.copy(solution.route(first).sequence);
        other.copy(solution.route(second).sequence);
        if (one.vehicle.hasPinnedRenewals() || other.vehicle.hasPinnedRenewals()) {
            return;
        }
        markUnmovable(one, firstCut, solution.route(second).rules);
        markUnmovable(other, secondCut, solution.route(first).rules);
        join(one, firstCut, other, secondCut);
        solution.edit(first).set(one.vehicle, nodes, count);
        join(other, secondCut, one, firstCut);
        solution.edit(second).set(other.vehicle, nodes, count);
    }

    private void markUnmovable(Sequence from, int cut, RouteRules to) {
        for (int at = 1; at < from.size - 1; at++) {
            Node node = from.nodes[at];
            if (node.isOrder()) {
                Job job = removal.job(node.job);
                boolean refused = at > cut
                        && (!to.admits(job)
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
        } else if (solution.vehicleOf(node.job) != WorkingSolution.UNASSIGNED) {
            nodes[count++] = node;
            solution.assign(node.job, vehicle.index);
        }
    }
}
