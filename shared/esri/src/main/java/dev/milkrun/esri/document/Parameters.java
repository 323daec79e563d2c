package dev.milkrun.esri.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Units;
import java.util.Optional;
import java.util.function.Function;

/** Reads a request's scalar parameters. A bad value refuses the request, and reads as the default meanwhile. */
public final class Parameters {
    private final RequestDocument document;
    private final Findings findings;

    public Parameters(RequestDocument document, Findings findings) {
        this.document = document;
        this.findings = findings;
    }

    public boolean has(Parameter parameter) {
        return !JsonValues.isAbsent(document.get(parameter));
    }

    private JsonNode valueOrDefault(Parameter parameter) {
        if (has(parameter)) {
            return document.get(parameter);
        }
        // Esri's default of miles binds only the requests that Esri would take.
        boolean metric = parameter == Parameter.DISTANCE_UNITS && has(Parameter.DEPOT);
        return metric ? TextNode.valueOf("Kilometers") : parameter.defaultValue();
    }

    /** Empty when the value is bad, or is absent and has no default. */
    public <T> Optional<T> read(Parameter parameter, Function<JsonNode, T> parser) {
        MessageCode code =
                parameter == Parameter.TRAVEL_MODE ? MessageCode.INVALID_TRAVEL_MODE : MessageCode.INVALID_INPUT;
        return findings.read(code, parameter.paramName(), valueOrDefault(parameter), parser);
    }

    public <T> T choice(Parameter parameter, Choices<T> choices) {
        return read(parameter, choices::parse).orElseGet(() -> choices.parse(parameter.defaultValue()));
    }

    public boolean flag(Parameter parameter) {
        return choice(parameter, Keywords.BOOLEAN);
    }

    public String text(Parameter parameter) {
        return JsonValues.text(valueOrDefault(parameter)).strip();
    }

    /** A parameter that holds a JSON object; an empty one if it is absent or bad. */
    public JsonNode object(Parameter parameter) {
        return read(parameter, Parameters::requireObject).orElseGet(JsonOutput::object);
    }

    public static JsonNode requireObject(JsonNode value) {
        if (!value.isObject()) {
            throw new BadValue("is not a JSON object.");
        }
        return value;
    }

    public Units units() {
        return new Units(
                choice(Parameter.TIME_UNITS, Keywords.TIME_UNITS),
                choice(Parameter.DISTANCE_UNITS, Keywords.DISTANCE_UNITS));
    }
}
