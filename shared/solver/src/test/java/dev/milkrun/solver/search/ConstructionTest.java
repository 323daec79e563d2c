package dev.milkrun.solver.search;

import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Break;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.route.RouteEvaluator;
import dev.milkrun.solver.route.Subproblem;
import dev.milkrun.solver.route.WorkingSolution;
import dev.milkrun.solver.rules.Rules;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The first plan, before any search. */
class ConstructionTest {
    private static WorkingSolution firstPlan(Line line) {
        Rules rules = line.rules();
        return new WorkingSolution(
                new RouteEvaluator(rules),
                Subproblem.whole(rules.instance),
                Construction.first(rules, Effort.unlimited(), 1));
    }

    /** On each side of the depot, the best plan gives every van the farthest 20 orders that are left. */
    @Test
    void aLargeDayWithoutWindowsIsJoinedBySavings() {
        Line line = new Line()
                .parcels(IntStream.rangeClosed(-260, 260).filter(at -> at != 0).toArray());
        IntStream.range(0, 30).forEach(index -> line.route(van("Van " + index).capacity(Quantities.of(20))));
        WorkingSolution plan = firstPlan(line);
        assertThat(plan.score().ordersLeftOut()).isZero();
        assertThat(plan.cost()).isCloseTo(4 * 20 * IntStream.rangeClosed(1, 13).sum(), within(1e-6));
    }

    @Test
    void savingsKeepEveryLimitAndUseOnlyTheVansThatThereAre() {
        Line line = new Line().parcels(IntStream.range(0, 500).map(at -> at / 5).toArray());
        line.route(van("Lorry").capacity(Quantities.of(400)).limits(new RouteLimits(300, null, null, null)));
        line.route(van("Van").capacity(Quantities.of(400)).limits(new RouteLimits(300, minutes(58), null, null)));
        WorkingSolution plan = firstPlan(line);
        assertThat(List.of(plan.route(0).isFeasible(), plan.route(1).isFeasible()))
                .containsOnly(true);
        assertThat(plan.score().ordersLeftOut()).isEqualTo(500 - 300 - 150);
    }

    /** Estimates do not see that lunch pushes the later stops past their windows, so they all favour the full van. */
    @Test
    void anOrderThatOnlyLunchKeepsOutOfARouteGetsAnIdleVan() {
        Line line = new Line();
        IntStream.range(0, 30)
                .forEach(order -> line.order(
                        10, Order.named("Bin " + order).serviceTime(minutes(10)).windows(hard("08:00", "14:00"))));
        Break lunch = new Break(minutes(120), hard("10:00", "11:00").get(0), null, null, true, null);
        for (int index = 0; index < 2; index++) {
            line.route(van("Van " + index).breaks(List.of(lunch)).costs(new RouteCosts(500, 60, 0, null, 60)));
        }
        assertThat(firstPlan(line).score().ordersLeftOut()).isZero();
    }
}
