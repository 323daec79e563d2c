package dev.milkrun.solver;

import com.graphhopper.jsprit.core.problem.constraint.HardRouteConstraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.check.Fault;
import dev.milkrun.solver.explain.ManualPlan;
import dev.milkrun.solver.explain.PlanWriter;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.jsprit.JspritRouteRule;
import dev.milkrun.solver.replan.BegunDay;
import dev.milkrun.solver.rounds.Decomposition;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Completion;
import dev.milkrun.solver.search.Construction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Plans one problem in rounds of restarts. Each restart is a function of the drafts of the round before, so restarts
 * can run on threads or in separate processes. Threads may share a solver.
 */
public final class Solver {
    private final BegunDay day;
    private final Instance instance;
    private final Rules rules;
    private final Travel travel;
    private final boolean searchable;

    private Solver(Problem problem, Travel travel, List<HardRouteConstraint> constraints) {
        this.travel = travel;
        day = new BegunDay(problem, travel, !constraints.isEmpty());
        instance = day.rest();
        List<Rules.Factory> more = new ArrayList<>(day.rules());
        if (!constraints.isEmpty()) {
            more.add(JspritRouteRule.of(instance, List.copyOf(constraints)));
        }
        rules = new Rules(instance, more);
        searchable =
                instance.jobs.length > 0 && instance.vehicles.length > 0 && !PlanWriter.isForegone(instance, travel);
    }

    public static Solver of(Problem problem, Travel travel) {
        return of(problem, travel, List.of());
    }

    /**
     * With a caller's own constraints, which every move and the last pass keep. Each is asked whether a job may join a
     * route, from several threads and very often. A job's user data is its {@link Order} (of a pair, the first), and a
     * vehicle's is its {@link Route}. An answer must follow from which jobs the route has, and a route that loses a job must
     * stay allowed.
     */
    public static Solver of(Problem problem, Travel travel, List<HardRouteConstraint> constraints) {
        return new Solver(problem, travel, constraints);
    }

    /**
     * Runs one restart. However soon it is stopped, its draft holds a feasible plan.
     *
     * @param previousRound the drafts that the last round saved, of which any may be missing; empty in the first round
     */
    public Draft restart(
            SearchSchedule schedule,
            int round,
            int index,
            List<Draft> previousRound,
            Duration timeBox,
            SearchMonitor monitor) {
        if (!searchable || isByHand()) {
            return new Draft(List.of(), List.of(), 0, true);
        }
        Budget budget = new Budget(schedule, round, timeBox, monitor);
        long shared = schedule.seedOf(round, -1);
        RouteSet start = previousRound.isEmpty()
                ? Construction.first(rules, Construction.effort(instance, budget::timeIsUp), shared)
                : Drafts.merge(rules, previousRound);
        List<Subproblem> shares = Decomposition.split(instance, start, schedule.restarts(), shared);
        Subproblem share = shares.get(index % shares.size());
        Score others = scoreOfOthers(start, share);
        Consumer<Score> report =
                score -> monitor.improved(score.ordersLeftOut() + others.ordersLeftOut(), score.cost() + others.cost());
        return new Restart(rules, share, start, budget, schedule.strategies(), schedule.seedOf(round, index), report)
                .run();
    }

    /** The plan that a round's drafts come to. */
    public Outcome finish(List<Draft> lastRound) {
        if (isByHand()) {
            ManualPlan manual = new ManualPlan(day, rules, travel);
            return new Outcome(manual.plan(), manual.messages());
        }
        Completion.Completed completed = searchable
                ? Completion.of(rules, Drafts.merge(rules, lastRound), () -> Completion.effort(instance))
                : new Completion.Completed(RouteSet.empty(instance), new BitSet());
        PlanWriter writer = new PlanWriter(rules, travel, completed, Completion.effort(instance));
        return new Outcome(writer.plan(day), List.copyOf(writer.messages()));
    }

    /**
     * A plan that was made {@linkplain Replanning#byHand by hand}, with its times even if it breaks rules. The routes
     * that do are then listed as unusable, and a message says what each breaks.
     */
    public Outcome preview() {
        if (!isByHand()) {
            return finish(List.of());
        }
        ManualPlan manual = new ManualPlan(day, rules, travel);
        return new Outcome(manual.preview(), manual.messages());
    }

    /** Those of a plan's faults that come of how its day has gone so far. Any other is the solver's. */
    public List<Fault> unavoidableFaults(Plan plan) {
        return day.unavoidableFaults(plan);
    }

    private boolean isByHand() {
        return searchable && instance.problem.replanning().byHand();
    }

    private Score scoreOfOthers(RouteSet routes, Subproblem share) {
        return new WorkingSolution(new RouteEvaluator(rules), share.complement(instance), routes).score();
    }
}
