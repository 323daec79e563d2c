package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.RouteRule;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries a job at every position, in every direction, with and without a renewal beside it, and assumes nothing of the
 * matrix: a renewal may even be the only way to reach an order. Only a small problem can afford it.
 */
public final class ExhaustiveInserter {

    private final WorkingSolution solution;
    private final RouteEvaluator evaluator;
    private final Renewals renewals;

    public ExhaustiveInserter(WorkingSolution solution) {
        this.solution = solution;
        evaluator = solution.evaluator;
        renewals = new Renewals(evaluator);
    }

    public boolean insert(Job job) {
        return insert(job, trial -> {}) || insert(job, this::redirect);
    }

    /** A job may fit only if the vehicle passes its other stops the other way round. */
    private void redirect(Sequence trial) {
        double violation = evaluator.violation(trial);
        // Directions change no load, but they may mend a limit on driving, which has no price.
        if (trial.service <= trial.vehicle.maxDuration && (violation == 0 || violation == RouteRule.FORBIDDEN)) {
            new CurbSides(evaluator).improve(trial);
        }
    }

    private boolean insert(Job job, Consumer<Sequence> adjust) {
        Sequence best = null;
        double least = RouteRule.FORBIDDEN;
        for (int vehicle : solution.vehicles) {
            for (Sequence trial : trials(solution.route(vehicle), job)) {
                if (evaluator.effort.isOver()) {
                    break;
                }
                adjust.accept(trial);
                double added = evaluator.feasibleCost(trial) - solution.route(vehicle).cost;
                if (added < least) {
                    least = added;
                    best = trial;
                }
            }
        }
        if (best != null) {
            solution.replace(best.vehicle.index, best.nodes, best.size);
            solution.refresh(best.vehicle.index);
        }
        return best != null;
    }

    private List<Sequence> trials(WorkingRoute route, Job job) {
        if (route.rules.bound(job, 0, RouteRule.FORBIDDEN) == RouteRule.FORBIDDEN) {
            return List.of();
        }
        Stream<Sequence> placed = placings(route.sequence, job.calls[0], 0);
        if (job.isPair()) {
            placed = placed.flatMap(first -> placings(first, job.calls[1], first.positionOf(job.index)));
        }
        return placed.flatMap(trial -> withRenewals(trial, job)).toList();
    }

    private static Stream<Sequence> placings(Sequence sequence, Job.Call call, int from) {
        return IntStream.range(from, sequence.size - 1)
                .boxed()
                .flatMap(after -> Arrays.stream(call.ways()).map(way -> with(sequence, way, after)));
    }

    private Stream<Sequence> withRenewals(Sequence trial, Job job) {
        Stream<Sequence> beside = IntStream.range(0, trial.size - 1)
                .filter(after -> trial.nodes[after].job == job.index || trial.nodes[after + 1].job == job.index)
                .boxed()
                .flatMap(after -> Arrays.stream(trial.vehicle.renewals).map(renewal -> with(trial, renewal, after)));
        Sequence relieved = new Sequence(trial.vehicle);
        relieved.copy(trial);
        renewals.relieve(relieved);
        return Stream.concat(Stream.of(relieved), beside);
    }

    private static Sequence with(Sequence sequence, Node node, int after) {
        Sequence longer = new Sequence(sequence.vehicle);
        longer.copy(sequence);
        longer.insert(node, after);
        return longer;
    }
}
