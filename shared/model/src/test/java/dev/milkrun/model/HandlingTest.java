package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandlingTest {
    private static final Stop DEPOT = stop(Stop.Kind.DEPOT, 0);

    private static final Problem PROBLEM = new Problem(
            List.of(new Depot("Yard", "", Site.UNKNOWN, List.of())),
            List.of(order(4, 1), order(0, 2), order(2, 0), order(5, 3)),
            List.of(Route.named("Van").build()),
            List.of(new OrderPair(1, 2, null)),
            List.of(),
            Penalties.DEFAULT,
            Locating.DEFAULT,
            Units.DEFAULT);

    @Test
    void renewalSwapsPickupsForTheNextDeliveriesWhileAPairStaysAboard() {
        var stops = List.of(DEPOT, call(0), call(1), DEPOT, stop(Stop.Kind.BREAK, 0), call(2), call(3), DEPOT);

        var handlings = Handling.along(PROBLEM, new Itinerary(0, stops));

        assertThat(handlings)
                .extracting(handling -> handling.aboard().get(0).intValue())
                .containsExactly(4, 1, 3, 7, 7, 5, 3, 0);
        assertThat(handlings.get(3).loaded()).isEqualTo(Quantities.of(5));
        assertThat(handlings.get(3).unloaded()).isEqualTo(Quantities.of(1));
    }

    @Test
    void fullnessIsThatOfTheFullestDimension() {
        var handling = new Handling(Quantities.NONE, Quantities.NONE, Quantities.of(10, 3, 0));

        assertThat(handling.fullness(Quantities.of(100, 4, 0))).isEqualTo(0.75);
    }

    private static Order order(double delivery, double pickup) {
        return Order.named("")
                .delivery(Quantities.of(delivery))
                .pickup(Quantities.of(pickup))
                .build();
    }

    private static Stop call(int order) {
        return stop(Stop.Kind.ORDER, order);
    }

    private static Stop stop(Stop.Kind kind, int index) {
        return new Stop(kind, index, 0, Duration.ZERO, 0, Instant.EPOCH, Duration.ZERO, Instant.EPOCH, Duration.ZERO);
    }
}
