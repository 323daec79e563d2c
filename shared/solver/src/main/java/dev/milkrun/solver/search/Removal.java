package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.SplittableRandom;

/** Takes jobs out of the working plan, and remembers them for putting back. */
final class Removal {
    /** How many more jobs may go so that a route holds together again. */
    private static final int MOST_SHED = 8;

    final IntList removed = new IntList();

    private final WorkingSolution solution;
    private final Job[] jobs;
    private final Renewals renewals;
    private final SplittableRandom random;

    Removal(WorkingSolution solution, SplittableRandom random) {
        this.solution = solution;
        this.random = random;
        jobs = solution.instance.jobs;
        renewals = new Renewals(solution.evaluator);
    }

    /** Marks the orders from one position up to another. They leave, with their partners, at the next {@link #sweep}. */
    void mark(Sequence sequence, int from, int to) {
        for (int at = from; at < to; at++) {
            if (sequence.nodes[at].isOrder()) {
                mark(sequence.nodes[at].job);
            }
        }
    }

    void mark(int job) {
        if (solution.vehicleOf(job) != WorkingSolution.UNASSIGNED) {
            solution.assign(job, WorkingSolution.UNASSIGNED);
            removed.add(job);
        }
    }

    void sweep(int vehicle) {
        Sequence sequence = solution.edit(vehicle);
        for (int to = sequence.size - 1; to > 1; to--) {
            int from = to;
            while (isMarked(sequence.nodes[from - 1])) {
                from--;
            }
            if (from < to) {
                sequence.remove(from, to);
                to = from;
            }
        }
    }

    private boolean isMarked(Node node) {
        return node.isOrder() && solution.vehicleOf(node.job) == WorkingSolution.UNASSIGNED;
    }

    /**
     * Brings the changed routes up to date. A route can break by losing a job, where a detour was a short cut, or by
     * changing its vehicle; it then sheds jobs at random. Returns false when that does not mend it.
     *
     * @param tidy whether renewals that relieve no load go too
     */
    boolean finish(PenaltyWeights penalties, boolean tidy) {
        IntList edited = solution.edited();
        for (int at = 0; at < edited.size(); at++) {
            int vehicle = edited.get(at);
            Sequence sequence = solution.edit(vehicle);
            for (int shed = 0; !holds(vehicle, penalties, tidy); shed++) {
                if (shed == MOST_SHED) {
                    return false;
                }
                int position = 1 + random.nextInt(sequence.size - 2);
                mark(sequence, position, position + 1);
                sweep(vehicle);
            }
        }
        return true;
    }

    private boolean holds(int vehicle, PenaltyWeights penalties, boolean tidy) {
        if (tidy) {
            renewals.tidy(solution.edit(vehicle), random);
        }
        solution.refresh(vehicle);
        return solution.route(vehicle).value(penalties) < PenaltyWeights.UNAFFORDABLE;
    }

    /** Takes stray renewals off the changed vehicles that have ended up with no orders. */
    void clearIdle() {
        for (int at = 0; at < solution.edited().size(); at++) {
            int vehicle = solution.edited().get(at);
            if (solution.route(vehicle).isIdle()) {
                holds(vehicle, PenaltyWeights.STRICT, true);
            }
        }
    }

    Job job(int index) {
        return jobs[index];
    }
}
