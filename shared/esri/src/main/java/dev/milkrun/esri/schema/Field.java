package dev.milkrun.esri.schema;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of an input table. Several tables may share one.
 *
 * @param window the number of the time window that it belongs to, or 0
 */
public record Field(String name, Type type, List<String> aliases, int window) {
    /** What a column holds, with Esri's name for it. */
    public enum Type {
        TEXT("String"),
        QUANTITIES("String"),
        NUMBER("Double"),
        INTEGER("Integer"),
        DATE("Date");

        private final String esriName;

        Type(String esriName) {
            this.esriName = esriName;
        }

        public String esriName() {
            return "esriFieldType" + esriName;
        }
    }

    public static final Field NAME = of("Name", Type.TEXT);
    public static final Field DESCRIPTION = of("Description", Type.TEXT);
    public static final Field ADDRESS = of("Address", Type.TEXT);
    public static final Field STREET = of("Street", Type.TEXT);
    public static final Field HOUSE_NUMBER = of("HouseNumber", Type.TEXT);
    public static final Field POSTCODE = of("Postcode", Type.TEXT);
    public static final Field TOWN = of("Town", Type.TEXT);
    public static final Field SERVICE_TIME = of("ServiceTime", Type.NUMBER);
    public static final Field WINDOW_START = of("TimeWindowStart", Type.DATE);
    public static final Field WINDOW_END = of("TimeWindowEnd", Type.DATE);
    public static final Field MAX_VIOLATION = of("MaxViolationTime", Type.NUMBER);
    public static final Field INBOUND = of("InboundArriveTime", Type.DATE);
    public static final Field OUTBOUND = of("OutboundDepartTime", Type.DATE);
    public static final Field RELEASE = of("ReleaseTime", Type.DATE);
    public static final Field ACTUAL_DEPARTURE = of("ActualDepartTime", Type.DATE);
    public static final Field GOODS = of("Goods", Type.TEXT);
    public static final Field DELIVERY = of("DeliveryQuantities", Type.QUANTITIES, "DeliveryQuantity");
    public static final Field PICKUP = of("PickupQuantities", Type.QUANTITIES, "PickupQuantity");
    public static final Field REVENUE = of("Revenue", Type.NUMBER);
    public static final Field SPECIALTIES = of("SpecialtyNames", Type.TEXT, "Specialties");
    public static final Field ASSIGNMENT_RULE = of("AssignmentRule", Type.INTEGER);
    public static final Field ROUTE_NAME = of("RouteName", Type.TEXT);
    public static final Field SEQUENCE = of("Sequence", Type.INTEGER);
    public static final Field CURB_APPROACH = of("CurbApproach", Type.INTEGER);
    public static final Field BEARING = of("Bearing", Type.NUMBER);
    public static final Field BEARING_TOLERANCE = of("BearingTol", Type.NUMBER);
    public static final Field NAV_LATENCY = of("NavLatency", Type.NUMBER);

    public static final Field START_DEPOT = of("StartDepotName", Type.TEXT, "StartDepot");
    public static final Field END_DEPOT = of("EndDepotName", Type.TEXT, "EndDepot");
    public static final Field START_SERVICE_TIME = of("StartDepotServiceTime", Type.NUMBER);
    public static final Field END_SERVICE_TIME = of("EndDepotServiceTime", Type.NUMBER);
    public static final Field EARLIEST_START = of("EarliestStartTime", Type.DATE, "EarliestStart");
    public static final Field LATEST_START = of("LatestStartTime", Type.DATE, "LatestStart");
    public static final Field ARRIVE_DEPART_DELAY = of("ArriveDepartDelay", Type.NUMBER);
    public static final Field CAPACITIES = of("Capacities", Type.QUANTITIES, "Capacity");
    public static final Field FIXED_COST = of("FixedCost", Type.NUMBER);
    public static final Field TIME_COST = of("CostPerUnitTime", Type.NUMBER);
    public static final Field DISTANCE_COST = of("CostPerUnitDistance", Type.NUMBER);
    public static final Field OVERTIME_START = of("OvertimeStartTime", Type.NUMBER);
    public static final Field OVERTIME_COST = of("CostPerUnitOvertime", Type.NUMBER);
    public static final Field MAX_ORDER_COUNT = of("MaxOrderCount", Type.INTEGER);
    public static final Field MAX_TOTAL_TIME = of("MaxTotalTime", Type.NUMBER);
    public static final Field MAX_TRAVEL_TIME = of("MaxTotalTravelTime", Type.NUMBER);
    public static final Field MAX_DISTANCE = of("MaxTotalDistance", Type.NUMBER);
    public static final Field END_EMPTY = of("EndEmpty", Type.INTEGER);
    public static final Field TRAVEL_MODE = of("TravelMode", Type.TEXT);

