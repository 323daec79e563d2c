package dev.milkrun.solver.instance;

import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.solver.Line;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DoorsTest {
    @Test
    void ordersShareADoorOnlyAtOnePlaceAndWithTheSameHours() {
        Line line = new Line()
                .route(van("Van"))
                .parcels(0, 5, -5, 5, 5)
                .order(5, Order.named("Morning").windows(hard("08:00", "12:00")));
        Doors doors = line.rules().instance.doors;

        assertThat(IntStream.range(0, 6).map(doors::of)).containsExactly(0, 1, 2, 1, 1, 5);
        assertThat(doors.jobsPerDoor()).isEqualTo(1.5);
    }

    @Test
    void pairsShareNoDoor() {
        Line line = new Line().route(van("Van"));
        IntStream.range(0, 5).forEach(order -> line.order(5, Order.named("Order " + order)));
        Doors doors = line.pair(0, 1, null).pair(2, 3, null).rules().instance.doors;

        assertThat(doors.anyIsShared()).isFalse();
    }

    @Test
    void aLargeBlockCrowdsNoOtherOutOfTheNeighboursAndEachOfItsOrdersIsListed() {
        int[] spots = IntStream.range(0, 300).map(order -> 10 + order / 100).toArray();
        Instance instance = new Line().route(van("Van")).parcels(spots).rules().instance;

        assertThat(Arrays.stream(instance.neighbours.of(instance.jobs[0])).map(job -> spots[job]))
                .containsExactly(10, 10, 11, 11, 12, 12);
        assertThat(Arrays.stream(instance.jobs)
                        .flatMapToInt(job -> Arrays.stream(instance.neighbours.of(job)))
                        .distinct())
                .hasSize(300);
    }
}
