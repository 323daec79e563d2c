package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.schema.Field;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields of the tool's input tables. */
final class LastMileFields {
    /** Esri has nine fields for each kind of quantity. */
    private static final int DIMENSIONS = 9;

    static final Field ANCHOR_RULE = of("AnchorRule", Field.Type.INTEGER);
    static final Field START_DATE = of("EarliestStartDate", Field.Type.TEXT);
    static final Field START_TIME = of("EarliestStartTime", Field.Type.TEXT);
    static final Field START_FLEXIBILITY = of("StartFlexibility", Field.Type.NUMBER);
    static final Field ZONE_NAME = of("ZoneName", Field.Type.TEXT);
    static final Field ORDER_NAME = of("OrderName", Field.Type.TEXT);
    static final Field SPECIALTY_NAME = of("SpecialtyName", Field.Type.TEXT);
    static final List<Field> DELIVERY = numbered("DeliveryQuantity");
    static final List<Field> PICKUP = numbered("PickupQuantity");
    static final List<Field> CAPACITY = numbered("Capacity");

    /** These, and the next two lists, mean what they do in SolveVehicleRoutingProblem. */
    static final List<Field> OF_DEPOTS = List.of(
            Field.NAME,
            Field.DESCRIPTION,
            Field.WINDOW_START,
            Field.WINDOW_END,
            Field.CURB_APPROACH,
            Field.BEARING,
            Field.BEARING_TOLERANCE,
            Field.NAV_LATENCY);

    static final List<Field> SAME_IN_ORDERS = joined(
            OF_DEPOTS,
            List.of(
                    Field.SERVICE_TIME,
                    Field.MAX_VIOLATION,
                    Field.INBOUND,
                    Field.OUTBOUND,
                    Field.ASSIGNMENT_RULE,
                    Field.ROUTE_NAME,
                    Field.SEQUENCE));

    static final List<Field> SAME_IN_ROUTES = List.of(
            Field.NAME,
            Field.DESCRIPTION,
            Field.START_DEPOT,
            Field.END_DEPOT,
            Field.START_SERVICE_TIME,
            Field.END_SERVICE_TIME,
            Field.ARRIVE_DEPART_DELAY,
            Field.FIXED_COST,
            Field.TIME_COST,
            Field.DISTANCE_COST,
            Field.OVERTIME_START,
            Field.OVERTIME_COST,
            Field.MAX_ORDER_COUNT,
            Field.MAX_TOTAL_TIME,
            Field.MAX_TRAVEL_TIME,
            Field.MAX_DISTANCE,
            Field.ASSIGNMENT_RULE);

    static final List<Field> OF_ORDERS = joined(joined(SAME_IN_ORDERS, List.of(ANCHOR_RULE)), joined(DELIVERY, PICKUP));

    static final List<Field> OF_ROUTES = joined(
            joined(SAME_IN_ROUTES, List.of(START_DATE, START_TIME, START_FLEXIBILITY, ZONE_NAME, Field.IS_HARD_ZONE)),
            CAPACITY);

    private LastMileFields() {}

    private static Field of(String name, Field.Type type) {
        return new Field(name, type, List.of(), 0);
    }

    static List<Field> numbered(String stem) {
        return IntStream.rangeClosed(1, DIMENSIONS)
                .mapToObj(number -> of(stem + "_" + number, Field.Type.NUMBER))
                .toList();
    }

    private static List<Field> joined(List<Field> first, List<Field> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
