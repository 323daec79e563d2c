package dev.milkrun.esri.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.TravelMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The tool's inputs, in Esri's order, then milkrun's own. Descriptions hold no double quote or backslash. */
public enum Parameter {
    ORDERS(DataType.FEATURES, "The places to serve."),
    DEPOTS(DataType.FEATURES, "Where routes start, end and reload."),
    ROUTES(DataType.RECORDS, "The vehicles, with their hours, capacities and costs."),
    BREAKS(DataType.RECORDS, "The rests that drivers take."),
    TIME_UNITS(DataType.STRING, "The unit of every duration and rate per time."),
    DISTANCE_UNITS(DataType.STRING, "The unit of every distance and rate per distance."),
    ANALYSIS_REGION(DataType.STRING, "The installed map to use. Empty picks it from the points."),
    DEFAULT_DATE(DataType.DATE, "The day on which times with no date fall."),
    UTURN_POLICY(DataType.STRING, "Where a vehicle may turn round between stops."),
    TIME_WINDOW_FACTOR(DataType.STRING, "How much being on time matters."),
    SPATIALLY_CLUSTER_ROUTES(DataType.BOOLEAN, "Whether each route keeps to a compact area."),
    ROUTE_ZONES(DataType.FEATURES, "The areas in which routes take their orders."),
    ROUTE_RENEWALS(DataType.RECORDS, "The depots at which routes may reload on the way."),
    ORDER_PAIRS(DataType.RECORDS, "Pickups and their deliveries."),
    EXCESS_TRANSIT_FACTOR(DataType.STRING, "How much short rides for pairs matter."),
    POINT_BARRIERS(DataType.FEATURES, "Points that block a street or add to its cost."),
    LINE_BARRIERS(DataType.FEATURES, "Lines that block the streets they cross."),
    POLYGON_BARRIERS(DataType.FEATURES, "Areas that block their streets or scale their cost."),
    USE_HIERARCHY_IN_ANALYSIS(DataType.BOOLEAN, "Has no effect: paths are exact either way."),
    RESTRICTIONS(DataType.STRINGS, "The rules and preferences for the use of roads."),
    ATTRIBUTE_PARAMETER_VALUES(
            DataType.RECORDS, "The strengths of restrictions, and the size and speed of the vehicle."),
    POPULATE_ROUTE_LINES(DataType.BOOLEAN, "Whether routes come with lines."),
    ROUTE_LINE_SIMPLIFICATION_TOLERANCE(DataType.LINEAR_UNIT, "How far a drawn line may stray from the street."),
    POPULATE_DIRECTIONS(DataType.BOOLEAN, "Whether to write driving directions."),
    DIRECTIONS_LANGUAGE(DataType.STRING, "The language of the directions, such as en or pt-BR."),
    DIRECTIONS_STYLE_NAME(DataType.STRING, "Whom the directions are worded for."),
    TRAVEL_MODE(DataType.STRING, "Custom, the name of a travel mode, or a mode as JSON."),
    IMPEDANCE(DataType.STRING, "What paths minimise."),
    TIME_ZONE_USAGE_FOR_TIME_FIELDS(DataType.STRING, "Whether input times are local clocks or UTC."),
    SAVE_OUTPUT_LAYER(DataType.BOOLEAN, "Not supported: the output is null."),
    OVERRIDES(DataType.STRING, "JSON that sets the time limit, the seed and the weights of penalties."),
    SAVE_ROUTE_DATA(DataType.BOOLEAN, "Not supported: the output is null."),
    TIME_IMPEDANCE(DataType.STRING, "Whose speeds give the times."),
    DISTANCE_IMPEDANCE(DataType.STRING, "The cost that gives the distances."),
    POPULATE_STOP_SHAPES(DataType.BOOLEAN, "Whether stops come with points."),
    OUTPUT_FORMAT(DataType.STRING, "Whether the tables come inline or in a zip."),
    IGNORE_INVALID_ORDER_LOCATIONS(
            DataType.BOOLEAN, "Whether to plan on without orders that cannot be located or reached."),
    LOCATE_SETTINGS(DataType.STRING, "JSON that says how far points may move to a street."),
    IGNORE_NETWORK_LOCATION_FIELDS(DataType.BOOLEAN, "Has no effect: points are always located by their geometry."),
    WORKLOAD_BALANCE(DataType.STRING, "How much even working times across the routes matter."),
    TRAVEL_MATRIX(DataType.STRING, "JSON with times and distances to use in place of the roads."),
    DEPOT(
            DataType.STRING,
            "For a list of stops: where the vehicles start and end, as an address or as latitude,longitude."),
    VEHICLES(DataType.STRING, "For a list of stops: how many vehicles there are."),
    CAPACITY(DataType.STRING, "For a list of stops: what each vehicle can carry. Empty is any load."),
    SHIFT(DataType.STRING, "For a list of stops: the working hours, such as 08:00-17:00."),
    SERVICE_TIME(DataType.STRING, "The time spent at each order that has no ServiceTime."),
    COLUMNS(DataType.STRING, "JSON that gives, by its header, the field that a column holds."),
    LOCATE_ONLY(DataType.BOOLEAN, "Whether only to look up the addresses, and plan nothing."),
    PINS(DataType.STRING, "Coordinates for rows whose addresses were settled by hand: ROW_LATITUDE_LONGITUDE~..."),
    GOODS_CONFLICTS(DataType.RECORDS, "Kinds of goods that may not ride together."),
    TRAFFIC(DataType.RECORDS, "The hours in which driving is slower or quicker, in place of those of the region."),
    FROM_JOB(DataType.STRING, "The id of an earlier job, whose plan is the starting point."),
    NOW(DataType.DATE, "With from_job: the time up to which that plan has been driven."),
    EDITS(DataType.STRING, "With from_job: JSON with the changes that a dispatcher has made to that plan.");

