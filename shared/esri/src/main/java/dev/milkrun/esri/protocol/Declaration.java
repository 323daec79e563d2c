package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.lastmile.LastMileParameter;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.EmptyTables;
import dev.milkrun.esri.schema.Parameter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One parameter, as a task description declares it. */
record Declaration(
        String name, DataType type, Use use, String description, JsonNode defaultValue, List<String> choices) {
    /** Whether a caller must give it, may give it, or gets it back. */
    enum Use {
        REQUIRED,
        OPTIONAL,
        DERIVED
    }

    private static final Set<Parameter> DECLARED_REQUIRED = EnumSet.range(Parameter.ORDERS, Parameter.DISTANCE_UNITS);

    static Declaration of(Parameter parameter) {
        return new Declaration(
                parameter.paramName(),
                parameter.type(),
                DECLARED_REQUIRED.contains(parameter) ? Use.REQUIRED : Use.OPTIONAL,
                parameter.description(),
                parameter.table().map(EmptyTables::of).orElseGet(parameter::defaultValue),
                parameter.choices());
    }

    static Declaration of(LastMileParameter parameter) {
        return new Declaration(
                parameter.paramName(),
                parameter.type(),
                parameter.compareTo(LastMileParameter.ROUTES) <= 0 ? Use.REQUIRED : Use.OPTIONAL,
                parameter.description(),
                parameter.defaultValue(),
                parameter.choices());
    }

    static Declaration plain(String name, DataType type, Use use) {
        return new Declaration(name, type, use, "", NullNode.getInstance(), List.of());
    }

    ObjectNode toJson() {
        ObjectNode json = JsonOutput.object()
                .put("name", name)
                .put("dataType", type.esriName())
                .put("displayName", name.replace('_', ' '))
                .put("description", description)
                .put("direction", "esriGPParameterDirection" + (use == Use.DERIVED ? "Output" : "Input"))
                .put(
                        "parameterType",
                        "esriGPParameterType" + use.name().charAt(0)
                                + use.name().substring(1).toLowerCase(Locale.ROOT))
                .put("category", "");
        json.set("defaultValue", defaultValue);
        if (!choices.isEmpty()) {
            choices.forEach(json.putArray("choiceList")::add);
        }
        return json;
    }

    /** This output with its value, as an {@code execute} reply lists it. */
    ObjectNode with(JsonNode value) {
        return JsonOutput.object()
                .put("paramName", name)
                .put("dataType", type.esriName())
                .set("value", value);
    }
}
