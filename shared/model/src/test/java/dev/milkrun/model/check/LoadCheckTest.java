package dev.milkrun.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Quantities;
import dev.milkrun.model.Renewal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadCheckTest {
    private static final Quantities TEN = Quantities.of(10);

    private final Street street = new Street()
            .van(van -> van.capacity(TEN).renewals(List.of(new Renewal(Street.YARD, Duration.ZERO, List.of()))));

    @Test
    void decimalsAddUpExactly() {
        street.van(van -> van.capacity(Quantities.of(0.3)))
                .order("A", order -> order.delivery(Quantities.of(0.1)))
                .order("B", order -> order.delivery(Quantities.of(0.2)));

        assertThat(street.faults("08:00 A B")).isEmpty();
    }

    @Test
    void aMissingDimensionHoldsNothing() {
        assertThat(street.order("A", order -> order.delivery(Quantities.of(1, 1)))
                        .faults("08:00 A"))
                .containsExactly(
                        "Route \"Van\" leaves depot \"Yard\" carrying \"1 1\", over its Capacities of \"10\".");
    }

    @Test
    void aDeliveryMakesRoomForAPickup() {
        street.order("A", order -> order.pickup(TEN))
                .order("B", order -> order.delivery(TEN))
                .order("C", order -> order.delivery(TEN).pickup(TEN));

        assertThat(street.faults("08:00 B A")).isEmpty();
        assertThat(street.faults("08:00 C")).isEmpty();
        assertThat(street.faults("08:00 A B"))
                .singleElement()
                .asString()
                .contains("leaves order \"A\" carrying \"20\"");
    }

    @Test
    void aRenewalUnloadsPickupsAndLoadsDeliveries() {
        street.order("A", order -> order.pickup(TEN))
                .order("B", order -> order.delivery(TEN))
                .order("C", order -> order.delivery(TEN));

        assertThat(street.faults("08:00 A Yard B Yard C")).isEmpty();
        assertThat(street.faults("08:00 A Yard B C")).hasSize(1);
    }

    @Test
    void aPairsCargoStaysAboardThroughARenewal() {
        street.order("A", order -> order.pickup(TEN))
                .order("B", order -> order.delivery(TEN))
                .pair("A", "B", null)
                .order("C", order -> order.delivery(TEN));

        assertThat(street.faults("08:00 C A Yard B")).isEmpty();
        assertThat(street.faults("08:00 A B Yard C")).isEmpty();
        assertThat(street.faults("08:00 A Yard C B")).hasSize(1);
    }
}
