package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.ChainInserter;
import dev.milkrun.solver.insert.Grouping;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.Rules;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Builds the first plan. It begins with the preassignments as far as they hold, or else with {@link Savings} where that suits.
 * Each other job then goes where it costs least.
 */
public final class Construction {
    /** Far jobs go first, give or take this share of their distance. */
    private static final double NOISE = 0.2;

    /** The work that it may do however short the time: enough for any usual day, and no more than grows with the day. */
    private static final long WORK_IN_ANY_CASE = 10_000_000;

    private static final long WORK_PER_JOB = 12_000;

    private final Instance instance;
    private final WorkingSolution solution;
    private final Inserter inserter;
    private final Effort effort;
    private final SplittableRandom random;

    private Construction(Rules rules, Effort effort, long seed) {
        this.effort = effort;
        instance = rules.instance;
        random = new SplittableRandom(seed);
        solution = new WorkingSolution(
                new RouteEvaluator(rules, false, effort), Subproblem.whole(instance), RouteSet.empty(instance));
        inserter = new Inserter(solution, random);
    }

    public static Effort effort(Instance instance, BooleanSupplier timeIsUp) {
        return Effort.atLeast(WORK_IN_ANY_CASE + WORK_PER_JOB * instance.jobs.length, timeIsUp);
    }

    /** Jobs that it has not come to when the effort is over are left out. */
    public static RouteSet first(Rules rules, Effort effort, long seed) {
        Construction construction = new Construction(rules, effort, seed);
        construction.seedAll();
        if (Savings.suits(rules.instance) && construction.solution.usedRoutes() == 0) {
            new Savings(construction.solution).build();
        }
        construction.insertTheRest();
        construction.insertChains();
        return construction.solution.snapshot();
    }

    /** The preassignments alone, as far as they hold. */
    public static RouteSet preassigned(Rules rules) {
        Construction construction = new Construction(rules, effort(rules.instance, () -> true), 0);
        construction.seedAll();
        return construction.solution.snapshot();
    }

    private void seedAll() {
        Preassigned preassigned = new Preassigned(solution.evaluator);
        for (Vehicle vehicle : instance.vehicles) {
            seed(vehicle, preassigned);
        }
    }

    private void seed(Vehicle vehicle, Preassigned preassigned) {
        List<Job> jobs = preassigned.jobsOf(vehicle).stream()
                .filter(job -> solution.route(vehicle.index).rules.admits(job) && !job.contradictsItself())
                .toList();
        if (jobs.isEmpty() || adopt(preassigned.sequence(vehicle, jobs))) {
            return;
        }
        adopt(preassigned.sequence(vehicle, jobs.stream().filter(Job::isPinned).toList()));
        for (Job job : jobs.stream()
                .sorted(Comparator.comparing(job -> !job.isPinned()))
                .toList()) {
            if (solution.vehicleOf(job.index) == WorkingSolution.UNASSIGNED
                    && !effort.isOver()
                    && inserter.insertInto(vehicle.index, job, PenaltyWeights.STRICT)) {
                solution.commit();
            }
        }
    }

    private boolean adopt(Sequence sequence) {
        new Renewals(solution.evaluator).relieve(sequence);
        boolean feasible = solution.evaluator.feasibleCost(sequence) < RouteRule.FORBIDDEN;
        if (feasible && sequence.orders > 0) {
            solution.replace(sequence.vehicle.index, sequence.nodes, sequence.size);
            solution.refresh(sequence.vehicle.index);
            solution.commit();
        }
        return feasible;
    }

    private void insertChains() {
        ChainInserter chains = new ChainInserter(solution);
        for (Job job : solution.unassigned.byPriority(job -> 0)) {
            if (!job.isPair() && solution.vehicleOf(job.index) == WorkingSolution.UNASSIGNED && !effort.isOver()) {
                effort.spend(instance.vehicles.length);
                chains.insert(job);
            }
        }
    }

    private void insertTheRest() {
        double[] remoteness = Arrays.stream(instance.jobs)
                .mapToDouble(job -> instance.millisFromDepot(job) * (1 + NOISE * random.nextDouble()))
                .toArray();
        for (Job job : solution.unassigned.byPriority(job -> -remoteness[job.index])) {
            if (effort.isOver()) {
                return;
            }
            if (solution.vehicleOf(job.index) == WorkingSolution.UNASSIGNED && insert(job)) {
                solution.commit();
            }
        }
    }

    /** With the other orders at its door, as far as they fit. */
    private boolean insert(Job job) {
        // Its list of neighbours is made on the way, from a row of the matrix.
        effort.spend(instance.jobs.length / 2);
        PenaltyWeights penalties = solution.strictPenalties();
        inserter.setGrouping(Grouping.WHOLE);
        if (inserter.insertNearby(job, penalties, PenaltyWeights.UNAFFORDABLE, 0)) {
            return true;
        }
        inserter.setGrouping(Grouping.TOGETHER);
        return inserter.insertAnywhere(job, penalties, 0) || inserter.insertIntoEmptiest(job, penalties);
    }
}
