package dev.milkrun.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Plan;
import dev.milkrun.solver.explain.PlanWriter;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.oracle.Feature;
import dev.milkrun.solver.oracle.Generator;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Score;
import dev.milkrun.solver.oracle.Seeds;
import dev.milkrun.solver.replan.BegunDay;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Annealer;
import dev.milkrun.solver.search.Completion;
import dev.milkrun.solver.search.Construction;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search's running summaries against slow twins: the scheduler from scratch, and a score from the plan alone. */
class RunningCostsTest {
    @Test
    void everyTourCostsWhatAFreshEvaluationSays() {
        Seeds.orByDefault(150).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 13 + (int) (seed % 40));
            Instance instance = new Instance(sample.problem(), sample.travel());
            if (instance.vehicles.length > 0 && instance.jobs.length > 0) {
                WorkingSolution solution = firstPlan(instance, seed);
                Annealer annealer = new Annealer(solution, new SplittableRandom(seed));
                for (int move = 0; move < 200; move++) {
                    annealer.adapt(move / 200.0, 200);
                    annealer.move();
                    if (move % 10 == 0) {
                        requireFresh(solution, seed);
                    }
                }
            }
        });
    }

    @Test
    void theBestScoreIsThatOfThePlanWritten() {
        Seeds.orByDefault(100).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 13 + (int) (seed % 20), Feature.scored());
            Instance instance = new Instance(sample.problem(), sample.travel());
            if (instance.vehicles.length > 0 && instance.jobs.length > 0) {
                WorkingSolution solution = firstPlan(instance, seed);
                Annealer annealer = new Annealer(solution, new SplittableRandom(seed));
                annealer.adapt(0.5, 100);
                IntStream.range(0, 100).forEach(move -> annealer.move());
                Plan plan = new PlanWriter(
                                solution.evaluator.rules,
                                sample.travel(),
                                new Completion.Completed(solution.saved(), new BitSet()),
                                Effort.unlimited())
                        .plan(new BegunDay(sample.problem(), sample.travel(), false));
                if (plan.succeeded()) {
                    // In traffic the search prices a few starts, and the plan is written with the best of all.
                    double written = Score.of(sample, plan).cost();
                    assertThat(annealer.best().cost())
                            .as("seed %d", seed)
                            .isBetween(written - 0.01, instance.features.traffic() ? Double.MAX_VALUE : written + 0.01);
                }
            }
        });
    }

    private static WorkingSolution firstPlan(Instance instance, long seed) {
        Rules rules = new Rules(instance);
        return new WorkingSolution(
                new RouteEvaluator(rules),
                Subproblem.whole(instance),
                Construction.first(rules, Effort.unlimited(), seed));
    }

    private static void requireFresh(WorkingSolution solution, long seed) {
        RouteEvaluator fresh = new RouteEvaluator(solution.evaluator.rules);
        double total = 0;
        for (int vehicle : solution.vehicles) {
            WorkingRoute route = solution.route(vehicle);
            Sequence rebuilt = new Sequence(route.sequence.vehicle);
            rebuilt.set(route.sequence.vehicle, route.sequence.nodes, route.sequence.size);
            assertThat(route.violation).as("seed %d", seed).isEqualTo(fresh.violation(rebuilt));
            if (route.warp > 0) {
                assertThat(fresh.cost(rebuilt)).as("seed %d", seed).isInfinite();
            } else {
                assertThat(route.cost).as("seed %d", seed).isCloseTo(fresh.cost(rebuilt), within(1e-6));
            }
            total += route.cost;
        }
        assertThat(solution.cost()).as("seed %d", seed).isCloseTo(total, within(1e-4));
    }
}
