package dev.milkrun.solver;

import static dev.milkrun.solver.Line.at;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Replanning;
import dev.milkrun.solver.oracle.Sample;
import dev.milkrun.solver.oracle.Trial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A van with room for two has left with parcels for kilometres 10 and 20. At 08:05 the second is cancelled. */
class SurplusTest {
    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void theParcelOfACancelledOrderStillTakesUpRoom(int pickup, boolean fits) {
        Line line = new Line()
                .route(van("Van").capacity(Quantities.of(2)))
                .parcels(10)
                .order(15, Order.named("Return").pickup(Quantities.of(pickup)));
        Itinerary earlier = new Line()
                .route(van("Van").capacity(Quantities.of(2)))
                .parcels(10)
                .onlyItinerary();
        List<Replanning.Surplus> surplus = List.of(new Replanning.Surplus("Van", Quantities.of(1), at("08:00")));
        Problem problem =
                line.problem().with(new Replanning(at("08:05"), List.of(earlier), Map.of(), 10, surplus, false));

        Plan plan =
                Trial.of(new Sample(0, Set.of(), problem, line.travel()), 50, 1).plan();

        assertThat(plan.succeeded()).isTrue();
        assertThat(plan.unassigned()).hasSize(fits ? 0 : 1);
    }
}
