package dev.milkrun.solver;

import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Message;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    private static Plan.Unassigned leftOut(int kilometer, Order.Builder order, Route.Builder route) {
        List<Plan.Unassigned> rows = new Line()
                .order(1, Order.named("Kiosk"))
                .order(kilometer, order)
                .route(route)
                .solve()
                .plan()
                .unassigned();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    @Test
    void aMissedWindowSaysByHowMuch() {
        Plan.Unassigned row = leftOut(44, Order.named("Mill").windows(hard("08:00", "08:30")), van("Van 2"));
        assertThat(row.violated()).containsExactly(Constraint.TIME_WINDOW);
        assertThat(row.reason())
                .isEqualTo("Even with no other order, Van 2 would reach Mill 14 minutes after its window closes.");
    }

    @Test
    void anOverloadNamesItsDimension() {
        Plan.Unassigned row = leftOut(
                5,
                Order.named("Mill").delivery(Quantities.of(1, 2.5)),
                van("Van").capacity(Quantities.of(9, 2)));
        assertThat(row.violated()).containsExactly(Constraint.CAPACITY);
        assertThat(row.reason())
                .isEqualTo(
                        "Even with no other order, Van would carry 2.5 in dimension 2, which is 0.5 more than its capacity of 2.");
    }

    @Test
    void everyLimitInTheWayIsNamed() {
        Plan.Unassigned row =
                leftOut(40, Order.named("Mill"), van("Van").limits(new RouteLimits(30, minutes(60), null, 75_000.0)));
        assertThat(row.violated()).containsExactlyInAnyOrder(Constraint.TOTAL_TIME, Constraint.DISTANCE);
        assertThat(row.reason())
                .contains("5 km further than its MaxTotalDistance", "20 minutes longer than its MaxTotalTime");
    }

    @Test
    void aMissingSpecialtyIsNamed() {
        Plan.Unassigned row = leftOut(
                5,
                Order.named("Mill").specialties(Set.of("cold", "crane")),
                van("Van").specialties(Set.of("cold")));
        assertThat(row.violated()).containsExactly(Constraint.SPECIALTY);
        assertThat(row.reason()).isEqualTo("Van lacks the specialty crane.");
    }

    @Test
    void theNearestMissIsTheRouteThatComesClosest() {
        Line line = new Line()
                .order(1, Order.named("Kiosk"))
                .order(40, Order.named("Mill"))
                .route(van("Short").limits(new RouteLimits(30, minutes(30), null, null)))
                .route(van("Long").limits(new RouteLimits(30, minutes(75), null, null)));
        assertThat(line.solve().plan().unassigned())
                .extracting(Plan.Unassigned::reason)
                .containsExactly(
                        "No route could serve it, even with no other order. Long would take 5 minutes longer than its MaxTotalTime.");
    }

    @Test
    void aPinnedPlanThatCannotHoldNamesTheOrderTheRouteTheRuleAndTheAmount() {
        Outcome outcome = new Line()
                .order(
                        60,
                        Order.named("Mill").rule(AssignmentRule.PRESERVE_ROUTE).preassignment(new Preassignment(0, 2)))
                .route(van("Van").limits(new RouteLimits(30, minutes(30), null, null)))
                .solve();
        assertThat(outcome.plan().succeeded()).isFalse();
        assertThat(outcome.messages())
                .extracting(Message::description)
                .containsExactly(
                        "WARNING 030090: Mill cannot stay on Van. Van would take 90 minutes longer than its MaxTotalTime.");
    }

    @Test
    void aRouteThatFailsEvenWhenEmptyIsNamedAndTheOthersArePlanned() {
        Outcome outcome = new Line()
                .order(5, Order.named("Mill"))
                .route(van("Good"))
                .route(van("Slow")
                        .start(new Terminal(0, minutes(45)))
                        .limits(new RouteLimits(30, minutes(30), null, null)))
                .solve();
        assertThat(outcome.plan().itineraries()).hasSize(1);
        assertThat(outcome.plan().unusableRoutes())
                .containsExactly(new Plan.UnusableRoute(1, Set.of(Constraint.TOTAL_TIME)));
    }

    @Test
    void theOtherHalfOfAnExcludedOrderIsLeftOut() {
        Line line = new Line()
                .order(1, Order.named("Kiosk"))
                .order(5, Order.named("Home"))
                .order(9, Order.named("Clinic").rule(AssignmentRule.EXCLUDE))
                .pair(1, 2, null)
                .route(van("Bus"));
        assertThat(line.solve().plan().unassigned())
                .extracting(Plan.Unassigned::reason)
                .containsExactly("It is paired with Clinic, which is excluded.");
    }

    @Test
    void anIdleVanThatLacksTheSpecialtyIsNamed() {
        Line line = new Line()
                .order(10, Order.named("Fish").specialties(Set.of("cold")))
                .order(20, Order.named("Milk").specialties(Set.of("cold")))
                .route(van("Fridge").specialties(Set.of("cold")).limits(new RouteLimits(1, null, null, null)))
                .route(van("Spare"));

        Plan.Unassigned row = line.solve().plan().unassigned().get(0);

        assertThat(row.violated()).containsExactlyInAnyOrder(Constraint.ORDER_COUNT, Constraint.SPECIALTY);
        assertThat(row.reason())
                .isEqualTo(
                        "Fridge would have 2 orders, and its MaxOrderCount is 1. Spare is idle, but lacks the specialty cold.");
    }

    @Test
    void anOrderThatRicherOnesCrowdOutIsToldSo() {
        Line line = new Line()
                .order(10, Order.named("Rich").revenue(50))
                .order(1, Order.named("Poor").revenue(5))
                .route(van("Van").limits(new RouteLimits(1, null, null, null)));

        assertThat(line.solve().plan().unassigned().get(0).reason())
                .endsWith("The room went to orders that together earn more Revenue.");
    }

    @Test
    void aWorkBreakThatCannotBeFittedHasItsOwnBit() {
        Break rest = new Break(minutes(30), TimeWindow.ALWAYS, null, minutes(20), true, null);

        Plan.Unassigned row = leftOut(
                30,
                Order.named("Mill").windows(hard("08:00", "08:40")),
                van("Van").breaks(List.of(rest)));

        assertThat(row.violated()).containsExactly(Constraint.WORK_BEFORE_BREAK);
    }
}
