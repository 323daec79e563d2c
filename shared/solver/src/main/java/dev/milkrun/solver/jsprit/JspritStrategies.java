package dev.milkrun.solver.jsprit;

import com.graphhopper.jsprit.core.algorithm.SearchStrategy;
import com.graphhopper.jsprit.core.algorithm.module.RuinAndRecreateModule;
import com.graphhopper.jsprit.core.algorithm.recreate.AbstractInsertionStrategy;
import com.graphhopper.jsprit.core.algorithm.recreate.InsertionStrategy;
import com.graphhopper.jsprit.core.algorithm.recreate.InsertionStrategyBuilder;
import com.graphhopper.jsprit.core.algorithm.recreate.LocalActivityInsertionCostsCalculator;
import com.graphhopper.jsprit.core.algorithm.ruin.AbstractRuinStrategy;
import com.graphhopper.jsprit.core.algorithm.ruin.JobNeighborhoods;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinRadial;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinRandom;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinStrategy;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinString;
import com.graphhopper.jsprit.core.algorithm.ruin.RuinWorst;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.algorithm.state.UpdateVehicleDependentPracticalTimeWindows;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import com.graphhopper.jsprit.core.problem.constraint.SoftActivityConstraint;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.vehicle.FiniteFleetManagerFactory;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Annealer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * jsprit's own ruins (radial, string, worst and random), each with its best and its regret insertion. They work on a
 * line of plans of their own, which is annealed as the solver's is.
 */
public final class JspritStrategies {
    /** A ruin takes up to this many jobs, which is several times what the solver's own does. */
    private static final int MOST_REMOVED = 30;

    private static final int MOST_LEFT_OUT_TRIED = 10;
    /** jsprit keeps states for every route that it has ever seen, until it is told to forget. */
    private static final int MOVES_BETWEEN_CLEARING = 50;

    private final WorkingSolution plan;
    private final JspritMirror mirror;
    private final JspritConstraints constraints;
    private final StateManager states;
    private final SplittableRandom random;
    private final DoubleSupplier temperature;
    private final List<SearchStrategy> strategies = new ArrayList<>();
    private long moves;
    /** The score of the plan before the move in hand. */
    private Score before;

    /** The plan must be the one that jsprit's current solution states. */
    public JspritStrategies(JspritProblem stated, WorkingSolution plan, DoubleSupplier temperature, long seed) {
        this.plan = plan;
        this.temperature = temperature;
        before = plan.score();
        random = new SplittableRandom(seed);
        VehicleRoutingProblem problem = stated.problem();
        GapInserter inserter = new GapInserter(plan);
        states = new StateManager(problem);
        mirror = new JspritMirror(plan, inserter, random);
        constraints = new JspritConstraints(
                plan,
                inserter,
                new LocalActivityInsertionCostsCalculator(
                        problem.getTransportCosts(), problem.getActivityCosts(), states));
        // jsprit's default is one generator for the whole process.
        Random chance = new Random(seed);
        ConstraintManager manager = constraintManager(problem);
        for (InsertionStrategyBuilder.Strategy kind : InsertionStrategyBuilder.Strategy.values()) {
            InsertionStrategy insertion = insertion(kind, problem, manager, chance);
            ruins(stated, chance)
                    .forEach((name, ruin) -> add(name + " ruin, " + kind + " insertion", ruin, insertion, chance));
        }
    }

    public List<SearchStrategy> all() {
        return strategies;
    }

    /** Its work so far, in moves of the solver's own. Each of its moves copies and summarises the whole plan. */
    public long work() {
        return moves * (1 + plan.jobs.length / 5) + constraints.calls() / 20 + plan.evaluator.effort.spent() / 2_000;
    }

