package dev.milkrun.solver.rules;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Stops whose sequence is preserved keep it, and an anchored order is its route's first or last. */
final class SequenceRule implements RouteRule {
    private final Sequence route;
    /** By node, the assignment rule of its order. */
    private final AssignmentRule[] rules;

    /** For each position, the highest rank up to it, and the lowest after it. */
    private int[] highestBefore = new int[0];

    private int[] lowestAfter = new int[0];
    /** The positions of the first and the last order. With no orders, they are the end and the start. */
    private int firstOrder;

    private int lastOrder;
    private boolean broken;

    private SequenceRule(AssignmentRule[] rules, Sequence route) {
        this.rules = rules;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        AssignmentRule[] rules = Arrays.stream(instance.nodes)
                .map(node -> node.isOrder() ? instance.orderOf(node).rule() : AssignmentRule.OVERRIDE)
                .toArray(AssignmentRule[]::new);
        return Rules.when(
                Arrays.stream(rules)
                        .anyMatch(rule -> rule != AssignmentRule.OVERRIDE && rule != AssignmentRule.PRESERVE_ROUTE),
                route -> new SequenceRule(rules, route));
    }

    @Override
    public void summarise() {
        int end = route.size - 1;
        if (route.size > highestBefore.length) {
            highestBefore = new int[2 * route.size];
            lowestAfter = new int[2 * route.size];
        }
        firstOrder = end;
        lastOrder = 0;
        lowestAfter[end - 1] = Integer.MAX_VALUE;
        for (int at = end - 1; at > 0; at--) {
            Node node = route.nodes[at];
            lowestAfter[at - 1] = node.rank > 0 ? Math.min(node.rank, lowestAfter[at]) : lowestAfter[at];
            firstOrder = node.isOrder() ? at : firstOrder;
            lastOrder = node.isOrder() ? Math.max(lastOrder, at) : lastOrder;
        }
        broken = false;
        for (int at = 1; at < end; at++) {
            Node node = route.nodes[at];
            highestBefore[at] = Math.max(highestBefore[at - 1], node.rank);
            broken |= node.rank > lowestAfter[at]
                    || (isAnchoredFirst(node) && at != firstOrder)
                    || (isAnchoredLast(node) && at != lastOrder);
        }
    }

    @Override
    public double bound(Job job, double price) {
        return job.contradictsItself() ? FORBIDDEN : 0;
    }

    @Override
    public double bound(Insertion insertion, double price) {
        for (int index = 0; index < insertion.count(); index++) {
            if (insertion.node(index).isOrder() && !mayFollow(insertion.node(index), insertion.after(index))) {
                return FORBIDDEN;
            }
        }
        return 0;
    }

    @Override
    public int lastDropOff(Insertion pickup, double tolerable) {
        return mayFollow(pickup.order(), pickup.after(0)) ? Integer.MAX_VALUE : -1;
    }

    boolean mayFollow(Node order, int position) {
        boolean inSequence =
                order.rank == 0 || (highestBefore[position] <= order.rank && order.rank <= lowestAfter[position]);
        boolean firstStaysFirst =
                position < firstOrder ? !isAnchoredFirst(route.nodes[firstOrder]) : !isAnchoredFirst(order);
        boolean lastStaysLast =
                position >= lastOrder ? !isAnchoredLast(route.nodes[lastOrder]) : !isAnchoredLast(order);
        return inSequence && firstStaysFirst && lastStaysLast;
    }

    private boolean isAnchoredFirst(Node node) {
        return rules[node.id] == AssignmentRule.ANCHOR_FIRST;
    }

    private boolean isAnchoredLast(Node node) {
        return rules[node.id] == AssignmentRule.ANCHOR_LAST;
    }

    @Override
    public boolean boundsAreExact() {
        return true;
    }

    @Override
    public double violation() {
        return broken ? FORBIDDEN : 0;
    }

    @Override
    public void explain(List<Violation> found) {
        if (broken) {
            found.add(new Violation(Constraint.ANCHOR, 10, "cannot put it where its anchor or sequence asks"));
        }
    }
}
