package dev.milkrun.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TravelModeTest {
    @Test
    void modesThatListTheSameRulesInAnotherOrderAreEqual() {
        TravelMode mode = TravelMode.DEFAULT;
        List<RoadRule> reversed = new ArrayList<>(mode.rules());
        Collections.reverse(reversed);

        assertThat(new TravelMode(mode.pace(), mode.impedance(), reversed, mode.uTurns(), mode.speedKmh()))
                .isEqualTo(mode);
    }

    @Test
    void aTruckKeepsToTruckRulesAndNotACars() {
        TravelMode truck = StockMode.TRUCKING.mode();

        assertThat(truck.rule(Restriction.TRUCK))
                .hasValueSatisfying(rule -> assertThat(rule.prohibits()).isTrue());
        assertThat(truck.rule(Restriction.AUTOMOBILE)).isEmpty();
    }

    @Test
    void onlyIncludedRoutesNeedAMatrix() {
        List<Route> routes = List.of(
                Route.named("Van 1").build(),
                Route.named("Van 2").build(),
                Route.named("Truck")
                        .travelMode(StockMode.TRUCKING.mode())
                        .included(false)
                        .build());
        Problem problem = new Problem(
                List.of(), List.of(), routes, List.of(), List.of(), Penalties.DEFAULT, Locating.DEFAULT, Units.DEFAULT);

        assertThat(problem.travelModes()).containsExactly(TravelMode.DEFAULT);
    }
}
