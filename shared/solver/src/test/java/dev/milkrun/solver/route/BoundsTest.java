package dev.milkrun.solver.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.oracle.Feature;
import dev.milkrun.solver.oracle.Generator;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Seeds;
import dev.milkrun.solver.rules.Insertion;
import dev.milkrun.solver.rules.RouteRule;
import dev.milkrun.solver.rules.Rules;
import dev.milkrun.solver.search.Construction;
import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** Every bound and estimate of an insertion against its slow twin: the route with the insertion made, priced from nothing. */
class BoundsTest {
    private int exact;
    private int feasible;

    @Test
    void noBoundRulesOutAFeasibleInsertionAndAnExactOneIsItsPrice() {
        Seeds.orByDefault(150).forEach(seed -> {
            Sample sample = Generator.mixed(seed, 14, EnumSet.allOf(Feature.class));
            Rules rules = new Rules(new Instance(sample.problem(), sample.travel()));
            if (rules.instance.vehicles.length > 0) {
                WorkingSolution plan = new WorkingSolution(
                        new RouteEvaluator(rules),
                        Subproblem.whole(rules.instance),
                        Construction.first(rules, Effort.unlimited(), seed));
                Arrays.stream(rules.instance.jobs)
                        .filter(job -> !job.isPair())
                        .forEach(job -> tryEverywhere(plan, job, seed));
            }
        });

        assertThat(exact).isGreaterThan(200);
        assertThat(feasible).isGreaterThan(1_000);
    }

    private void tryEverywhere(WorkingSolution plan, Job job, long seed) {
        for (int vehicle : plan.vehicles) {
            WorkingRoute route = plan.route(vehicle);
            for (int after = 0; after < route.sequence.size - 1 && plan.vehicleOf(job.index) != vehicle; after++) {
                compare(plan, route, job, new Insertion().of(job.lead(), after), seed);
            }
        }
    }

    private void compare(WorkingSolution plan, WorkingRoute route, Job job, Insertion insertion, long seed) {
        Sequence longer = new Sequence(route.sequence.vehicle);
        longer.copy(route.sequence);
        insertion.applyTo(longer);
        int after = insertion.after(0);
        InsertionEvaluator evaluator = new InsertionEvaluator(plan.instance);
        evaluator.setLenient(true);
        evaluator.start(route, after, longer.legs[after], job.lead());
        double estimate = evaluator.finish(route, job, longer.legs[after + 1], after + 1, PenaltyWeights.STRICT)
                + route.rules.bound(job, PenaltyWeights.FORBIDDING, Double.POSITIVE_INFINITY)
                + route.rules.bound(insertion, PenaltyWeights.FORBIDDING);
        double added = plan.evaluator.feasibleCost(longer) - route.cost;
        boolean isExact = route.segmentsAreExact() && route.rules.boundsAreExact();

        // An estimate expects a route to keep its breaks, which a short cut can make needless.
        if (added < RouteRule.FORBIDDEN && longer.driving >= route.sequence.driving) {
            feasible++;
            assertThat(estimate).as("seed %d", seed).isLessThan(PenaltyWeights.UNAFFORDABLE);
        }
        if (isExact && added < RouteRule.FORBIDDEN) {
            exact++;
            assertThat(estimate).as("seed %d", seed).isCloseTo(added, within(1e-6));
        } else if (isExact) {
            assertThat(estimate).as("seed %d", seed).isGreaterThan(PenaltyWeights.UNAFFORDABLE);
        }
    }
}
