package dev.milkrun.solver.search;

import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.solver.insert.CurbSides;
import dev.milkrun.solver.insert.ExhaustiveInserter;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.insert.Renewals;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The last pass. It leaves out no job that some route could still take, and settles the renewals and the open directions.
 * Its work is counted and capped, so it gives the same plan on any machine, in a time that grows only with the problem.
 */
public final class Completion {
    /**
     * The finished plan.
     *
     * @param untried the left-out jobs that the work did not stretch to
     */
    public record Completed(RouteSet plan, BitSet untried) {}

    /** For each of its three parts. */
    private static final long WORK_IN_ANY_CASE = 12_000_000;

    private static final long WORK_PER_JOB = 5_000;

    private final Instance instance;
    private final WorkingSolution solution;
    private final Inserter inserter;
    private final Effort effort;

    private Completion(Rules rules, RouteSet plan, Effort effort) {
        this.effort = effort;
        instance = rules.instance;
        solution = new WorkingSolution(
                new RouteEvaluator(rules, instance.isSmall(), effort), Subproblem.whole(instance), plan);
        inserter = new Inserter(solution, new SplittableRandom(0));
    }

    public static Effort effort(Instance instance) {
        return Effort.of(WORK_IN_ANY_CASE + WORK_PER_JOB * instance.jobs.length);
    }

    /** Fills the plan, and then breaks its ties. */
    public static Completed of(Rules rules, RouteSet plan, Supplier<Effort> efforts) {
        Completed filled = keepingOrder(rules, plan, efforts);
        Completion tidy = new Completion(rules, filled.plan(), efforts.get());
        if (new TieBreaker(tidy.solution).run()) {
            tidy.polishAndFill();
        }
        return new Completed(onFirstVehicles(rules.instance, tidy.solution.snapshot()), filled.untried());
    }

    /**
     * Fills the plan and moves no order, as one that was made by hand needs. A plain try at every left-out job comes first,
     * with an effort of its own, so that no thorough try can use it up.
     */
    public static Completed keepingOrder(Rules rules, RouteSet plan, Supplier<Effort> efforts) {
        Completed plain = new Completion(rules, plan, efforts.get()).tryEachOnce();
        Completion thorough = new Completion(rules, plain.plan(), efforts.get());
        thorough.polishAndFill();
        return new Completed(thorough.solution.snapshot(), plain.untried());
    }

    /** Of vehicles that are alike, the first are the ones to go out. Those that orders were preassigned to keep their routes. */
    private static RouteSet onFirstVehicles(Instance instance, RouteSet plan) {
        Set<Integer> named = instance.orders()
                .map(Order::preassignment)
                .filter(Objects::nonNull)
                .map(Preassignment::route)
                .collect(Collectors.toSet());
        Map<Integer, Queue<Vehicle>> idleByType = new HashMap<>();
        Map<Integer, Node[]> moved = new HashMap<>();
        for (Vehicle vehicle : instance.vehicles) {
            if (!named.contains(vehicle.routeIndex)) {
                Queue<Vehicle> idle = idleByType.computeIfAbsent(vehicle.type, type -> new ArrayDeque<>());
                idle.add(vehicle);
                moved.put(vehicle.index, vehicle.skeleton);
                if (plan.uses(vehicle.index)) {
                    moved.put(idle.remove().index, plan.of(vehicle.index));
                }
            }
        }
        return plan.with(moved);
    }

    private void polishAndFill() {
        do {
            polish();
        } while (insertAllThatFit());
    }

    private Completed tryEachOnce() {
        BitSet untried = new BitSet();
        for (Job job : leftOut()) {
            if (!effort.isOver() && inserter.insertAnywhere(job, PenaltyWeights.STRICT, 0)) {
                solution.commit();
            } else if (effort.isOver()) {
                untried.set(job.index);
            }
        }
        return new Completed(solution.snapshot(), untried);
    }

    private boolean insertAllThatFit() {
        boolean any = false;
        for (Job job : leftOut()) {
            if (!effort.isOver()
                    && (instance.isSmall()
                            ? new ExhaustiveInserter(solution).insert(job)
                            : inserter.insertIfAtAllPossible(job, 0, false))) {
                solution.commit();
                any = true;
            }
        }
        return any;
    }

    private List<Job> leftOut() {
        return solution.unassigned.byPriority(job -> -job.calls.length);
    }

    private void polish() {
        Renewals renewals = new Renewals(solution.evaluator);
        CurbSides curbSides = new CurbSides(solution.evaluator);
        for (int vehicle : solution.vehicles) {
            if (!effort.isOver()) {
                renewals.addShortCuts(solution.edit(vehicle));
                renewals.dropUseless(solution.edit(vehicle));
                curbSides.improve(solution.edit(vehicle));
                solution.refresh(vehicle);
            }
        }
        solution.commit();
    }
}
