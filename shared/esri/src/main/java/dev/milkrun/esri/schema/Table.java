package dev.milkrun.esri.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The input tables. */
public enum Table {
    ORDERS("order", Shape.POINT),
    DEPOTS("depot", Shape.POINT),
    ROUTES("route", Shape.NONE),
    BREAKS("break", Shape.NONE),
    ROUTE_ZONES("zone", Shape.POLYGON),
    ROUTE_RENEWALS("renewal", Shape.NONE),
    ORDER_PAIRS("pair", Shape.NONE),
    POINT_BARRIERS("point barrier", Shape.POINT),
    LINE_BARRIERS("line barrier", Shape.POLYLINE),
    POLYGON_BARRIERS("polygon barrier", Shape.POLYGON),
    ATTRIBUTE_PARAMETER_VALUES("attribute parameter", Shape.NONE),
    GOODS_CONFLICTS("conflict", Shape.NONE),
    TRAFFIC("period", Shape.NONE);

    /** The geometry of a table's rows. */
    public enum Shape {
        NONE,
        POINT,
        POLYLINE,
        POLYGON
    }

    private final String noun;
    private final Shape shape;

    Table(String noun, Shape shape) {
        this.noun = noun;
        this.shape = shape;
    }

    /** The table that a file or sheet of this name holds: "Route Zones", "zones" or "route_zone". */
    public static Optional<Table> titled(String title) {
        String singular = Spelling.key(title).replaceFirst("s$", "");
        return Arrays.stream(values())
                .filter(table ->
                        Spelling.key(table.name()).replaceFirst("s$", "").equals(singular)
                                || Spelling.key(table.noun).equals(singular))
                .findFirst();
    }

    public Parameter parameter() {
        return Parameter.valueOf(name());
    }

    public String paramName() {
        return parameter().paramName();
    }

    /** What one row is called. */
    public String noun() {
        return noun;
    }

    public Shape shape() {
        return shape;
    }

    /** The fields that a task description declares. */
    public List<Field> fields() {
        return switch (this) {
            case ORDERS ->
                List.of(
                        Field.NAME,
                        Field.DESCRIPTION,
                        Field.SERVICE_TIME,
                        Field.WINDOW_START.numbered(1),
                        Field.WINDOW_END.numbered(1),
                        Field.WINDOW_START.numbered(2),
                        Field.WINDOW_END.numbered(2),
                        Field.MAX_VIOLATION.numbered(1),
                        Field.MAX_VIOLATION.numbered(2),
                        Field.INBOUND,
                        Field.OUTBOUND,
                        Field.DELIVERY,
                        Field.PICKUP,
                        Field.REVENUE,
                        Field.SPECIALTIES,
                        Field.ASSIGNMENT_RULE,
                        Field.ROUTE_NAME,
                        Field.SEQUENCE,
                        Field.CURB_APPROACH,
                        Field.BEARING,
                        Field.BEARING_TOLERANCE,
                        Field.NAV_LATENCY,
                        Field.GOODS,
                        Field.RELEASE,
                        Field.ACTUAL_DEPARTURE);
            case DEPOTS ->
                List.of(
                        Field.NAME,
                        Field.DESCRIPTION,
                        Field.WINDOW_START.numbered(1),
                        Field.WINDOW_END.numbered(1),
                        Field.WINDOW_START.numbered(2),
                        Field.WINDOW_END.numbered(2),
                        Field.CURB_APPROACH,
                        Field.BEARING,
                        Field.BEARING_TOLERANCE,
                        Field.NAV_LATENCY);
            case ROUTES ->
                List.of(
                        Field.NAME,
                        Field.DESCRIPTION,
                        Field.START_DEPOT,
                        Field.END_DEPOT,
                        Field.START_SERVICE_TIME,
                        Field.END_SERVICE_TIME,
                        Field.EARLIEST_START,
                        Field.LATEST_START,
                        Field.ARRIVE_DEPART_DELAY,
                        Field.CAPACITIES,
                        Field.FIXED_COST,
                        Field.TIME_COST,
                        Field.DISTANCE_COST,
                        Field.OVERTIME_START,
                        Field.OVERTIME_COST,
                        Field.MAX_ORDER_COUNT,
                        Field.MAX_TOTAL_TIME,
                        Field.MAX_TRAVEL_TIME,
                        Field.MAX_DISTANCE,
                        Field.SPECIALTIES,
                        Field.ASSIGNMENT_RULE,
                        Field.TRAVEL_MODE,
                        Field.END_EMPTY);
            case BREAKS ->
                List.of(
                        Field.ROUTE_NAME,
                        Field.PRECEDENCE,
                        Field.SERVICE_TIME,
                        Field.WINDOW_START,
                        Field.WINDOW_END,
                        Field.MAX_VIOLATION,
                        Field.MAX_TRAVEL_BETWEEN_BREAKS,
                        Field.MAX_WORK_TIME,
                        Field.IS_PAID,
                        Field.SEQUENCE);
            case ROUTE_ZONES -> List.of(Field.ROUTE_NAME, Field.IS_HARD_ZONE);
            case ROUTE_RENEWALS -> List.of(Field.ROUTE_NAME, Field.DEPOT_NAME, Field.SERVICE_TIME, Field.SEQUENCES);
            case ORDER_PAIRS -> List.of(Field.FIRST_ORDER, Field.SECOND_ORDER, Field.MAX_TRANSIT_TIME);
            case POINT_BARRIERS ->
                List.of(
                        Field.NAME,
                        Field.BARRIER_TYPE,
                        Field.FULL_EDGE,
                        Field.ADDED_TIME,
                        Field.ADDED_DISTANCE,
                        Field.ADDED_COST,
                        Field.CURB_APPROACH,
                        Field.BEARING,
                        Field.BEARING_TOLERANCE,
                        Field.NAV_LATENCY);
            case LINE_BARRIERS -> List.of(Field.NAME);
            case POLYGON_BARRIERS -> List.of(Field.NAME, Field.BARRIER_TYPE, Field.TIME_FACTOR, Field.DISTANCE_FACTOR);
            case ATTRIBUTE_PARAMETER_VALUES ->
                List.of(Field.ATTRIBUTE_NAME, Field.PARAMETER_NAME, Field.PARAMETER_VALUE);
            case GOODS_CONFLICTS -> List.of(Field.FIRST_GOODS, Field.SECOND_GOODS);
            case TRAFFIC -> List.of(Field.WINDOW_START, Field.WINDOW_END, Field.TIME_FACTOR, Field.PROFILE);
        };
    }

    /** The columns that say where a row lies, in a sheet, which has no geometry. */
    public List<Field> locationFields() {
        return switch (shape) {
            case NONE -> List.of();
            case POINT ->
                Stream.concat(
                                Stream.of(Field.LONGITUDE, Field.LATITUDE, Field.WKT, Field.WKID),
                                Field.ADDRESS_PARTS.stream())
                        .toList();
            case POLYLINE, POLYGON -> List.of(Field.WKT, Field.WKID);
        };
    }

    /** The fields that may be repeated, with a number, for as many windows as a place has. */
    public List<Field> windowFields() {
        return switch (this) {
            case ORDERS -> List.of(Field.WINDOW_START, Field.WINDOW_END, Field.MAX_VIOLATION);
            case DEPOTS -> List.of(Field.WINDOW_START, Field.WINDOW_END);
            default -> List.of();
        };
    }
}
