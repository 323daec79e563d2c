package dev.milkrun.solver.instance;

import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.solver.Line;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void pairsAreNearByBothEndsAndAnOrderIsNearAPairByEither() {
        Line line = new Line().route(van("Van"));
        IntStream.of(10, 50, 10, -50, 14, 54, 51).forEach(spot -> line.order(spot, Order.named("At " + spot)));
        Instance instance =
                line.pair(0, 1, null).pair(2, 3, null).pair(4, 5, null).rules().instance;

        assertThat(instance.neighbours.of(instance.jobs[0])).containsExactly(3, 2, 1);
        assertThat(instance.neighbours.of(instance.jobs[3])).containsExactly(0, 2, 1);
    }
}