    public static final Field PRECEDENCE = of("Precedence", Type.INTEGER);
    public static final Field MAX_TRAVEL_BETWEEN_BREAKS = of("MaxTravelTimeBetweenBreaks", Type.NUMBER);
    public static final Field MAX_WORK_TIME = of("MaxCumulWorkTime", Type.NUMBER);
    public static final Field IS_PAID = of("IsPaid", Type.INTEGER);
    public static final Field IS_HARD_ZONE = of("IsHardZone", Type.INTEGER);
    public static final Field DEPOT_NAME = of("DepotName", Type.TEXT);
    public static final Field SEQUENCES = of("Sequences", Type.TEXT);
    public static final Field FIRST_ORDER = of("FirstOrderName", Type.TEXT);
    public static final Field SECOND_ORDER = of("SecondOrderName", Type.TEXT);
    public static final Field MAX_TRANSIT_TIME = of("MaxTransitTime", Type.NUMBER);

    public static final Field FIRST_GOODS = of("FirstGoods", Type.TEXT);
    public static final Field SECOND_GOODS = of("SecondGoods", Type.TEXT);
    public static final Field PROFILE = of("Profile", Type.INTEGER);

    public static final Field BARRIER_TYPE = of("BarrierType", Type.INTEGER);
    public static final Field FULL_EDGE = of("FullEdge", Type.INTEGER);
    public static final Field ADDED_TIME = of("Additional_Time", Type.NUMBER);
    public static final Field ADDED_DISTANCE = of("Additional_Distance", Type.NUMBER);
    public static final Field ADDED_COST = of("Additional_Cost", Type.NUMBER);
    public static final Field TIME_FACTOR = of("ScaledTimeFactor", Type.NUMBER, "Scaled_Time");
    public static final Field DISTANCE_FACTOR = of("ScaledDistanceFactor", Type.NUMBER, "Scaled_Distance");

    public static final Field ATTRIBUTE_NAME = of("AttributeName", Type.TEXT);
    public static final Field PARAMETER_NAME = of("ParameterName", Type.TEXT);
    public static final Field PARAMETER_VALUE = of("ParameterValue", Type.TEXT);

    public static final Field LONGITUDE = of("Longitude", Type.NUMBER, "lon", "lng", "long", "X", "POINT_X");
    public static final Field LATITUDE = of("Latitude", Type.NUMBER, "lat", "Y", "POINT_Y");
    public static final Field WKT = of("WKT", Type.TEXT);
    public static final Field WKID = of("WKID", Type.INTEGER, "EPSG");

    /** An address stands in the first of these, or is spread over any of them. */
    public static final List<Field> ADDRESS_PARTS = List.of(ADDRESS, STREET, HOUSE_NUMBER, POSTCODE, TOWN);

    private static Field of(String name, Type type, String... aliases) {
        return new Field(name, type, List.of(aliases), 0);
    }

    /** This field for a place's nth window. The first may go without its number. */
    public Field numbered(int number) {
        return new Field(name + number, type, number == 1 ? List.of(name) : List.of(), number);
    }

    /** No two fields share a name, and rows look their values up by field, so the name alone is compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && name.equals(field.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    public Stream<String> spellings() {
        return Stream.concat(Stream.of(name), aliases.stream());
    }
}