    /** Loads, windows and skills are jsprit's to check, and they come first. */
    private ConstraintManager constraintManager(VehicleRoutingProblem problem) {
        ConstraintManager manager = new ConstraintManager(problem, states);
        manager.addLoadConstraint();
        manager.addTimeWindowConstraint();
        manager.addSkillsConstraint();
        states.updateLoadStates();
        states.updateSkillStates();
        states.addStateUpdater(new UpdateVehicleDependentPracticalTimeWindows(
                states, problem.getTransportCosts(), problem.getActivityCosts()));
        manager.addConstraint((HardRouteConstraint) constraints);
        manager.addConstraint(constraints, ConstraintManager.Priority.LOW);
        manager.addConstraint((SoftActivityConstraint) constraints);
        return manager;
    }

    private InsertionStrategy insertion(
            InsertionStrategyBuilder.Strategy kind,
            VehicleRoutingProblem problem,
            ConstraintManager manager,
            Random chance) {
        InsertionStrategy insertion = new InsertionStrategyBuilder(
                        problem,
                        new FiniteFleetManagerFactory(problem.getVehicles()).createFleetManager(),
                        states,
                        manager)
                .setInsertionStrategy(kind)
                .setFastRegret(true)
                .setAllowVehicleSwitch(false)
                .build();
        ((AbstractInsertionStrategy) insertion).setRandom(chance);
        insertion.addListener(states);
        insertion.addListener(mirror);
        return insertion;
    }

    private Map<String, AbstractRuinStrategy> ruins(JspritProblem stated, Random chance) {
        VehicleRoutingProblem problem = stated.problem();
        JobNeighborhoods neighbours = new JspritNeighbours(plan.instance, stated);
        RuinString strings = new RuinString(problem, neighbours);
        strings.setNoRoutes(1, 4);
        strings.setStringLength(2, 10);
        RuinWorst worst = new RuinWorst(problem, MOST_REMOVED);
        worst.setNoiseMaker(() -> chance.nextDouble() * plan.instance.scale.cost());
        Map<String, AbstractRuinStrategy> ruins = new LinkedHashMap<>();
        ruins.put("radial", new RuinRadial(problem, MOST_REMOVED, neighbours));
        ruins.put("string", strings);
        ruins.put("worst", worst);
        ruins.put("random", new RuinRandom(problem, 1));
        ruins.forEach((name, ruin) -> {
            // Jobs from all over the plan seldom fit each other's places, so fewer of those are taken.
            int most = Math.min(plan.jobs.length, ruin instanceof RuinRadial ? MOST_REMOVED : MOST_REMOVED / 3);
            ruin.setRandom(chance);
            ruin.setRuinShareFactory(() -> 1 + chance.nextInt(most));
            ruin.addListener(mirror);
        });
        return ruins;
    }

    private void add(String name, RuinStrategy ruin, InsertionStrategy insertion, Random chance) {
        RuinAndRecreateModule module = new RuinAndRecreateModule(name, insertion, ruin);
        module.setRandom(chance);
        module.setMinUnassignedJobsToBeReinserted(MOST_LEFT_OUT_TRIED);
        module.setProportionOfUnassignedJobsToBeReinserted(0);

        SearchStrategy strategy = new SearchStrategy(
                name, this::select, this::accept, solution -> plan.cost() + plan.change(PenaltyWeights.STRICT));
        strategy.addModule(module);
        strategies.add(strategy);
    }

    private VehicleRoutingProblemSolution select(Collection<VehicleRoutingProblemSolution> current) {
        if (++moves % MOVES_BETWEEN_CLEARING == 0) {
            states.clear();
        }
        before = plan.score();
        return current.iterator().next();
    }

    /** jsprit's own acceptors compare one number, and a score ranks what is served above any cost. */
    private boolean accept(Collection<VehicleRoutingProblemSolution> current, VehicleRoutingProblemSolution moved) {
        int service = plan.score().compareService(before);
        double change = plan.change(plan.strictPenalties());
        if (!mirror.isFeasible()
                || service > 0
                || (service == 0 && change >= Annealer.allowance(temperature.getAsDouble(), random))) {
            plan.rollback();
            return false;
        }
        plan.commit();
        current.clear();
        return current.add(moved);
    }
}
