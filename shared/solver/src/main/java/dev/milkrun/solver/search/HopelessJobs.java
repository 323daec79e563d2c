package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The left-out jobs that no vehicle could serve even with nothing else to do. The search does not wait for them, and
 * the final plan gives them one more try, since a route may reach one by way of another order.
 */
final class HopelessJobs {
    private final WorkingSolution solution;
    private final BitSet hopeless = new BitSet();
    private final int count;

    /** A tiny problem shelves nothing, as it can afford to keep trying. */
    HopelessJobs(WorkingSolution solution, boolean tiny) {
        this.solution = solution;
        Instance instance = solution.instance;
        if (!tiny && !solution.unassigned.jobs().isEmpty()) {
            List<Integer> unassigned =
                    Arrays.stream(solution.unassigned.jobs().toArray()).boxed().toList();
            WorkingSolution alone = new WorkingSolution(
                    instance,
                    new Subproblem(Arrays.stream(solution.vehicles).boxed().toList(), unassigned),
                    RouteSet.empty(instance));
            Inserter inserter = new Inserter(alone, new SplittableRandom(0));
            for (int job : unassigned) {
                hopeless.set(
                        job,
                        !instance.jobs[job].isPinned()
                                && !inserter.insertAnywhere(instance.jobs[job], PenaltyWeights.STRICT, 0));
                alone.rollback();
            }
        }
        count = hopeless.cardinality();
    }

    boolean holds(int job) {
        return hopeless.get(job);
    }

    /** How many jobs are left out and not shelved. */
    int waiting() {
        return solution.unassigned.jobs().size() - count;
    }
}
