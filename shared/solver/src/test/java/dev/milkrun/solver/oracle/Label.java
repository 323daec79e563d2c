package dev.milkrun.solver.oracle;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way of driving a route as far as some stop. Times are in milliseconds after {@link Grid#MORNING}. */
final class Label {
    /** The row that this label added to its parent's schedule. */
    record Row(
            Stop.Kind kind,
            int index,
            int point,
            int drive,
            double meters,
            int arrival,
            int begins,
            int departure,
            int late) {
        Stop toStop() {
            return new Stop(
                    kind,
                    index,
                    point,
                    Duration.ofMillis(drive),
                    meters,
                    Grid.MORNING.plusMillis(arrival),
                    Duration.ofMillis(begins - arrival),
                    Grid.MORNING.plusMillis(departure),
                    Duration.ofMillis(late));
        }
    }

    @Nullable
    Label parent;

    Row row;

    /** The last matrix point, which a break does not change. */
    int point = Stop.NONE;

    /** A bit for each order. */
    long served;

    int start;
    int time;
    int breaks;
    int driving;
    int drivingSinceBreak;
    int work;
    double meters;
    boolean justRenewed;
    double costPerMeter;

    /** Distance and penalties; time is priced when the route ends. */
    double cost;

    /** For each pair that is aboard, its pickup. */
    Map<OrderPair, Row> riding = Map.of();

    /** The depots of the preassigned renewals that must come before the next order whose sequence is preserved. */
    List<Integer> owed = List.of();

    Hold hold;
    Trip trip;

    /** A copy that goes on to one more row. */
    Label then(Row next) {
        Label label = new Label();
        label.parent = this;
        label.row = next;
        label.point = next.kind() == Stop.Kind.BREAK ? point : next.point();
        label.served = served;
        label.start = start;
        label.time = next.departure();
        label.breaks = breaks;
        label.driving = driving + next.drive();
        label.drivingSinceBreak = next.kind() == Stop.Kind.BREAK ? 0 : drivingSinceBreak + next.drive();
        label.work = work + next.drive() + next.departure() - next.begins();
        label.meters = meters + next.meters();
        label.costPerMeter = costPerMeter;
        label.cost = cost + next.meters() * costPerMeter;
        label.riding = riding;
        label.owed = owed;
        label.hold = hold;
        label.trip = trip;
        return label;
    }

    boolean serves(int order) {
        return (served >> order & 1) == 1;
    }

    Itinerary toItinerary(int route) {
        List<Stop> stops = new ArrayList<>();
        for (Label label = this; label.parent != null; label = label.parent) {
            stops.add(0, label.row.toStop());
        }
        return new Itinerary(route, stops);
    }
}
