package dev.milkrun.solver.jsprit;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Insertion;

/**
 * Prices a job in a gap between a route's orders, which is how jsprit names a position. The gap may hold renewals, the job
 * may be passed either way, and it may need a renewal of its own.
 */
final class GapInserter {
    private final WorkingSolution plan;
    private final Insertion insertion = new Insertion();
    private double cheapest;

    GapInserter(WorkingSolution plan) {
        this.plan = plan;
    }

    /**
     * What the cheapest feasible way adds to the route's cost; {@link PenaltyWeights#UNAFFORDABLE} if there is none.
     *
     * @param firstGap how many orders come before the job
     * @param secondGap the same for a pair's second order, not counting its first
     */
    double price(int vehicle, Job job, int firstGap, int secondGap) {
        Sequence route = plan.route(vehicle).sequence;
        cheapest = PenaltyWeights.UNAFFORDABLE;
        insertion.vehicle = vehicle;
        int firstEnds = positionOfOrder(route, firstGap + 1);
        for (int after = positionOfOrder(route, firstGap); after < firstEnds; after++) {
            for (Node order : job.calls[0].ways()) {
                if (job.isPair()) {
                    tryPair(route, job, order, after, secondGap);
                } else if (!tryOne(insertion.of(order, after))) {
                    for (Node renewal : route.vehicle.renewals) {
                        tryOne(insertion.of(renewal, after).then(order, after));
                        tryOne(insertion.of(order, after).then(renewal, after));
                    }
                }
            }
        }
        return cheapest;
    }

    /** Makes that insertion, and returns false if there is none. */
    boolean insert(int vehicle, Job job, int firstGap, int secondGap) {
        boolean possible = price(vehicle, job, firstGap, secondGap) < PenaltyWeights.UNAFFORDABLE;
        if (possible) {
            plan.adoptTrial(job);
        }
        return possible;
    }

    private void tryPair(Sequence route, Job job, Node first, int firstAfter, int gap) {
        int ends = positionOfOrder(route, gap + 1);
        for (int after = Math.max(firstAfter, positionOfOrder(route, gap)); after < ends; after++) {
            for (Node second : job.calls[1].ways()) {
                tryOne(insertion.of(first, firstAfter).then(second, after));
            }
        }
    }

    /** Returns whether the rules have nothing against it, so that a renewal could not help. */
    private boolean tryOne(Insertion tried) {
        WorkingRoute route = plan.route(tried.vehicle);
        double ruled = route.rules.bound(tried, PenaltyWeights.FORBIDDING);
        if (ruled < PenaltyWeights.UNAFFORDABLE) {
            WorkingRoute trial = plan.trial(tried.vehicle);
            tried.applyTo(trial.sequence);
            trial.price();
            // A job that mends a broken route saves an infinite cost, which jsprit could not add to.
            double added = Math.max(trial.cost - route.cost, -PenaltyWeights.UNAFFORDABLE);
            if (trial.isFeasible() && added < cheapest) {
                cheapest = added;
                plan.keepTrial();
            }
        }
        return ruled <= 0;
    }

    /** Counting from 1. Before the first order is the start, and after the last the end. */
    private static int positionOfOrder(Sequence route, int number) {
        if (route.size - 2 == route.orders) {
            return number;
        }
        int at = 0;
        for (int passed = 0; passed < number && at < route.size - 1; ) {
            passed += route.nodes[++at].isOrder() ? 1 : 0;
        }
        return at;
    }
}
