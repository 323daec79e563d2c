package dev.milkrun.esri.lastmile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** A request to SolveLastMileDelivery as it was sent. It is planned as a {@linkplain #translated() translation}. */
public final class LastMileRequest {
    public static final String TASK_NAME = "SolveLastMileDelivery";

    private static final String VERSION_KEY = "milkrun_last_mile_request";
    private static final int VERSION = 1;

    /** Keeps the Sequence of the last of 10,000 orders within an integer. */
    private static final int WIDEST_GAP = 100_000;

    private final JsonNode form;

    private LastMileRequest(JsonNode form) {
        this.form = form;
    }

    /** Takes the tool's parameters from a form and drops the rest. A malformed value fails only when it is used. */
    public static LastMileRequest ofForm(Map<String, String> values) {
        ObjectNode form = JsonOutput.object().put(VERSION_KEY, VERSION);
        values.forEach((name, value) -> {
            if (LastMileParameter.named(name).isPresent() || RequestBuilder.isParameter(name)) {
                form.put(name, value);
            }
        });
        return new LastMileRequest(form);
    }

    /** Reads what {@link #writeTo} wrote. */
    public static LastMileRequest read(byte[] stored) {
        JsonNode form = JsonInput.read("The stored request", stored, JsonInput::tree);
        if (form.path(VERSION_KEY).asInt() != VERSION) {
            throw new InputException("The request was stored by a newer milkrun. Upgrade, or send it again.");
        }
        return new LastMileRequest(form);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(JsonOutput.bytes(form, false));
    }

    /** The same day as a request to SolveVehicleRoutingProblem. Throws {@link InputException} with all its faults. */
    public Request translated() {
        return new Translation(this).request();
    }

    /** One input as the JSON that its text spells, or its default. A malformed one is echoed as it came. */
    public JsonNode echo(LastMileParameter parameter) {
        JsonNode given = value(parameter);
        try {
            return given.isTextual() && parameter.type() != DataType.STRING
                    ? JsonInput.read(parameter.paramName(), given.asText().getBytes(UTF_8), JsonInput::tree)
                    : given;
        } catch (InputException malformed) {
            return given;
        }
    }

    JsonNode given(String name) {
        return JsonValues.get(form, name);
    }

    JsonNode value(LastMileParameter parameter) {
        JsonNode given = given(parameter.paramName());
        return JsonValues.isAbsent(given) ? parameter.defaultValue() : given;
    }

    <T> Optional<T> read(LastMileParameter parameter, Findings findings, BiFunction<JsonNode, Notation, T> parser) {
        return findings.read(
                MessageCode.INVALID_INPUT,
                parameter.paramName(),
                value(parameter),
                value -> parser.apply(value, Notation.UNKNOWN));
    }

    InputTable table(LastMileParameter parameter, Findings findings) {
        String name = parameter.paramName();
        return InputTable.of(name, JsonInput.unwrap(name, value(parameter)), findings);
    }

    int sequenceGap(Findings findings) {
        return read(LastMileParameter.SEQUENCE_GAP, findings, (value, notation) ->
                        (int) Numbers.whole(value, notation, 1, WIDEST_GAP))
                .orElse(1);
    }

    RouteShape routeShape(Findings findings) {
        return read(LastMileParameter.ROUTE_SHAPE, findings, (value, notation) -> RouteShape.CHOICES.parse(value))
                .orElse(RouteShape.STRAIGHT);
    }

    Units units() {
        RequestBuilder units = new RequestBuilder();
        for (Parameter unit : List.of(Parameter.TIME_UNITS, Parameter.DISTANCE_UNITS)) {
            units.add(unit.paramName(), given(unit.paramName()));
        }
        // A bad unit is reported with the translation's other faults.
        return new Parameters(units.build(), new Findings()).units();
    }
}
