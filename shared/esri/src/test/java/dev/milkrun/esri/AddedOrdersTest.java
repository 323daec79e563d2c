package dev.milkrun.esri;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Orders that a dispatcher adds to a list of stops, whose own columns are in other words and another notation. */
class AddedOrdersTest {
    private static Request adding(String row) {
        return Lone.csv(
                "Kunde;Lat;Lon;Gewicht;Telefon\nMühle;43,73;7,42;1,5;0621 1\n",
                "service_time",
                "7",
                "edits",
                "{'added_orders': [%s]}".formatted(row));
    }

    @Test
    void anAddedOrderIsReadInItsOwnWordsAndGetsWhatTheListsOrdersGet() {
        Request request = adding(
                "{'Name': 'Farm', 'Latitude': 43.74, 'Longitude': 7.43, 'DeliveryQuantities': '2.25', 'Telefon': '0621 2'}");

        Reading.Valid valid = Day.valid(request);

        Order added = valid.problem().orders().get(1);
        assertThat(added.delivery()).isEqualTo(Quantities.of(2.25));
        assertThat(added.serviceTime()).isEqualTo(Duration.ofMinutes(7));
        assertThat(valid.problem().routes().get(0).capacity()).isEqualTo(Quantities.of(3.75));
        assertThat(valid.output().carried().of(2).texts()).containsExactly("0621 2");
        assertThat(Lone.warnings(request)).isEmpty();
    }

    @Test
    void aFaultInAnAddedOrderNamesItsRowAndField() {
        assertThat(Day.faults(
                        adding("{'Name': 'Farm', 'Latitude': 43.74, 'Longitude': 7.43, 'DeliveryQuantities': 'lots'}")))
                .singleElement()
                .asString()
                .contains("The added orders, row 1 (\"Farm\"): DeliveryQuantities \"lots\"");
    }
}
