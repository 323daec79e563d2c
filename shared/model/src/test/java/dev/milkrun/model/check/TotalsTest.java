package dev.milkrun.model.check;

import static dev.milkrun.model.check.Street.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Break;
import dev.milkrun.model.Plan;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.TimeWindow;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TotalsTest {
    private final Street street = new Street().order("A", order -> order.serviceTime(minutes(20)));

    @Test
    void aRouteMayMeetEachLimitButNotPassIt() {
        assertThat(street.van(van -> van.limits(new RouteLimits(2, minutes(65), minutes(40), 40_000.0)))
                        .faults("08:00 A+5 B"))
                .isEmpty();
        assertThat(street.van(van -> van.limits(new RouteLimits(1, minutes(60), minutes(38), 39_000.0)))
                        .faults("08:00 A+5 B"))
                .containsExactly(
                        "Route \"Van\" exceeds MaxOrderCount by 1 order.",
                        "Route \"Van\" exceeds MaxTotalTime by 5 minutes.",
                        "Route \"Van\" exceeds MaxTotalTravelTime by 2 minutes.",
                        "Route \"Van\" exceeds MaxTotalDistance by 1 km.");
    }

    @Test
    void anUnpaidBreakTakesTimeButEarnsNeitherWagesNorOvertime() {
        street.van(van -> van.costs(new RouteCosts(100, 30, 2, minutes(50), 120)))
                .breaks(new Break(minutes(30), TimeWindow.ALWAYS, null, null, false, null));
        Plan plan = street.plan("08:00 A+5 ~5 B");

        RouteTotals totals = totalsOf(plan);

        assertThat(totals.totalTime()).isEqualTo(minutes(95));
        assertThat(totals.regularTimeCost()).isCloseTo(25, within(1e-9));
        assertThat(totals.overtimeCost()).isCloseTo(30, within(1e-9));
        assertThat(plan.cost(street.problem())).isCloseTo(100 + 25 + 30 + 80, within(1e-9));
    }

    @Test
    void publishedTotalsAreThoseOfTheStops() {
        Plan plan = street.plan("08:00 A");
        PlanChecker checker = PlanChecker.of(street.problem());

        assertThat(checker.check(plan, Map.of(0, totalsOf(plan)))).isEmpty();
        assertThat(Street.texts(checker.check(plan, Map.of(0, totalsOf(street.plan("08:00 A B"))))))
                .hasSize(6)
                .contains(
                        "Route \"Van\" gives its TotalCost as 60.00, but its stops add up to 40.00.",
                        "Route \"Van\" gives its TotalDistance as 40 km, but its stops add up to 20 km.");
    }

    @Test
    void anUnusedRouteCostsNothing() {
        Plan plan = street.plan("08:00 A");

        assertThat(Street.texts(PlanChecker.of(street.problem()).check(plan, Map.of(1, totalsOf(plan)))))
                .containsExactly("Route \"Lorry\" is unused, yet has a TotalCost of 40.00.");
    }

    private RouteTotals totalsOf(Plan plan) {
        return RouteTotals.of(street.problem(), plan.itineraries().get(0));
    }
}
