package dev.milkrun.esri;

import static dev.milkrun.esri.Day.at;

import dev.milkrun.esri.result.Result;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.Direction;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Location;
import dev.milkrun.model.Maneuver;
import dev.milkrun.model.Message;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Plan;
import dev.milkrun.model.RouteDrawing;
import dev.milkrun.model.Solution;
import dev.milkrun.model.Stop;
import dev.milkrun.model.StopStatus;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A day and its plan, worked out by hand: Port, Mill, a break, Port again, Farm, and an open end. Inn is left out. */
final class Planned {
    static final GeoPoint STREET = new GeoPoint(7.4201, 43.7301);

    private Planned() {}

    static Day day(String rule) {
        return new Day()
                .with("distance_units", "Kilometers")
                .orders(
                        "ServiceTime: 5, DeliveryQuantities: 4, PickupQuantities: 1," + rule,
                        "DeliveryQuantities: 3," + rule,
                        "DeliveryQuantities: 9," + rule)
                .table(
                        "routes",
                        "Name: 'Idle', StartDepotName: 'Port'",
                        "Name: 'Van', StartDepotName: 'Port', Capacities: 5, FixedCost: 7, CostPerUnitDistance: 2")
                .breaks("TimeWindowEnd: '07:00'", "Precedence: 2, TimeWindowStart: '08:15', TimeWindowEnd: '09:00'")
                .table("route_renewals", "RouteName: 'Van', DepotName: 'Port'");
    }

    static Plan plan() {
        List<Stop> stops = List.of(
                stop(Stop.Kind.DEPOT, 0, 0, 0, "08:00", "08:00"),
                stop(Stop.Kind.ORDER, 0, 1, 10, "08:10", "08:15"),
                stop(Stop.Kind.BREAK, 1, Stop.NONE, 0, "08:15", "08:45"),
                stop(Stop.Kind.DEPOT, 0, 0, 10, "08:55", "08:55"),
                stop(Stop.Kind.ORDER, 1, 2, 20, "09:15", "09:15"),
                stop(Stop.Kind.DEPOT, Stop.NONE, Stop.NONE, 0, "09:15", "09:15"));
        Plan.Unassigned inn = new Plan.Unassigned(
                3, StopStatus.NOT_REACHED, Set.of(Constraint.CAPACITY, Constraint.RENEWAL), "Too heavy.");
        return new Plan(true, List.of(new Itinerary(1, stops)), List.of(inn), List.of());
    }

    private static Stop stop(Stop.Kind kind, int index, int point, int minutes, String arrival, String departure) {
        return new Stop(
                kind,
                index,
                point,
                Duration.ofMinutes(minutes),
                minutes * 500.0,
                at(arrival),
                Duration.ZERO,
                at(departure),
                Duration.ZERO);
    }

    static byte[] resultJson(Day day) {
        Reading.Valid valid = day.valid();
        List<GeoPoint> line = List.of(STREET, new GeoPoint(7.4231, 43.7341));
        RouteDrawing drawing = new RouteDrawing(
                1,
                line,
                Collections.nCopies(
                        6, new RouteDrawing.StopPosition(STREET, 13.7, CurbApproach.RIGHT, CurbApproach.LEFT)),
                List.of(new Direction(
                        1, Maneuver.TURN_LEFT, "Turn left", at("08:00"), Duration.ofMinutes(10), 5000, line)));
        Solution solution = new Solution(
                valid.problem(),
                plan(),
                Collections.nCopies(4, new Location(StopStatus.OK, STREET, 13.7)),
                List.of(drawing),
                List.of(Message.warning(MessageCode.PARTIAL_SOLUTION, "1 order is left out.")),
                new Solution.Statistics(Duration.ofMillis(250), Duration.ofSeconds(2), 99));
        return Day.bytes(Result.of(solution, valid.output())::writeTo);
    }
}
