package dev.milkrun.model.check;

import static dev.milkrun.model.check.Street.at;
import static dev.milkrun.model.check.Street.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Break;
import dev.milkrun.model.TimeWindow;
import org.junit.jupiter.api.Test;

class BreakCheckTest {
    private final Street street = new Street();

    @Test
    void aWindowBreakIsTakenOnTheRoadOrInAWait() {
        street.breaks(byWindow("08:25", "08:30"));

        assertThat(street.faults("08:00 ~25 C")).isEmpty();
        assertThat(street.faults("08:00 ~10+15 A")).isEmpty();
        assertThat(street.faults("08:00 C ~5!5"))
                .containsExactly("Route \"Van\" is 5 minutes late for the window of break 1.");
    }

    @Test
    void aWindowBreakIsSkippedOnlyIfTheRouteEndsByItsStart() {
        street.breaks(byWindow("08:20", "12:00"));

        assertThat(street.faults("08:00 A")).isEmpty();
        assertThat(street.faults("08:00 B"))
                .containsExactly("Route \"Van\" skips break 1, yet ends 20 minutes after it falls due.");
    }

    @Test
    void aWindowWithNoStartFallsDueAtItsEnd() {
        street.breaks(new Break(minutes(15), TimeWindow.hard(null, at("08:40")), null, null, true, null));

        assertThat(street.faults("08:00 B")).isEmpty();
        assertThat(street.faults("08:00 C")).hasSize(1);
    }

    @Test
    void aWindowThatEndsByTheEarliestStartIsSkippedButALateStartDodgesNothing() {
        street.van(van -> van.latestStart(at("10:00")));

        assertThat(street.breaks(byWindow("07:00", "08:00")).faults("08:00 C")).isEmpty();
        assertThat(street.breaks(byWindow("08:00", "08:30")).faults("09:00 C")).hasSize(1);
    }

    @Test
    void aBreakWithNoWindowAndNoLimitIsAlwaysTaken() {
        street.breaks(new Break(minutes(15), TimeWindow.ALWAYS, null, null, true, null));

        assertThat(street.faults("08:00 A ~0")).isEmpty();
        assertThat(street.faults("08:00 A")).containsExactly("Route \"Van\" skips break 1.");
    }

    @Test
    void drivingCountsFromThePreviousBreak() {
        street.breaks(byDriving(25), byDriving(25), byDriving(25));

        assertThat(street.faults("08:00 ~25#0 C ~20#1")).isEmpty();
        assertThat(street.faults("08:00 ~25#0 C ~21#1"))
                .containsExactly("Route \"Van\" exceeds MaxTravelTimeBetweenBreaks by 1 minute before break 2.");
        assertThat(street.faults("08:00 ~25#0 C"))
                .contains("Route \"Van\" exceeds MaxTravelTimeBetweenBreaks by 10 minutes without break 2.");
    }

    @Test
    void theLastBreakAlsoCapsTheWayHome() {
        street.breaks(byDriving(30));

        assertThat(street.faults("08:00 C ~0")).isEmpty();
        assertThat(street.faults("08:00 ~25 C"))
                .containsExactly("Route \"Van\" exceeds MaxTravelTimeBetweenBreaks by 5 minutes after its last break.");
    }

    @Test
    void workCountsServiceAndEarlierBreaksButNotWaiting() {
        street.breaks(byWork(10), byWork(55)).order("A", order -> order.serviceTime(minutes(20)));

        assertThat(street.faults("08:00 ~10#0 A+100")).isEmpty();
        assertThat(street.faults("08:00 ~10#0 A+100 B ~0#1")).isEmpty();
        assertThat(street.faults("08:00 ~10#0 A B ~1#1"))
                .containsExactly("Route \"Van\" exceeds MaxCumulWorkTime by 1 minute before break 2.");
        assertThat(street.faults("08:00 ~10#0 A B"))
                .containsExactly("Route \"Van\" exceeds MaxCumulWorkTime by 20 minutes without break 2.");
    }

    @Test
    void breaksComeOnceEachAndInTheirOrder() {
        street.breaks(byDriving(500), byWork(500));

        assertThat(street.faults("08:00 ~5#0 ~0#1 A")).isEmpty();
        assertThat(street.faults("08:00 ~5#1 ~0#0 A"))
                .containsExactly("Route \"Van\" takes a break twice, or out of Precedence.");
        assertThat(street.faults("08:00 ~5#0 ~0#0 A")).hasSize(1);
    }

    private static Break byWindow(String opens, String closes) {
        return new Break(minutes(15), TimeWindow.hard(at(opens), at(closes)), null, null, true, null);
    }

    private static Break byDriving(int limit) {
        return new Break(minutes(15), TimeWindow.ALWAYS, minutes(limit), null, true, null);
    }

    private static Break byWork(int limit) {
        return new Break(minutes(15), TimeWindow.ALWAYS, null, minutes(limit), true, null);
    }
}
