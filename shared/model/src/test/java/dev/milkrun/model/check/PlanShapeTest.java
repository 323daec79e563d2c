package dev.milkrun.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.StopStatus;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlanShapeTest {
    private final Street street = new Street();

    @Test
    void twoRoutesMayShareTheOrders() {
        assertThat(street.faults("08:00 A B", "08:00 C")).isEmpty();
    }

    @Test
    void anOrderIsServedOnlyOnce() {
        assertThat(street.faults("08:00 A", "08:00 A")).containsExactly("The plan lists order \"A\" 2 times.");
    }

    @Test
    void anOrderMayNotVanish() {
        Plan plan = new Plan(true, street.plan("08:00 A B").itineraries(), List.of(), List.of());

        assertThat(street.faults(plan))
                .containsExactly("The plan neither serves order \"C\" nor lists it as unassigned.");
    }

    @Test
    void anExcludedOrderIsInNeitherList() {
        street.order("A", order -> order.rule(AssignmentRule.EXCLUDE));

        assertThat(street.faults("08:00 B")).isEmpty();
        assertThat(street.faults("08:00 A B"))
                .containsExactly("The plan lists order \"A\", which its AssignmentRule excludes.");
    }

    @Test
    void anOrderThatIsLeftOutNeedsABadLocationOrAConstraintAndASentence() {
        assertThat(leavingOutC(StopStatus.NOT_LOCATED, Set.of(), "Off the map."))
                .isEmpty();
        assertThat(leavingOutC(StopStatus.NOT_REACHED, Set.of(), "No room."))
                .containsExactly("The plan leaves out order \"C\" without a reason.");
        assertThat(leavingOutC(StopStatus.NOT_REACHED, Set.of(Constraint.CAPACITY), " "))
                .hasSize(1);
    }

    @Test
    void aPinnedOrderIsLeftOutOnlyIfItCannotBeDrivenTo() {
        street.order("C", order -> order.rule(AssignmentRule.PRESERVE_ROUTE).preassignment(new Preassignment(0, 1)));

        assertThat(leavingOutC(StopStatus.NOT_REACHED, Set.of(Constraint.UNREACHABLE), "Cut off."))
                .isEmpty();
        assertThat(street.faults("08:00 A B"))
                .containsExactly("Route \"Van\" does not serve order \"C\", which is pinned to it.");
    }

    @Test
    void anExcludedRouteHasNoStops() {
        assertThat(street.van(van -> van.included(false)).faults("08:00 A"))
                .containsExactly("Route \"Van\" is excluded by its AssignmentRule, yet has stops.");
    }

    @Test
    void aRouteWithoutOrdersHasNoStops() {
        assertThat(street.faults("08:00")).containsExactly("Route \"Van\" has stops, but no order between two depots.");
    }

    @Test
    void aRouteRunsBetweenItsOwnDepots() {
        Plan plan = street.plan("08:00 A");

        assertThat(street.van(van -> van.start(Terminal.at(Street.QUAY)).end(Terminal.VIRTUAL))
                        .faults(plan))
                .containsExactly(
                        "Route \"Van\" does not begin at its StartDepotName.",
                        "Route \"Van\" does not finish at its EndDepotName.");
    }

    @Test
    void aDepotOnTheWayNeedsARenewal() {
        assertThat(street.faults("08:00 A Quay B"))
                .containsExactly("Route \"Van\" calls at depot \"Quay\", where it has no renewal.");
    }

    @Test
    void aStopThatIsNotInTheRequestIsAFaultAndNoCrash() {
        Plan plan = street.breaks(new Break(Duration.ZERO, TimeWindow.ALWAYS, null, null, true, null))
                .plan("08:00 A ~0");

        assertThat(street.breaks().faults(plan)).singleElement().asString().contains("none of the request's");
        assertThat(street.faults(new Plan(true, List.of(new Itinerary(9, List.of())), List.of(), List.of())))
                .hasSize(1);
    }

    @Test
    void aFailedSolveHasNoStops() {
        assertThat(street.faults(new Plan(false, List.of(), List.of(), List.of())))
                .isEmpty();
        assertThat(street.faults(new Plan(false, street.plan("08:00 A").itineraries(), List.of(), List.of())))
                .containsExactly("The solve failed, yet the plan has stops.");
    }

    private List<String> leavingOutC(StopStatus status, Set<Constraint> violated, String reason) {
        Plan.Unassigned left = new Plan.Unassigned(street.problem().placeOfOrder(2), status, violated, reason);
        return street.faults(new Plan(true, street.plan("08:00 A B").itineraries(), List.of(left), List.of()));
    }
}
