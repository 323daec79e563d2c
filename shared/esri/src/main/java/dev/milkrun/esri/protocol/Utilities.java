package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.esri.schema.EmptyTables;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Restriction;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the utility tasks tell a client. */
final class Utilities {
    private Utilities() {}

    static JsonNode travelModes() {
        List<String> names = List.of("Name", "TravelModeId", "TravelMode", "AltName");
        ObjectNode set = JsonOutput.object().put("displayFieldName", "");
        ArrayNode fields = set.putArray("fields").add(EmptyTables.field("ObjectID", "esriFieldTypeOID"));
        names.forEach(name ->
                fields.add(EmptyTables.field(name, Field.Type.TEXT.esriName()).put("length", 65_536)));
        ArrayNode features = set.putArray("features");
        for (StockMode mode : StockMode.values()) {
            ObjectNode attributes = features.addObject().putObject("attributes").put("ObjectID", features.size());
            List<String> values =
                    List.of(mode.label(), mode.id(), JsonOutput.text(TravelModeJson.of(mode)), mode.label());
            IntStream.range(0, names.size()).forEach(at -> attributes.put(names.get(at), values.get(at)));
        }
        return set.put("exceededTransferLimit", false);
    }

    static Tool tool(String serviceName, String toolName) {
        if (serviceName.equalsIgnoreCase("asyncFleetRouting") || toolName.equalsIgnoreCase(LastMileRequest.TASK_NAME)) {
            return Tool.SOLVE;
        }
        Tool tool = serviceName.equalsIgnoreCase("syncVRP") || toolName.equalsIgnoreCase(Tool.EDIT.taskName())
                ? Tool.EDIT
                : Tool.SOLVE;
        if (!(serviceName.isEmpty() || serviceName.equalsIgnoreCase(tool == Tool.EDIT ? "syncVRP" : "asyncVRP"))
                || !(toolName.isEmpty() || toolName.equalsIgnoreCase(tool.taskName()))) {
            throw new InputException("Give serviceName asyncVRP with toolName %s, or syncVRP with %s."
                    .formatted(Tool.SOLVE.taskName(), Tool.EDIT.taskName()));
        }
        return tool;
    }

    static JsonNode toolInfo(Tool tool) {
        ObjectNode info = JsonOutput.object();
        ObjectNode network =
                info.putObject("networkDataset").put("name", "OpenStreetMap").put("trafficSupport", "NONE");
        ArrayNode attributes = network.putArray("networkAttributes");
        ArrayNode values = network.putArray("attributeParameterValues");
        for (TravelMode.Pace pace : TravelMode.Pace.values()) {
            addAttribute(attributes, Keywords.TIME_COSTS.labelOf(pace), "Cost", "Minutes")
                    .add(TravelModeJson.speedName(pace));
        }
        Keywords.DISTANCE_COSTS.labels().forEach(name -> addAttribute(attributes, name, "Cost", name));
        for (Restriction restriction : Restriction.values()) {
            ArrayNode parameters = addAttribute(attributes, restriction.label(), "Restriction", "Unknown")
                    .add(TravelModeJson.USAGE);
            addValue(
                    values,
                    restriction,
                    TravelModeJson.USAGE,
                    restriction.byDefault().usage());
            Optional.ofNullable(restriction.figureName()).ifPresent(figure -> {
                parameters.add(figure);
                addValue(values, restriction, figure, 0);
            });
        }
        info.putObject("serviceLimits")
                .put("maximumOrders", tool.maxOrders())
                .put("maximumRoutes", Tool.MAX_ROUTES)
                .putNull("maximumOrdersPerRoute")
                .put("maximumFeaturesAffectedByPointBarriers", Tool.MAX_BARRIERS)
                .putNull("maximumFeaturesAffectedByLineBarriers")
                .putNull("maximumFeaturesAffectedByPolygonBarriers")
                .putNull("forceHierarchyBeyondDistance")
                .put("forceHierarchyBeyondDistanceUnits", "Miles");
        return info;
    }

    /** Returns the attribute's list of parameter names. */
    private static ArrayNode addAttribute(ArrayNode attributes, String name, String usage, String units) {
        return attributes
                .addObject()
                .put("name", name)
                .put("usageType", usage)
                .put("units", units)
                .putArray("parameterNames");
    }

    private static void addValue(ArrayNode values, Restriction restriction, String parameter, double value) {
        values.addObject()
                .put(TravelModeJson.ATTRIBUTE, restriction.label())
                .put(TravelModeJson.PARAMETER, parameter)
                .put("parameterValue", value);
    }
}
