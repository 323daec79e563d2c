package dev.milkrun.model.check;

import static dev.milkrun.model.check.Street.at;
import static dev.milkrun.model.check.Street.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeRulesTest {
    private final Street street = new Street();

    @Test
    void aRouteStartsWithinItsStartTimes() {
        street.van(van -> van.latestStart(at("09:00")));

        assertThat(street.faults("09:00 A")).isEmpty();
        assertThat(street.faults("07:59 A"))
                .containsExactly("Route \"Van\" starts 1 minute before its EarliestStartTime.");
        assertThat(street.faults("09:01:30.5 A"))
                .containsExactly("Route \"Van\" starts 1 minute 30.5 seconds after its LatestStartTime.");
    }

    @Test
    void aRouteWaitsForItsGoodsAndIsBackInTimeForThem() {
        street.van(van -> van.latestStart(at("09:00")))
                .order("A", order -> order.inbound(at("08:30")).outbound(at("08:50")));

        assertThat(street.faults("08:30 A")).isEmpty();
        assertThat(street.faults("08:25 A"))
                .containsExactly("Route \"Van\" starts 5 minutes before the InboundArriveTime of order \"A\".");
        assertThat(street.faults("08:35 A"))
                .containsExactly("Route \"Van\" ends 5 minutes after the OutboundDepartTime of order \"A\".");
    }

    @Test
    void noRouteRunsPastTheHorizon() {
        assertThat(street.faults("08:00 A+30220")).isEmpty();
        assertThat(street.faults("08:00 A+30221"))
                .containsExactly("Route \"Van\" ends 1 minute beyond the 21 days that a plan may span.");
    }

    @Test
    void serviceBeginsWithinAHardWindowButMayOutlastIt() {
        street.order(
                "A",
                order -> order.serviceTime(minutes(60)).windows(List.of(TimeWindow.hard(at("08:30"), at("08:40")))));

        assertThat(street.faults("08:00 A+30")).isEmpty();
        assertThat(street.faults("08:00 A"))
                .containsExactly("Route \"Van\" is 20 minutes early for the window of order \"A\".");
        assertThat(street.faults("08:00 A+44!14"))
                .containsExactly("Route \"Van\" is 14 minutes late for the window of order \"A\".");
    }

    @Test
    void latenessIsCappedAndOwnedUpTo() {
        street.order("A", order -> order.windows(List.of(new TimeWindow(null, at("08:05"), minutes(10)))));

        assertThat(street.faults("08:00 A+5!10")).isEmpty();
        assertThat(street.faults("08:00 A"))
                .containsExactly(
                        "Route \"Van\" gives order \"A\" a ViolationTime of 0 seconds, which should be 5 minutes.");
        assertThat(street.faults("08:00 A+6!11"))
                .containsExactly(
                        "Route \"Van\" is 11 minutes late for the window of order \"A\", and MaxViolationTime is 10 minutes.");
    }

    @Test
    void anyWindowWillDoButNotTheGapBetweenThem() {
        street.order(
                "A",
                order -> order.windows(
                        List.of(TimeWindow.hard(at("07:00"), at("08:00")), TimeWindow.hard(at("09:00"), null))));

        assertThat(street.faults("08:00 A+50")).isEmpty();
        assertThat(street.faults("08:00 A")).hasSize(1);
    }

    @Test
    void depotHoursAreHardWhateverTheirCapSays() {
        street.yardHours(new TimeWindow(at("08:00"), at("08:20"), null));

        assertThat(street.faults("08:00 A")).isEmpty();
        assertThat(street.faults("08:00 B"))
                .containsExactly("Route \"Van\" is 20 minutes late for the window of depot \"Yard\".");
    }

    @Test
    void everyStopTakesItsServiceTime() {
        Plan plan = street.van(van -> van.renewals(List.of(new Renewal(Street.QUAY, minutes(7), List.of()))))
                .plan("08:00 A Quay B");
        street.van(van -> van.end(new Terminal(Street.YARD, minutes(3))))
                .order("A", order -> order.serviceTime(minutes(5)));

        assertThat(street.faults(plan))
                .containsExactly(
                        "Route \"Van\" spends 0 seconds at order \"A\", whose ServiceTime is 5 minutes.",
                        "Route \"Van\" spends 0 seconds at depot \"Quay\", whose ServiceTime is 7 minutes.",
                        "Route \"Van\" spends 0 seconds at depot \"Yard\", whose ServiceTime is 3 minutes.");
    }

    @Test
    void anArrivalFollowsFromTheLastDeparture() {
        List<Stop> stops =
                new ArrayList<>(street.plan("08:00 A B C").itineraries().get(0).stops());
        stops.set(1, street.plan("08:00 A+5 B C").itineraries().get(0).stops().get(1));

        assertThat(street.faults(new Plan(true, List.of(new Itinerary(0, stops)), List.of(), List.of())))
                .containsExactly("Route \"Van\" reaches order \"B\" after 5 minutes, but the drive takes 10 minutes.");
    }

    @Test
    void roundingIsForgivenOnlyWhenAsked() {
        Plan plan = street.plan("08:00:00.02 A");

        assertThat(PlanChecker.of(street.problem()).check(plan)).hasSize(1);
        assertThat(PlanChecker.of(street.problem()).forgivingRounding().check(plan))
                .isEmpty();
        assertThat(PlanChecker.of(street.problem()).forgivingRounding().check(street.plan("08:00:01 A")))
                .hasSize(1);
    }
}
