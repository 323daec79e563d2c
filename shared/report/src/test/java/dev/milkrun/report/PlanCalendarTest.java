package dev.milkrun.report;

import static dev.milkrun.report.SamplePlan.LONDON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.TimeWindow;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCalendarTest {
    private static final Instant EIGHT = Instant.parse("2027-07-15T07:00:00Z");
    private static final Instant NEXT_MORNING = Instant.parse("2027-07-16T08:30:00Z");

    private final PlanCalendar calendar = new PlanCalendar(EIGHT.atZone(LONDON), EIGHT);

    @Test
    void clockIsThatOfThePlaceAndNamesAnyOtherDay() {
        assertThat(calendar.day()).isEqualTo("Thursday 15 July 2027");
        assertThat(calendar.clock(EIGHT, LONDON)).isEqualTo("08:00");
        assertThat(calendar.clock(EIGHT, ZoneId.of("Europe/Paris"))).isEqualTo("09:00");
        assertThat(calendar.clock(NEXT_MORNING, LONDON)).isEqualTo("16 Jul 09:30");
    }

    @Test
    void windowsMayBeOpenAtEitherEnd() {
        var windows = List.of(
                TimeWindow.hard(null, EIGHT),
                TimeWindow.hard(NEXT_MORNING, NEXT_MORNING.plusSeconds(600)),
                TimeWindow.hard(NEXT_MORNING.plusSeconds(1_800), null));

        assertThat(calendar.windows(windows, LONDON)).isEqualTo("until 08:00, 16 Jul 09:30–09:40, from 16 Jul 10:00");
        assertThat(calendar.windows(List.of(TimeWindow.ALWAYS), LONDON)).isEmpty();
    }

    @Test
    void timelineHasAnHourTwiceWhenTheClocksGoBack() {
        var night = new PlanCalendar(
                Instant.parse("2027-10-30T23:20:00Z").atZone(LONDON), Instant.parse("2027-10-31T01:40:00Z"));

        assertThat(night.hours())
                .extracting(PlanCalendar.Hour::clock)
                .containsExactly("00:00", "01:00", "01:00", "02:00");
    }
}
