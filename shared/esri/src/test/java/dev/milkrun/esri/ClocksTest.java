package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClocksTest {
    private static Instant closes(Day day, String value) {
        return day.orders("TimeWindowEnd1: " + value).order().windows().get(0).closes();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2209109400000",
                "-2.2091094E12",
                "1800023400000",
                "52200000",
                "'1800023400000'",
                "'14:30'",
                "'14:30:00'",
                "'2:30 PM'",
                "'2:30p.m.'",
                "'2:30\u202fPM'",
                "'14.30'",
                "'14h30'",
                "'14:30 Uhr'",
                "'1430'",
                "'12/30/1899 14:30:00'",
                "'30/12/1899 14:30'",
                "'1899-12-31 14:30'",
                "'1900-01-01T14:30:00'",
                "'2027-01-15 14:30'",
                "'2027/01/15 14:30'",
                "'15.01.2027 14:30'",
                "'15/1/27 14:30'",
                "'1/15/2027, 2:30:00 PM'",
                "'15-Jan-27 14:30'",
                "'Friday, January 15, 2027 2:30 PM'",
                "'2027-01-15T13:30:00Z'",
                "'2027-01-15T19:00:00.000+05:30'",
                "'46402.6041666667'",
                "'0.604166667'",
                "{date: '2027-01-15 14:30'}"
            })
    void allTheseAreHalfPastTwo(String value) {
        assertThat(closes(new Day(), value)).isEqualTo(at("14:30"));
    }

    @ParameterizedTest
    @CsvSource({"12:00 AM,00:00", "12:30 PM,12:30", "9am,09:00", "9h,09:00"})
    void twelveHourClocksWrapAtTwelve(String value, String time) {
        assertThat(closes(new Day(), "'" + value + "'")).isEqualTo(at(time));
    }

    @Test
    void hoursPastMidnightFallOnTheNextDay() {
        assertThat(new Day()
                        .orders("TimeWindowStart1: '22:00', TimeWindowEnd1: '25:30'")
                        .order()
                        .windows()
                        .get(0)
                        .closes())
                .isEqualTo(at("01:30").plus(Duration.ofDays(1)));
        assertThat(closes(new Day(), "'24:00'")).isEqualTo(at("00:00").plus(Duration.ofDays(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"03/04/2027 10:00", "03/04", "8", "0.30", "13:00 PM", "1800023400"})
    void whatCouldMeanTwoThingsIsNotGuessed(String value) {
        assertThat(new Day().orders("TimeWindowEnd1: '" + value + "'").faults())
                .singleElement()
                .asString()
                .contains(value, "Write it");
    }

    @ParameterizedTest
    @CsvSource({"25/03/2027,2027-04-03T08:00:00Z", "03/25/2027,2027-03-04T09:00:00Z"})
    void anotherDateSettlesTheOrderOfDayAndMonth(String other, Instant meant) {
        assertThat(closes(new Day().depot("TimeWindowStart1: '" + other + "'"), "'03/04/2027 10:00'"))
                .isEqualTo(meant);
    }

    @Test
    void eachPlaceKeepsItsOwnClock() {
        Problem problem = new Day()
                .table("orders", "X: -8.6, Y: 41.1, TimeWindowEnd1: '12:00'")
                .breaks("TimeWindowEnd: '12:00'")
                .problem();

        assertThat(problem.orders().get(0).windows().get(0).closes()).isEqualTo(at("13:00"));
        assertThat(problem.routes().get(0).breaks().get(0).window().closes()).isEqualTo(at("12:00"));
    }

    @Test
    void inUtcModeTimesAreInstants() {
        assertThat(closes(new Day().with("time_zone_usage_for_time_fields", "UTC"), "1800023400000"))
                .isEqualTo("2027-01-15T14:30:00Z");
    }

    @Test
    void aSkippedHourDoesNotTurnAWindowInsideOut() {
        TimeWindow window = new Day()
                .with("default_date", "2027-03-28")
                .orders("TimeWindowStart1: '02:30', TimeWindowEnd1: '03:15'")
                .order()
                .windows()
                .get(0);

        assertThat(window.opens()).isEqualTo("2027-03-28T01:00:00Z");
        assertThat(window.closes()).isEqualTo("2027-03-28T01:15:00Z");
    }

    @Test
    void aRepeatedHourMeansItsFirst() {
        assertThat(closes(new Day().with("default_date", "2027-10-31"), "'02:30'"))
                .isEqualTo("2027-10-31T00:30:00Z");
    }

    @Test
    void withNoDefaultDateTheEarliestDateServes() {
        Route van = new Day()
                .with("default_date", "")
                .orders("TimeWindowEnd1: '2027-06-09 12:00'", "TimeWindowEnd1: '2027-06-08 12:00'")
                .van();

        assertThat(van.earliestStart()).isEqualTo("2027-06-08T06:00:00Z");
    }

    @Test
    void withNoDateAtAllItIsTodayAtTheFirstDepot() {
        assertThat(new Day().with("default_date", "").van().earliestStart()).isEqualTo(at("08:00"));
    }

    @Test
    void millisecondsCountedFromZeroStayOnTheirDays() {
        Order order = new Day()
                .orders("TimeWindowStart1: 3600000, TimeWindowEnd1: 90000000")
                .order();

        assertThat(Duration.between(
                        order.windows().get(0).opens(), order.windows().get(0).closes()))
                .isEqualTo(Duration.ofDays(1));
    }

    @Test
    void secondsTakenForMillisecondsAreNoticed() {
        assertThat(new Day().orders("TimeWindowEnd1: 1800023400").warnings())
                .first()
                .asString()
                .contains("milliseconds, not seconds");
    }
}
