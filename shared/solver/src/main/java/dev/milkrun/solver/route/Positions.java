package dev.milkrun.solver.route;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;

/** The positions that an order may follow, given the anchors and the preserved sequence of a route. */
public final class Positions {
    private final Job[] jobs;
    private final boolean constrained;

    public int first;
    public int last;

    public Positions(Instance instance) {
        jobs = instance.jobs;
        constrained = instance.features.positions();
    }

    public void find(Sequence sequence, Node order) {
        first = 0;
        last = sequence.size - 2;
        if (constrained) {
            narrow(sequence, order);
        }
    }

    private void narrow(Sequence sequence, Node order) {
        for (int at = 1; at < sequence.size - 1; at++) {
            if (mustPrecede(sequence.nodes[at], order)) {
                first = at;
            }
            if (mustPrecede(order, sequence.nodes[at])) {
                last = Math.min(last, at - 1);
            }
        }
    }

    private boolean mustPrecede(Node one, Node other) {
        return (one.rank > 0 && one.rank < other.rank)
                || (one.isOrder()
                        && other.isOrder()
                        && (ruleOf(one) == AssignmentRule.ANCHOR_FIRST || ruleOf(other) == AssignmentRule.ANCHOR_LAST));
    }

    private AssignmentRule ruleOf(Node node) {
        return jobs[node.job].callOf(node).order().rule();
    }

    /** Whether every node of a sequence stands where it may. */
    public boolean allows(Sequence sequence) {
        for (int at = 1; constrained && at < sequence.size - 1; at++) {
            for (int later = at + 1; later < sequence.size - 1; later++) {
                if (mustPrecede(sequence.nodes[later], sequence.nodes[at])) {
                    return false;
                }
            }
        }
        return true;
    }
}
