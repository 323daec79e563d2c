package dev.milkrun.solver.rounds;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Quantities;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.route.RouteSet;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    @Test
    void theChildTakesTheCheaperHalfOfEachParent() {
        Line line = new Line()
                .parcels(1, 5, 9, -1, -5, -9)
                .route(van("East").capacity(Quantities.of(3)))
                .route(van("West").capacity(Quantities.of(3)));
        WorkingSolution plan = line.plan();
        Instance instance = plan.instance;
        BiFunction<String, String, RouteSet> parent = (east, west) -> RouteSet.empty(instance)
                .with(Map.of(
                        0,
                        Line.sequence(instance, 0, east).toArray(),
                        1,
                        Line.sequence(instance, 1, west).toArray()));

        plan.restore(new Crossover(plan.evaluator.rules)
                .combine(List.of(parent.apply("0 1 2", "4 3 5"), parent.apply("1 0 2", "3 4 5")), List.of(0, 1)));

        assertThat(Line.stopsOf(plan)).containsExactly("0 1 2", "3 4 5");
    }
}
