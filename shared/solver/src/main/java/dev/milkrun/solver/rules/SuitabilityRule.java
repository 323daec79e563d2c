package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;

/** A rule that weighs each job against the vehicle alone, whatever else the route serves and in whatever order. */
abstract class SuitabilityRule implements RouteRule {
    final Instance instance;
    final Sequence route;
    private double total;

    SuitabilityRule(Instance instance, Sequence route) {
        this.instance = instance;
        this.route = route;
    }

    /** Zero when the job suits the vehicle, and {@link #FORBIDDEN} when the vehicle may not take it. */
    abstract double penaltyOf(Job job);

    /** Says why the vehicle may not take a job. */
    abstract void explain(Job job, List<Violation> found);

    @Override
    public final void summarise() {
        total = 0;
        for (int at = 1; at < route.size - 1; at++) {
            summariseAdded(route.nodes[at]);
        }
    }

    @Override
    public final void summariseAdded(Node node) {
        if (node.isOrder() && node.kind != Node.Kind.PAIR_SECOND) {
            total += penaltyOf(instance.jobs[node.job]);
        }
    }

    @Override
    public final boolean admits(Job job) {
        return penaltyOf(job) < FORBIDDEN;
    }

    @Override
    public final double bound(Job job, double price) {
        return penaltyOf(job);
    }

    @Override
    public final boolean boundsAreExact() {
        return true;
    }

    @Override
    public final double violation() {
        return total < FORBIDDEN ? 0 : FORBIDDEN;
    }

    @Override
    public final double penalty() {
        return total < FORBIDDEN ? total : 0;
    }

    @Override
    public final void explain(List<Violation> found) {
        Arrays.stream(route.nodes, 0, route.size)
                .filter(Node::isOrder)
                .map(node -> instance.jobs[node.job])
                .distinct()
                .filter(job -> !admits(job))
                .forEach(job -> explain(job, found));
    }
}
