package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Congestion;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Strategies;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CargoAndTrafficTest {
    private static final Duration DAY = Duration.ofDays(1);

    @Test
    void goodsMatchInAnyCaseAndKeepTheirSpelling() {
        Problem problem = new Day()
                .orders("Goods: ' Bleach '", "Goods: 'food'")
                .table("goods_conflicts", "FirstGoods: 'FOOD', SecondGoods: 'bleach'")
                .problem();

        assertThat(problem.goodsConflicts()).containsExactly(new GoodsConflict("food", "bleach"));
        assertThat(problem.spelling(problem.orders().get(0).goods())).isEqualTo("Bleach");
    }

    @Test
    void aConflictNeedsTwoKindsAndASlipIsPointedOut() {
        assertThat(new Day().table("goods_conflicts", "FirstGoods: 'food'").faults())
                .anyMatch(fault -> fault.contains("goods_conflicts") && fault.contains("SecondGoods"));
        assertThat(new Day()
                        .orders("Goods: 'bleach'", "Goods: 'food'")
                        .table("goods_conflicts", "FirstGoods: 'food', SecondGoods: 'blaech'")
                        .warnings())
                .singleElement()
                .asString()
                .contains("SecondGoods", "bleach");
    }

    @Test
    void aReleaseTimeWithNothingToLoadIsSaidToHaveNoEffect() {
        Day day = new Day()
                .orders("ReleaseTime: '10:00', DeliveryQuantities: '1'", "ReleaseTime: '10:00', PickupQuantities: '1'")
                .route("Capacities: '5', EndEmpty: false");

        assertThat(day.order().release()).isEqualTo(at("10:00"));
        assertThat(day.warnings()).singleElement().asString().contains("Farm", "ReleaseTime", "no effect");
        assertThat(new Day().route("EndEmpty: true").van().endsEmpty()).isTrue();
    }

    @Test
    void clockTimesOfTrafficRepeatEachDayAndMayPassMidnight() {
        Congestion congestion = new Day()
                .table(
                        "traffic",
                        "TimeWindowStart: '08:00', TimeWindowEnd: '09:30', ScaledTimeFactor: 1.5",
                        "TimeWindowStart: '22:00', TimeWindowEnd: '05:00', ScaledTimeFactor: 0.8")
                .problem()
                .congestion();

        assertThat(congestion.periods())
                .contains(
                        new Congestion.Period(0, at("08:00"), at("09:30"), 1.5),
                        new Congestion.Period(
                                0, at("08:00").plus(DAY), at("09:30").plus(DAY), 1.5),
                        new Congestion.Period(0, at("22:00").minus(DAY), at("05:00"), 0.8));
    }

    @Test
    void periodsThatOverlapOrStopTheClockAreRefusedByRow() {
        assertThat(new Day()
                        .table(
                                "traffic",
                                "TimeWindowStart: '08:00', TimeWindowEnd: '10:00', ScaledTimeFactor: 2",
                                "TimeWindowStart: '09:00', TimeWindowEnd: '11:00', ScaledTimeFactor: 2",
                                "TimeWindowStart: '12:00', TimeWindowEnd: '13:00', ScaledTimeFactor: 0")
                        .faults())
                .anyMatch(fault -> fault.contains("row 2") && fault.contains("overlap"))
                .anyMatch(fault -> fault.contains("row 3") && fault.contains("ScaledTimeFactor"));
    }

    @Test
    void aNightShiftsWindowsAndBreaksFallOnTheNextDay() {
        Day day = new Day()
                .orders("TimeWindowStart1: '01:00', TimeWindowEnd1: '02:00'")
                .route("EarliestStartTime: '22:00', LatestStartTime: '22:00'")
                .breaks("TimeWindowStart: '02:00', TimeWindowEnd: '03:00'");

        assertThat(day.order().windows())
                .containsExactly(
                        new TimeWindow(at("01:00").plus(DAY), at("02:00").plus(DAY), null));
        assertThat(day.van().breaks()).noneMatch(pause -> pause.isOverBefore(day.van()));
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void anyOtherWindowThatIsOverBeforeTheShiftGetsAWarning() {
        assertThat(new Day()
                        .orders("TimeWindowEnd1: '07:00'")
                        .breaks("TimeWindowStart: '06:00', TimeWindowEnd: '07:00'")
                        .warnings())
                .anyMatch(warning -> warning.contains("Mill") && warning.contains("closes before"))
                .anyMatch(warning -> warning.contains("Van") && warning.contains("break"));
    }

    @Test
    void strategiesAreChosenInOverrides() {
        assertThat(new Day()
                        .with("overrides", "{strategies: 'jsprit'}")
                        .valid()
                        .search()
                        .strategies())
                .isEqualTo(Strategies.JSPRIT);
        assertThat(new Day().with("overrides", "{strategies: 'best'}").refusal())
                .contains("strategies", "milkrun");
    }
}
