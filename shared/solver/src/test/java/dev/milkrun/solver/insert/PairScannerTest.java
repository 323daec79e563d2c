package dev.milkrun.solver.insert;

import static dev.milkrun.solver.Line.at;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Insertion;
import dev.milkrun.solver.rules.RouteRule;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The scan's short cuts and its memory, against trying every two positions. */
class PairScannerTest {
    private static final int PAIRS = 14;

    private static Line rides(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Line line = new Line();
        for (int order = 0; order < 2 * PAIRS; order++) {
            Instant opens = at("08:00").plus(minutes(random.nextInt(120) + 90 * (order % 2)));
            line.order(
                    random.nextInt(-20, 20),
                    Order.named("Order " + order)
                            .serviceTime(minutes(3))
                            .pickup(Quantities.of(1 - order % 2))
                            .delivery(Quantities.of(order % 2))
                            .windows(List.of(TimeWindow.hard(opens, opens.plus(minutes(random.nextInt(20, 120)))))));
        }
        IntStream.range(0, PAIRS).forEach(pair -> line.pair(2 * pair, 2 * pair + 1, null));
        IntStream.range(0, 3)
                .forEach(route -> line.route(
                        van("Van " + route).capacity(Quantities.of(3)).costs(new RouteCosts(5, 30, 1, null, 30))));
        return line;
    }

    @Test
    void aPairGoesWhereItCostsLeastHoweverOftenItHasBeenTried() {
        List<Double> found = new ArrayList<>();
        for (long seed = 0; seed < 40; seed++) {
            WorkingSolution plan = rides(seed).plan();
            Inserter inserter = new Inserter(plan, new SplittableRandom(seed));
            for (Job job : plan.instance.jobs) {
                double least = leastCost(plan, job);
                assertThat(inserter.insertNearby(job, PenaltyWeights.STRICT, Math.min(least, 1e9) - 0.01, 0))
                        .isFalse();
                for (int time = 0; time < 2; time++) {
                    plan.rollback();
                    double added = inserter.insertAnywhere(job, PenaltyWeights.STRICT, 0)
                            ? plan.change(PenaltyWeights.STRICT)
                            : RouteRule.FORBIDDEN;
                    assertThat(added).as("seed %d", seed).isCloseTo(least, within(1e-6));
                }
                plan.commit();
                found.add(least);
            }
        }

        assertThat(found).filteredOn(Double::isFinite).hasSizeGreaterThan(200);
        assertThat(found).filteredOn(cost -> cost.isInfinite()).hasSizeGreaterThan(20);
    }

    private static double leastCost(WorkingSolution plan, Job job) {
        double least = RouteRule.FORBIDDEN;
        for (int vehicle : plan.vehicles) {
            WorkingRoute route = plan.route(vehicle);
            Sequence longer = new Sequence(route.sequence.vehicle);
            for (int first = 0; first < route.sequence.size - 1; first++) {
                for (int second = first; second < route.sequence.size - 1; second++) {
                    longer.copy(route.sequence);
                    new Insertion()
                            .of(job.lead(), first)
                            .then(job.calls[1].node(), second)
                            .applyTo(longer);
                    least = Math.min(least, plan.evaluator.feasibleCost(longer) - route.cost);
                }
            }
        }
        return least;
    }
}
