package dev.milkrun.esri.result;

import static dev.milkrun.esri.result.Column.Type.DATE;
import static dev.milkrun.esri.result.Column.Type.DOUBLE;
import static dev.milkrun.esri.result.Column.Type.INTEGER;
import static dev.milkrun.esri.result.Column.Type.OID;
import static dev.milkrun.esri.result.Column.Type.SINGLE;
import static dev.milkrun.esri.result.Column.Type.SMALL_INTEGER;
import static dev.milkrun.esri.result.Column.Type.TEXT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields of the four result tables. {@code Reason}, {@code TimeZone} and those of a match are milkrun's own. */
final class Columns {
    static final Column OBJECT_ID = new Column("ObjectID", OID);
    static final Column NAME = new Column("Name", TEXT);
    static final Column PICKUP = new Column("PickupQuantities", TEXT);
    static final Column DELIVERY = new Column("DeliveryQuantities", TEXT);
    static final Column STOP_TYPE = new Column("StopType", SMALL_INTEGER);
    static final Column ROUTE_NAME = new Column("RouteName", TEXT);
    static final Column SEQUENCE = new Column("Sequence", INTEGER);
    static final Column LEG_TIME = new Column("FromPrevTravelTime", DOUBLE);
    static final Column LEG_DISTANCE = new Column("FromPrevDistance", DOUBLE);
    static final Column ARRIVE_SIDE = new Column("ArriveCurbApproach", INTEGER);
    static final Column DEPART_SIDE = new Column("DepartCurbApproach", INTEGER);
    static final Column ARRIVE = new Column("ArriveTime", DATE);
    static final Column DEPART = new Column("DepartTime", DATE);
    static final Column ARRIVE_UTC = new Column("ArriveTimeUTC", DATE);
    static final Column DEPART_UTC = new Column("DepartTimeUTC", DATE);
    static final Column WAIT = new Column("WaitTime", DOUBLE);
    static final Column LATENESS = new Column("ViolationTime", DOUBLE);
    static final Column INPUT_ROW = new Column("ORIG_FID", INTEGER);
    static final Column SNAP_X = new Column("SnapX", DOUBLE);
    static final Column SNAP_Y = new Column("SnapY", DOUBLE);
    static final Column SNAP_Z = new Column("SnapZ", DOUBLE);
    static final Column METERS_TO_STREET = new Column("DistanceToNetworkInMeters", DOUBLE);
    static final Column TIME_ZONE = new Column("TimeZone", TEXT);

    static final Column MATCH_LEVEL = new Column("MatchLevel", TEXT);
    static final Column MATCHED_ADDRESS = new Column("MatchedAddress", TEXT);

    static final Column VIOLATED = new Column("ViolatedConstraints", INTEGER);
    static final Column STATUS = new Column("Status", INTEGER);
    static final Column REASON = new Column("Reason", TEXT);
    static final List<Column> VIOLATED_BITS = IntStream.rangeClosed(1, 4)
            .mapToObj(number -> new Column("ViolatedConstraint_" + number, INTEGER))
            .toList();

    static final Column ORDER_COUNT = new Column("OrderCount", INTEGER);
    static final Column TOTAL_COST = new Column("TotalCost", DOUBLE);
    static final Column REGULAR_COST = new Column("RegularTimeCost", DOUBLE);
    static final Column OVERTIME_COST = new Column("OvertimeCost", DOUBLE);
    static final Column DISTANCE_COST = new Column("DistanceCost", DOUBLE);
    static final Column TOTAL_TIME = new Column("TotalTime", DOUBLE);
    static final Column ORDER_TIME = new Column("TotalOrderServiceTime", DOUBLE);
    static final Column BREAK_TIME = new Column("TotalBreakServiceTime", DOUBLE);
    static final Column TRAVEL_TIME = new Column("TotalTravelTime", DOUBLE);
    static final Column TOTAL_DISTANCE = new Column("TotalDistance", DOUBLE);
    static final Column START = new Column("StartTime", DATE);
    static final Column END = new Column("EndTime", DATE);
    static final Column START_UTC = new Column("StartTimeUTC", DATE);
    static final Column END_UTC = new Column("EndTimeUTC", DATE);
    static final Column TOTAL_WAIT = new Column("TotalWaitTime", DOUBLE);
    static final Column TOTAL_LATENESS = new Column("TotalViolationTime", DOUBLE);
    static final Column RENEWAL_COUNT = new Column("RenewalCount", INTEGER);
    static final Column RENEWAL_TIME = new Column("TotalRenewalServiceTime", DOUBLE);
    static final Column SHAPE_LENGTH = new Column("Shape_Length", DOUBLE);

    static final Column MANEUVER = new Column("Type", SMALL_INTEGER);
    static final Column ITEM_TYPE = new Column("SubItemType", SMALL_INTEGER);
    static final Column INSTRUCTION = new Column("Text", TEXT);
    static final Column ELAPSED = new Column("ElapsedTime", SINGLE);
    static final Column DRIVEN = new Column("DriveDistance", SINGLE);

    static final List<Column> OF_STOPS = List.of(
            OBJECT_ID,
            NAME,
            PICKUP,
            DELIVERY,
            STOP_TYPE,
            ROUTE_NAME,
            SEQUENCE,
            LEG_TIME,
            LEG_DISTANCE,
            ARRIVE_SIDE,
            DEPART_SIDE,
            ARRIVE,
            DEPART,
            ARRIVE_UTC,
            DEPART_UTC,
            WAIT,
            LATENESS,
            INPUT_ROW,
            SNAP_X,
            SNAP_Y,
            SNAP_Z,
            METERS_TO_STREET,
            TIME_ZONE);
    static final List<Column> OF_UNASSIGNED = withViolatedBits(
            OBJECT_ID, STOP_TYPE, NAME, VIOLATED, STATUS, REASON, INPUT_ROW, SNAP_X, SNAP_Y, SNAP_Z, METERS_TO_STREET);
    static final List<Column> OF_ROUTES = withViolatedBits(
            OBJECT_ID,
            NAME,
            VIOLATED,
            ORDER_COUNT,
            TOTAL_COST,
            REGULAR_COST,
            OVERTIME_COST,
            DISTANCE_COST,
            TOTAL_TIME,
            ORDER_TIME,
            BREAK_TIME,
            TRAVEL_TIME,
            TOTAL_DISTANCE,
            START,
            END,
            START_UTC,
            END_UTC,
            TOTAL_WAIT,
            TOTAL_LATENESS,
            RENEWAL_COUNT,
            RENEWAL_TIME,
            SHAPE_LENGTH);
    static final List<Column> OF_DIRECTIONS =
            List.of(OBJECT_ID, ROUTE_NAME, ARRIVE, MANEUVER, ITEM_TYPE, INSTRUCTION, ELAPSED, DRIVEN, SHAPE_LENGTH);

    private Columns() {}

    private static List<Column> withViolatedBits(Column... columns) {
        return Stream.concat(Stream.of(columns), VIOLATED_BITS.stream()).toList();
    }
}
