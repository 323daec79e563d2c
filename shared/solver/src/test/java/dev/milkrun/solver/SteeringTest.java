package dev.milkrun.solver;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.solver.insert.Inserter;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What guides the search without being part of a plan's cost. */
class SteeringTest {
    @Test
    void aPriceOnSpreadDrawsAnOrderToTheLargerTour() {
        assertThat(vehicleTakingTheLastOrder(0)).isEqualTo(0);
        assertThat(vehicleTakingTheLastOrder(100)).isEqualTo(1);
    }

    /** The first van passes it with one order. The second has four, and would drive two minutes more. */
    private static int vehicleTakingTheLastOrder(double spread) {
        Line line = new Line().route(van("Small")).route(van("Large"));
        int[] kilometers = {20, 6, 7, 8, 9, 10};
        IntStream.of(kilometers).forEach(spot -> line.order(spot, Order.named("At " + spot)));
        Instance instance = new Instance(line.problem(), line.travel());
        WorkingSolution solution = new WorkingSolution(
                new RouteEvaluator(new Rules(instance)), Subproblem.whole(instance), RouteSet.empty(instance));
        Inserter inserter = new Inserter(solution, new SplittableRandom(1));
        IntStream.range(0, 5)
                .forEach(job -> inserter.insertInto(Math.min(job, 1), instance.jobs[job], PenaltyWeights.STRICT));
        inserter.insertAnywhere(
                instance.jobs[5],
                new PenaltyWeights(PenaltyWeights.FORBIDDING, PenaltyWeights.FORBIDDING, spread, 0),
                0);
        return solution.vehicleOf(5);
    }

    @Test
    void neighboursAreTheNearestJobsInOrder() {
        Line line = new Line().route(van("Van"));
        int[] spots =
                new SplittableRandom(1).ints(-500, 500).distinct().limit(300).toArray();
        IntStream.range(0, spots.length).forEach(order -> line.order(spots[order], Order.named("Order " + order)));
        Instance instance = new Instance(line.problem(), line.travel());
        for (int job : new int[] {0, 150, 299}) {
            assertThat(instance.neighbours.of(instance.jobs[job]))
                    .containsExactly(IntStream.range(0, spots.length)
                            .filter(other -> other != job)
                            .boxed()
                            .sorted(Comparator.comparing(other -> Math.abs(spots[other] - spots[job])))
                            .limit(80)
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }
}