    private final DataType type;
    private final String description;

    Parameter(DataType type, String description) {
        this.type = type;
        this.description = description;
    }

    public static Optional<Parameter> named(String name) {
        String wanted = name.strip().replace(' ', '_');
        return Arrays.stream(values())
                .filter(parameter -> parameter.name().equalsIgnoreCase(wanted))
                .findFirst();
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(Parameter::paramName).toList();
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

    public Optional<Table> table() {
        return type == DataType.FEATURES || type == DataType.RECORDS
                ? Optional.of(Table.valueOf(name()))
                : Optional.empty();
    }

    /** What an omitted parameter means. Esri's Python package sends it back, so it is always valid input. */
    public JsonNode defaultValue() {
        return switch (this) {
            case TIME_UNITS -> TextNode.valueOf("Minutes");
            case DISTANCE_UNITS -> TextNode.valueOf("Miles");
            case UTURN_POLICY -> TextNode.valueOf("ALLOW_UTURNS");
            case TIME_WINDOW_FACTOR, EXCESS_TRANSIT_FACTOR -> TextNode.valueOf("Medium");
            case DIRECTIONS_LANGUAGE -> TextNode.valueOf("en");
            case DIRECTIONS_STYLE_NAME -> TextNode.valueOf("NA Desktop");
            case TRAVEL_MODE -> TextNode.valueOf("Custom");
            case IMPEDANCE -> TextNode.valueOf("Drive Time");
            case TIME_ZONE_USAGE_FOR_TIME_FIELDS -> TextNode.valueOf("GEO_LOCAL");
            case OUTPUT_FORMAT -> TextNode.valueOf("Feature Set");
            case WORKLOAD_BALANCE -> TextNode.valueOf("None");
            case SPATIALLY_CLUSTER_ROUTES,
                    USE_HIERARCHY_IN_ANALYSIS,
                    POPULATE_ROUTE_LINES,
                    IGNORE_INVALID_ORDER_LOCATIONS,
                    IGNORE_NETWORK_LOCATION_FIELDS -> BooleanNode.TRUE;
            case POPULATE_DIRECTIONS, SAVE_OUTPUT_LAYER, SAVE_ROUTE_DATA, POPULATE_STOP_SHAPES, LOCATE_ONLY ->
                BooleanNode.FALSE;
            case ROUTE_LINE_SIMPLIFICATION_TOLERANCE ->
                JsonOutput.object().put("distance", 10).put("units", "esriMeters");
            case RESTRICTIONS -> TravelModeJson.restrictionNames(TravelMode.DEFAULT);
            default -> NullNode.getInstance();
        };
    }

    /** The keywords that it takes, if it takes nothing else. */
    public List<String> choices() {
        return switch (this) {
            case TIME_UNITS -> Keywords.TIME_UNITS.labels();
            case DISTANCE_UNITS -> Keywords.DISTANCE_UNITS.labels();
            case UTURN_POLICY -> Keywords.U_TURNS.labels();
            case TIME_WINDOW_FACTOR, EXCESS_TRANSIT_FACTOR -> Keywords.IMPORTANCE.labels();
            case RESTRICTIONS ->
                Arrays.stream(Restriction.values()).map(Restriction::label).toList();
            case DIRECTIONS_STYLE_NAME -> Keywords.DIRECTIONS_STYLE.labels();
            case IMPEDANCE ->
                Stream.concat(TIME_IMPEDANCE.choices().stream(), DISTANCE_IMPEDANCE.choices().stream())
                        .toList();
            case TIME_IMPEDANCE -> Keywords.TIME_COSTS.labels();
            case DISTANCE_IMPEDANCE -> Keywords.DISTANCE_COSTS.labels();
            case TIME_ZONE_USAGE_FOR_TIME_FIELDS -> Keywords.TIMES_IN_UTC.labels();
            case OUTPUT_FORMAT -> Keywords.OUTPUT_FORMAT.labels();
            case WORKLOAD_BALANCE -> Keywords.BALANCE.labels();
            default -> List.of();
        };
    }
}
