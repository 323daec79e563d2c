package dev.milkrun.solver;

import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.solver.explain.PlanWriter;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.rounds.Decomposition;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Score;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.search.Construction;
import java.time.Duration;
import java.util.List;

/**
 * Plans one problem in rounds of restarts. Each restart is a function of the drafts of the round before, so restarts
 * can run on threads or in separate processes. Threads may share a solver.
 */
public final class Solver {
    private final Instance instance;
    private final Travel travel;
    private final boolean searchable;

    private Solver(Problem problem, Travel travel) {
        this.travel = travel;
        instance = new Instance(problem, travel);
        searchable =
                instance.jobs.length > 0 && instance.vehicles.length > 0 && !PlanWriter.isForegone(instance, travel);
    }

    public static Solver of(Problem problem, Travel travel) {
        return new Solver(problem, travel);
    }

    /**
     * Runs one restart. However soon it is stopped, its draft holds a whole plan.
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
        if (!searchable) {
            return new Draft(List.of(), List.of(), 0, true);
        }
        Budget budget = new Budget(schedule, round, timeBox, monitor);
        long shared = schedule.seedOf(round, -1);
        RouteSet start =
                previousRound.isEmpty() ? Construction.first(instance, shared) : Drafts.merge(instance, previousRound);
        List<Subproblem> shares = Decomposition.split(instance, start, schedule.restarts(), shared);
        Subproblem share = shares.get(index % shares.size());
        Score others = scoreOfOthers(start, share);
        return new Restart(instance, share, start, budget, schedule.seedOf(round, index))
                .run(score ->
                        monitor.improved(score.ordersLeftOut() + others.ordersLeftOut(), score.cost() + others.cost()));
    }

    /** The plan that a round's drafts come to. */
    public Outcome finish(List<Draft> lastRound) {
        RouteSet routes = searchable
                ? Construction.completed(instance, Drafts.merge(instance, lastRound))
                : RouteSet.empty(instance);
        PlanWriter verdict = new PlanWriter(instance, travel, routes);
        return new Outcome(verdict.plan(), List.copyOf(verdict.messages()));
    }

    private Score scoreOfOthers(RouteSet routes, Subproblem share) {
        return new WorkingSolution(instance, share.complement(instance), routes).score();
    }
}
