package dev.milkrun.solver;

import static dev.milkrun.solver.Line.at;
import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.model.Break;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Schedules where a kilometre takes longer at some hours. */
class TrafficTest {
    private static Route.Builder oneWay() {
        return van("Van").end(Terminal.VIRTUAL);
    }

    @Test
    void aLegChangesPaceAsTheRushEndsAndItsDelayIsNotScaled() {
        Line line = new Line()
                .order(40, Order.named("Mill"))
                .route(oneWay().arriveDepartDelay(minutes(5)))
                .rush("08:00", "08:30", 2);

        assertThat(line.onlyItinerary().end()).isEqualTo(at("09:00"));
    }

    @Test
    void theStartWaitsForTheRushToEndAndNoLonger() {
        Line line = new Line()
                .order(30, Order.named("Mill"))
                .route(van("Van").latestStart(at("10:00")))
                .rush("08:00", "09:00", 3);

        assertThat(line.onlyItinerary().start()).isEqualTo(at("09:00"));
    }

    @Test
    void theStartPutsALongCallInTheRush() {
        Line line = new Line()
                .order(10, Order.named("Mill").serviceTime(minutes(60)))
                .route(van("Van").latestStart(at("09:20")))
                .rush("07:00", "08:17", 2)
                .rush("08:40", "09:40", 4);

        assertThat(line.onlyItinerary().start()).isEqualTo(at("08:30"));
    }

    @Test
    void aBreakSitsOutTheRush() {
        Break lunch = new Break(minutes(30), TimeWindow.hard(at("08:00"), at("09:00")), null, null, true, null);
        Line line = new Line()
                .order(60, Order.named("Mill"))
                .route(oneWay().breaks(List.of(lunch)))
                .rush("08:20", "08:50", 4);

        assertThat(line.onlyItinerary().stopsOf(Stop.Kind.BREAK).get(0).serviceStart())
                .isEqualTo(at("08:20"));
    }

    @Test
    void aDrivingBreakCountsTheRealDriving() {
        Break rest = new Break(minutes(15), TimeWindow.ALWAYS, minutes(60), null, true, null);
        Line line = new Line()
                .order(50, Order.named("Mill"))
                .route(oneWay().breaks(List.of(rest)))
                .rush("08:00", "11:00", 2);

        Stop taken = line.onlyItinerary().stopsOf(Stop.Kind.BREAK).get(0);

        assertThat(taken.serviceStart()).isEqualTo(at("09:00"));
        assertThat(taken.meters()).isEqualTo(30_000);
    }

    @Test
    void aPickupWaitsForTheRoadsToClear() {
        Line line = new Line()
                .order(10, Order.named("Home"))
                .order(30, Order.named("Clinic"))
                .pair(0, 1, minutes(25))
                .route(oneWay())
                .rush("08:00", "09:00", 2);

        assertThat(line.onlyItinerary().stops().get(1).serviceStart())
                .isCloseTo(at("08:50"), within(5, ChronoUnit.MILLIS));
    }

    @Test
    void aReasonCountsTheRushToo() {
        Line line = new Line()
                .parcels(1)
                .order(30, Order.named("Mill").windows(hard("08:00", "08:45")))
                .order(-20, Order.named("Farm"))
                .route(van("Van").capacity(Quantities.of(1)).limits(new RouteLimits(30, null, minutes(75), null)))
                .rush("08:00", "12:00", 2);

        assertThat(line.solve().plan().unassigned())
                .extracting(Plan.Unassigned::reason)
                .containsExactly(
                        "Even with no other order, Van would reach Mill 15 minutes after its window closes.",
                        "Even with no other order, Van would drive 5 minutes longer than its MaxTotalTravelTime.");
    }

    @Test
    void aRouteThatIsNotInTrafficTakesTheFixedTimes() {
        Line line = new Line()
                .order(40, Order.named("Mill"))
                .route(oneWay().inTraffic(false))
                .rush("08:00", "10:00", 2);

        assertThat(line.onlyItinerary().end()).isEqualTo(at("08:40"));
    }
}
