package dev.milkrun.esri.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.RoadRule;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;

/** The keys of a travel mode's JSON, and the stock modes in that form. */
public final class TravelModeJson {
    public static final String IMPEDANCE = "impedanceAttributeName";
    public static final String TIME = "timeAttributeName";
    public static final String RESTRICTIONS = "restrictionAttributeNames";
    public static final String VALUES = "attributeParameterValues";
    public static final String ATTRIBUTE = "attributeName";
    public static final String PARAMETER = "parameterName";
    public static final String VALUE = "value";
    public static final String U_TURNS = "uturnAtJunctions";
    public static final String TOLERANCE = "simplificationTolerance";
    public static final String TOLERANCE_UNITS = "simplificationToleranceUnits";

    public static final String USAGE = "Restriction Usage";
    public static final String WALKING_SPEED = "Walking Speed (km/h)";
    public static final String TOP_SPEED = "Vehicle Maximum Speed (km/h)";

    private TravelModeJson() {}

    public static ObjectNode of(StockMode stock) {
        TravelMode mode = stock.mode();
        String cost = Keywords.TIME_COSTS.labelOf(mode.pace());
        ObjectNode json = JsonOutput.object()
                .put("name", stock.label())
                .put("id", stock.id())
                .put("description", stock.label() + " on OpenStreetMap roads")
                .put(
                        "type",
                        mode.pace() == TravelMode.Pace.CAR
                                ? "AUTOMOBILE"
                                : mode.pace().name())
                .put(IMPEDANCE, cost)
                .put(TIME, cost)
                .put("distanceAttributeName", "Kilometers")
                .put(U_TURNS, Keywords.BACKTRACKING.labelOf(mode.uTurns()))
                .put("useHierarchy", mode.pace() != TravelMode.Pace.WALK)
                .put(TOLERANCE, stock.simplificationMeters())
                .put(TOLERANCE_UNITS, "esriMeters");
        json.set(RESTRICTIONS, restrictionNames(mode));
        ArrayNode values = json.putArray(VALUES);
        for (RoadRule rule : mode.rules()) {
            add(values, rule.restriction().label(), USAGE).put(VALUE, rule.usage());
        }
        add(values, cost, speedName(mode.pace())).put(VALUE, mode.speedKmh());
        return json;
    }

    public static String speedName(TravelMode.Pace pace) {
        return pace == TravelMode.Pace.WALK ? WALKING_SPEED : TOP_SPEED;
    }

    static ArrayNode restrictionNames(TravelMode mode) {
        ArrayNode names = JsonOutput.array();
        mode.rules().forEach(rule -> names.add(rule.restriction().label()));
        return names;
    }

    private static ObjectNode add(ArrayNode values, String attribute, String parameter) {
        return values.addObject().put(ATTRIBUTE, attribute).put(PARAMETER, parameter);
    }
}
