package dev.milkrun.model.check;

import static dev.milkrun.model.check.Street.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Break;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class AssignmentRulesTest {
    private final Street street = new Street();

    @Test
    void everySpecialtyIsNeeded() {
        street.van(van -> van.specialties(Set.of("cold")))
                .order("A", order -> order.specialties(Set.of("cold")))
                .order("B", order -> order.specialties(Set.of("cold", "crane")));

        assertThat(street.faults("08:00 A B"))
                .containsExactly("Route \"Van\" serves order \"B\" without the specialty \"crane\".");
    }

    @Test
    void onlyAHardZoneForbidsAndItsBoundaryIsInside() {
        double edge = street.problem().orders().get(0).site().point().longitude();
        Geometry area = new GeometryFactory().toGeometry(new Envelope(0, edge, -1, 1));

        assertThat(street.van(van -> van.zone(new RouteZone(area, false))).faults("08:00 A B"))
                .isEmpty();
        assertThat(street.van(van -> van.zone(new RouteZone(area, true))).faults("08:00 A B"))
                .containsExactly("Route \"Van\" serves order \"B\", 10 km outside its hard zone.");
    }

    @Test
    void aPinnedOrderStaysOnItsRouteButAStartingPointMayMove() {
        assign("A", AssignmentRule.PRESERVE_ROUTE, 9);
        assign("B", AssignmentRule.PRESERVE_ROUTE, 2);
        assign("C", AssignmentRule.OVERRIDE, 3);

        assertThat(street.faults("08:00 A B", "08:00 C")).isEmpty();
        assertThat(street.faults("08:00 A", "08:00 B"))
                .containsExactly("Route \"Lorry\" serves order \"B\", which is pinned to route \"Van\".");
    }

    @Test
    void aPreservedSequenceAllowsOthersInBetween() {
        assign("A", AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, 7);
        assign("B", AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, 3);

        assertThat(street.faults("08:00 B C A")).isEmpty();
        assertThat(street.faults("08:00 A B"))
                .containsExactly("Route \"Van\" serves order \"A\" (Sequence 7) before order \"B\" (Sequence 3).");
    }

    @Test
    void aPreassignedBreakIsBoundOnlyByPreservedSequences() {
        street.breaks(new Break(minutes(5), TimeWindow.ALWAYS, minutes(500), null, true, 3));
        assign("A", AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, 2);
        assign("B", AssignmentRule.PRESERVE_ROUTE, 4);

        assertThat(street.faults("08:00 A B ~5")).isEmpty();
        assertThat(street.faults("08:00 A B")).isEmpty();
        assertThat(street.faults("08:00 ~5 A B"))
                .containsExactly("Route \"Van\" takes break 1 away from its Sequence of 3.");
    }

    @Test
    void eachPreassignedRenewalIsMadeInItsOwnStretch() {
        street.van(van -> van.renewals(List.of(new Renewal(Street.QUAY, Duration.ZERO, List.of(3, 5)))));
        assertThat(street.faults("08:00 A B")).isEmpty();

        assign("A", AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, 2);
        assign("B", AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE, 6);
        assertThat(street.faults("08:00 A Quay C Quay B Quay")).isEmpty();
        assertThat(street.faults("08:00 A Quay B Quay C"))
                .containsExactly("Route \"Van\" does not renew at depot \"Quay\" at Sequence 5.");
    }

    @Test
    void anchorsAreTheFirstAndLastOrders() {
        street.order("A", order -> order.rule(AssignmentRule.ANCHOR_FIRST))
                .order("C", order -> order.rule(AssignmentRule.ANCHOR_LAST));

        assertThat(street.faults("08:00 A B C")).isEmpty();
        assertThat(street.faults("08:00 B C A"))
                .containsExactly(
                        "Route \"Van\" serves 1 order after order \"C\", which is anchored last.",
                        "Route \"Van\" serves 2 orders before order \"A\", which is anchored first.");
    }

    @Test
    void aPairIsServedWholeInOrderAndByOneRoute() {
        street.pair("A", "B", null);

        assertThat(street.faults("08:00 A C B")).isEmpty();
        assertThat(street.faults("08:00 C")).isEmpty();
        assertThat(street.faults("08:00 B"))
                .containsExactly("Route \"Van\" serves order \"B\" without order \"A\", the other of its pair.");
        assertThat(street.faults("08:00 A", "08:00 B"))
                .containsExactly("Route \"Van\" serves order \"A\" without order \"B\", the other of its pair.");
        assertThat(street.faults("08:00 B A"))
                .containsExactly("Route \"Van\" serves order \"B\" before order \"A\", the first of its pair.");
    }

    @Test
    void transitRunsFromLeavingTheFirstToReachingTheSecond() {
        street.pair("A", "B", minutes(10)).order("A", order -> order.serviceTime(minutes(30)));

        assertThat(street.faults("08:00 A+20 B+20")).isEmpty();
        assertThat(street.faults("08:00 A C B"))
                .containsExactly("Route \"Van\" exceeds MaxTransitTime from order \"A\" to order \"B\" by 20 minutes.");
    }

    private void assign(String name, AssignmentRule rule, int sequence) {
        street.order(name, order -> order.rule(rule).preassignment(new Preassignment(0, sequence)));
    }
}
