package dev.milkrun.solver.insert;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Quantities;
import dev.milkrun.solver.Line;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionsTest {
    /** The van that passes the block has room for three of its five parcels, and the other for all. */
    @ParameterizedTest
    @CsvSource({"APART, 2, 1", "TOGETHER, 4, 1", "WHOLE, 1, 6"})
    void theOrdersAtADoorFollowTheFirstAsTheGroupingSays(Grouping grouping, int passing, int other) {
        WorkingSolution plan = new Line()
                .parcels(20, -3, 10, 10, 10, 10, 10)
                .route(van("Passing").capacity(Quantities.of(4)))
                .route(van("Other").capacity(Quantities.of(6)))
                .plan("0", "1");
        Inserter inserter = new Inserter(plan, new SplittableRandom(1));
        inserter.setGrouping(grouping);

        assertThat(inserter.insertAnywhere(plan.instance.jobs[2], PenaltyWeights.STRICT, 0))
                .isTrue();

        assertThat(List.of(plan.route(0).sequence.orders, plan.route(1).sequence.orders))
                .containsExactly(passing, other);
        assertThat(plan.unassigned.orders()).isEqualTo(7 - passing - other);
        assertThat(plan.editsAreFeasible()).isTrue();
    }
}
