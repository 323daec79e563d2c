package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The left-out jobs that no vehicle could serve even with nothing else to do. The search does not wait for them, and the
 * last pass gives them one more try, since a route may reach one by way of another order.
 */
final class HopelessJobs {
    private final BitSet hopeless = new BitSet();
    private int orders;

    /** A tiny problem gives up on nothing, as it can afford to keep trying. */
    HopelessJobs(WorkingSolution solution, boolean tiny) {
        Instance instance = solution.instance;
        if (tiny || solution.unassigned.jobs().isEmpty()) {
            return;
        }
        List<Integer> unassigned =
                Arrays.stream(solution.unassigned.jobs().toArray()).boxed().toList();
        Subproblem onlyThose =
                new Subproblem(Arrays.stream(solution.vehicles).boxed().toList(), unassigned);
        WorkingSolution alone = new WorkingSolution(solution.evaluator, onlyThose, RouteSet.empty(instance));
        Inserter inserter = new Inserter(alone, new SplittableRandom(0));
        for (int index : unassigned) {
            Job job = instance.jobs[index];
            if (!job.isPinned()
                    && !solution.evaluator.effort.isOver()
                    && !inserter.insertAnywhere(job, PenaltyWeights.STRICT, 0)) {
                hopeless.set(index);
                orders += job.calls.length;
            }
            alone.rollback();
        }
    }

    boolean holds(int job) {
        return hopeless.get(job);
    }

    int orders() {
        return orders;
    }
}
