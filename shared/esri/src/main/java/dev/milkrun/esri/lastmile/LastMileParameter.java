package dev.milkrun.esri.lastmile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.EmptyTables;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.model.StockMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inputs of SolveLastMileDelivery, in Esri's order. Descriptions hold no double quote or backslash. */
public enum LastMileParameter {
    ORDERS(Parameter.ORDERS),
    DEPOTS(Parameter.DEPOTS),
    ROUTES(Parameter.ROUTES),
    TRAVEL_MODE(Parameter.TRAVEL_MODE),
    EARLIEST_ROUTE_START_DATE(DataType.STRING, "The day on which routes start, unless they give their own."),
    EARLIEST_ROUTE_START_TIME(DataType.STRING, "The time at which routes may start, unless they give their own."),
    MAX_ROUTE_TOTAL_TIME(DataType.DOUBLE, "How long routes may last, unless they give their own limit."),
    SEQUENCE_GAP(DataType.LONG, "The step from the Sequence of one order to that of the next."),
    TIME_UNITS(Parameter.TIME_UNITS),
    DISTANCE_UNITS(Parameter.DISTANCE_UNITS),
    TIME_ZONE_USAGE_FOR_TIME_FIELDS(Parameter.TIME_ZONE_USAGE_FOR_TIME_FIELDS),
    ORDER_SPECIALTIES(DataType.RECORDS, "What orders need of a route."),
    ROUTE_SPECIALTIES(DataType.RECORDS, "What routes offer."),
    ZONES(DataType.FEATURES, "The areas that routes name in ZoneName."),
    POINT_BARRIERS(Parameter.POINT_BARRIERS),
    LINE_BARRIERS(Parameter.LINE_BARRIERS),
    POLYGON_BARRIERS(Parameter.POLYGON_BARRIERS),
    LOCATE_SETTINGS(Parameter.LOCATE_SETTINGS),
    IGNORE_INVALID_ORDER_LOCATIONS(Parameter.IGNORE_INVALID_ORDER_LOCATIONS),
    IGNORE_NETWORK_LOCATION_FIELDS(Parameter.IGNORE_NETWORK_LOCATION_FIELDS),
    ROUTE_SHAPE(DataType.STRING, "Whether routes are drawn along the streets, straight from stop to stop, or not."),
    POPULATE_DIRECTIONS(Parameter.POPULATE_DIRECTIONS),
    DIRECTIONS_LANGUAGE(Parameter.DIRECTIONS_LANGUAGE),
    SAVE_ROUTE_DATA(Parameter.SAVE_ROUTE_DATA),
    SAVE_OUTPUT_NETWORK_ANALYSIS_LAYER(DataType.BOOLEAN, "Not supported: the output is null."),
    OUTPUT_FORMAT(Parameter.OUTPUT_FORMAT),
    OVERRIDES(Parameter.OVERRIDES),
    ANALYSIS_REGION(Parameter.ANALYSIS_REGION),
    WORKLOAD_BALANCE(Parameter.WORKLOAD_BALANCE),
    TRAVEL_MATRIX(Parameter.TRAVEL_MATRIX);

    private final @Nullable Parameter twin;
    private final DataType type;
    private final String description;

    LastMileParameter(Parameter twin) {
        this.twin = twin;
        this.type = twin.type();
        this.description = twin.description();
    }

    LastMileParameter(DataType type, String description) {
        this.twin = null;
        this.type = type;
        this.description = description;
    }

    public static Optional<LastMileParameter> named(String name) {
        return Arrays.stream(values())
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The input of SolveVehicleRoutingProblem that has the same name and purpose. */
    Optional<Parameter> twin() {
        return Optional.ofNullable(twin);
    }

    public String paramName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public DataType type() {
        return type;
    }

    public String description() {
        return description;
    }

    /** What an omitted parameter means. For a table, a template with its fields. */
    public JsonNode defaultValue() {
        return switch (this) {
            case ORDERS -> template(Table.ORDERS, LastMileFields.OF_ORDERS);
            case DEPOTS -> template(Table.DEPOTS, LastMileFields.OF_DEPOTS);
            case ROUTES -> template(Table.ROUTES, LastMileFields.OF_ROUTES);
            case ORDER_SPECIALTIES ->
                template(Table.ROUTES, List.of(LastMileFields.ORDER_NAME, LastMileFields.SPECIALTY_NAME));
            case ROUTE_SPECIALTIES -> template(Table.ROUTES, List.of(Field.ROUTE_NAME, LastMileFields.SPECIALTY_NAME));
            case ZONES -> template(Table.ROUTE_ZONES, List.of(Field.NAME));
            case TRAVEL_MODE -> TextNode.valueOf(StockMode.DRIVING.label());
            case SEQUENCE_GAP -> IntNode.valueOf(1);
            case ROUTE_SHAPE -> TextNode.valueOf(RouteShape.CHOICES.labelOf(RouteShape.STRAIGHT));
            case IGNORE_INVALID_ORDER_LOCATIONS, SAVE_OUTPUT_NETWORK_ANALYSIS_LAYER -> BooleanNode.FALSE;
            default ->
                twin().map(same -> same.table().map(EmptyTables::of).orElseGet(same::defaultValue))
                        .orElse(NullNode.getInstance());
        };
    }

    private static JsonNode template(Table shapedLike, List<Field> fields) {
        ObjectNode set = (ObjectNode) EmptyTables.of(shapedLike);
        ArrayNode declared = set.putArray("fields").add(EmptyTables.field("OBJECTID", "esriFieldTypeOID"));
        fields.forEach(field ->
                declared.add(EmptyTables.field(field.name(), field.type().esriName())));
        return set;
    }

    /** The keywords that it takes, if it takes nothing else. */
    public List<String> choices() {
        return this == ROUTE_SHAPE
                ? RouteShape.CHOICES.labels()
                : twin().map(Parameter::choices).orElse(List.of());
    }
}
