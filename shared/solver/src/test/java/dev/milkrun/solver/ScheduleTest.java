package dev.milkrun.solver;

import static dev.milkrun.solver.Line.at;
import static dev.milkrun.solver.Line.hard;
import static dev.milkrun.solver.Line.minutes;
import static dev.milkrun.solver.Line.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Break;
import dev.milkrun.model.Importance;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static Break lunch(String opens, String closes) {
        return new Break(minutes(30), TimeWindow.hard(at(opens), at(closes)), null, null, true, null);
    }

    private static Break afterDriving(int minutes) {
        return new Break(minutes(15), TimeWindow.ALWAYS, minutes(minutes), null, true, null);
    }

    @Test
    void theStartIsTheEarliestThatWastesNoWaiting() {
        Line line = new Line()
                .order(10, Order.named("Mill").windows(hard("09:00", "09:30")))
                .route(van("Van").latestStart(at("10:00")));
        assertThat(line.onlyItinerary().start()).isEqualTo(at("08:50"));
    }

    @Test
    void aLaterStartIsNotBoughtWithLatenessUnlessLatenessIsCheap() {
        Line line = new Line()
                .order(10, Order.named("Mill").windows(List.of(new TimeWindow(null, at("08:20"), minutes(30)))))
                .order(20, Order.named("Farm").windows(hard("10:00", "10:00")))
                .route(van("Van").latestStart(at("10:00")));
        assertThat(line.onlyItinerary().start()).isEqualTo(at("08:10"));
        assertThat(line.penalties(new Penalties(0.01, 0, 0, 0, 0))
                        .onlyItinerary()
                        .start())
                .isEqualTo(at("08:40"));
    }

    @Test
    void aBreakOnTheRoadSplitsItsLeg() {
        Line line =
                new Line().order(100, Order.named("Mill")).route(van("Van").breaks(List.of(lunch("09:00", "09:10"))));
        Stop rest = line.onlyItinerary().stopsOf(Stop.Kind.BREAK).get(0);
        assertThat(rest.serviceStart()).isEqualTo(at("09:00"));
        assertThat(rest.meters()).isEqualTo(60_000);
    }

    @Test
    void aBreakUsesUpWaiting() {
        Line line = new Line()
                .order(10, Order.named("Mill").windows(hard("10:00", "10:00")))
                .route(van("Van").breaks(List.of(lunch("09:00", "09:10"))));
        assertThat(line.onlyItinerary().end()).isEqualTo(at("10:10"));
    }

    @Test
    void drivingBreaksComeAsLateAsTheyMayAndOnlyWhenNeeded() {
        Line line = new Line()
                .order(150, Order.named("Mill"))
                .route(van("Van").breaks(List.of(afterDriving(120), afterDriving(120), afterDriving(120))));
        assertThat(line.onlyItinerary().stopsOf(Stop.Kind.BREAK))
                .extracting(Stop::serviceStart)
                .containsExactly(at("10:00"), at("12:15"));
    }

    @Test
    void aPickupWaitsSoThatItsRideKeepsItsLimit() {
        Line line = new Line()
                .order(10, Order.named("Home").windows(hard("08:00", "09:00")))
                .order(20, Order.named("Shop").windows(hard("09:05", "09:05")))
                .order(30, Order.named("Clinic").windows(hard("09:10", "09:20")))
                .pair(0, 2, minutes(20))
                .route(van("Bus"));
        assertThat(line.onlyItinerary().stops().get(1).serviceStart()).isEqualTo(at("08:55"));
    }

    @Test
    void balanceSharesTheWorkWithoutPaddingAnyRoute() {
        Line line = new Line()
                .route(van("One"))
                .route(van("Two"))
                .penalties(new Penalties(2, 0, 5, 0, Importance.HIGH.balance()));
        IntStream.range(0, 4)
                .forEach(order -> line.order(10, Order.named("Job " + order).serviceTime(minutes(100))));
        assertThat(line.solve().plan().itineraries())
                .extracting(Itinerary::end)
                .containsExactly(at("11:40"), at("11:40"));
    }

    @Test
    void aPassengerWaitsAtHomeRatherThanAboard() {
        Line line = new Line()
                .order(5, Order.named("Kiosk").windows(hard("08:05", "08:05")))
                .order(10, Order.named("Home"))
                .order(16, Order.named("Clinic").windows(hard("10:00", "10:05")))
                .pair(1, 2, minutes(20))
                .penalties(new Penalties(2, 0.5, 5, 0, 0))
                .route(van("Bus"));

        assertThat(line.onlyItinerary().stops().get(2).serviceStart()).isEqualTo(at("09:54"));
    }

    @Test
    void whereWaitingIsFreeTheStartStillAvoidsIt() {
        Line line = new Line()
                .order(10, Order.named("Mill").windows(hard("14:00", "15:00")))
                .route(van("Van").latestStart(at("15:00")).costs(new RouteCosts(0, 0, 1, null, 0)));

        assertThat(line.onlyItinerary().start()).isEqualTo(at("13:50"));
    }

    @Test
    void aVanWaitsAtItsStartDepotForGoodsThatComeAfterItsLatestStart() {
        Line line = new Line()
                .order(10, Order.named("Mill").release(at("12:00")))
                .route(van("Van").latestStart(at("10:00")));

        Stop depot = line.onlyItinerary().stops().get(0);

        assertThat(depot.arrival()).isEqualTo(at("10:00"));
        assertThat(depot.serviceStart()).isEqualTo(at("12:00"));
    }
}
