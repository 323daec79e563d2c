package dev.milkrun.solver.search;

import dev.milkrun.solver.insert.CurbSides;
import dev.milkrun.solver.insert.ExhaustiveInserter;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.Positions;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Builds the first plan, and completes the last. */
public final class Construction {
    /** Up to this many jobs, the last try at a left-out job takes no short cuts. */
    private static final int SMALL = 40;

    /** Far jobs go first, give or take this share of their distance. */
    private static final double NOISE = 0.2;

    private final Instance instance;
    private final WorkingSolution solution;
    private final Inserter inserter;
    private final SplittableRandom random;

    private Construction(Instance instance, RouteSet from, long seed) {
        this.instance = instance;
        random = new SplittableRandom(seed);
        solution = new WorkingSolution(instance, Subproblem.whole(instance), from);
        inserter = new Inserter(solution, random);
    }

    /** The preassignments as far as they hold, then each other job where it costs least. */
    public static RouteSet first(Instance instance, long seed) {
        Construction construction = new Construction(instance, RouteSet.empty(instance), seed);
        Preassigned preassigned = new Preassigned(instance);
        for (Vehicle vehicle : instance.vehicles) {
            construction.seed(vehicle, preassigned);
        }
        construction.insertTheRest();
        return construction.routes();
    }

    /** Leaves out no job that some route could still take, and settles the renewals and the open directions. */
    public static RouteSet completed(Instance instance, RouteSet routes) {
        Construction construction = new Construction(instance, routes, 0);
        do {
            construction.polish();
        } while (construction.insertAllThatFit());
        return construction.routes();
    }

    private RouteSet routes() {
        solution.save();
        return solution.saved();
    }

    private void seed(Vehicle vehicle, Preassigned preassigned) {
        List<Job> jobs = preassigned.jobsOf(vehicle).stream()
                .filter(job -> vehicle.surcharge(job) < Double.POSITIVE_INFINITY && !job.contradictsItself())
                .toList();
        if (jobs.isEmpty() || adopt(preassigned.sequence(vehicle, jobs))) {
            return;
        }
        adopt(preassigned.sequence(vehicle, jobs.stream().filter(Job::isPinned).toList()));
        for (Job job : jobs.stream()
                .sorted(Comparator.comparing(job -> !job.isPinned()))
                .toList()) {
            if (solution.vehicleOf(job.index) == WorkingSolution.UNASSIGNED
                    && inserter.insertInto(vehicle.index, job, PenaltyWeights.STRICT)) {
                solution.commit();
            }
        }
    }

    private boolean adopt(Sequence sequence) {
        new Renewals(solution.evaluator).relieve(sequence);
        boolean sound = new Positions(instance).allows(sequence)
                && solution.evaluator.feasibleCost(sequence) < Double.POSITIVE_INFINITY;
        if (sound && sequence.orders > 0) {
            solution.replace(sequence.vehicle.index, sequence.nodes, sequence.size);
            solution.refresh(sequence.vehicle.index);
            solution.commit();
        }
        return sound;
    }

    private void insertTheRest() {
        double[] remoteness = Arrays.stream(instance.jobs)
                .mapToDouble(job -> instance.millisFromDepot(job) * (1 + NOISE * random.nextDouble()))
                .toArray();
        for (Job job : absentByPriority(job -> -remoteness[job.index])) {
            if (inserter.insertNearby(job, PenaltyWeights.STRICT, PenaltyWeights.UNAFFORDABLE, 0)
                    || inserter.insertAnywhere(job, PenaltyWeights.STRICT, 0)) {
                solution.commit();
            }
        }
    }

    private boolean insertAllThatFit() {
        boolean any = false;
        for (Job job : absentByPriority(job -> -job.calls.length)) {
            if (instance.jobs.length <= SMALL
                    ? new ExhaustiveInserter(solution).insert(job)
                    : inserter.insertIfAtAllPossible(job, 0)) {
                solution.commit();
                any = true;
            }
        }
        return any;
    }

    private List<Job> absentByPriority(ToDoubleFunction<Job> then) {
        return Arrays.stream(solution.unassigned.jobs().toArray())
                .sorted()
                .mapToObj(job -> instance.jobs[job])
                .sorted(Comparator.<Job, Boolean>comparing(job -> !job.isPinned())
                        .thenComparingDouble(job -> -job.revenue)
                        .thenComparingDouble(then))
                .toList();
    }

    private void polish() {
        Renewals renewals = new Renewals(solution.evaluator);
        CurbSides directions = new CurbSides(solution.evaluator);
        for (int vehicle : solution.vehicles) {
            renewals.addShortCuts(solution.edit(vehicle));
            renewals.dropUseless(solution.edit(vehicle));
            directions.improve(solution.edit(vehicle));
            solution.refresh(vehicle);
        }
        solution.commit();
    }
}
