package dev.milkrun.esri.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.EmptyTables;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request in the one form that all its sources share.
 *
 * @param values each parameter by its name, beside the keys below. Never changed once built
 * @param matrix the travel matrix, which is too large for a tree
 */
public record RequestDocument(ObjectNode values, @Nullable GivenMatrix matrix) {
    public static final String EARLIER_PLAN = "earlier_plan";
    public static final String EARLIER_TOTALS = "earlier_totals";
    public static final String CONTEXT = "context";
    public static final String OUT_SR = "env:outSR";

    /** What reading the files had to say. */
    static final String NOTES = "file_warnings";

    static final String VERSION_KEY = "milkrun_request";
    static final int VERSION = 1;

    public JsonNode get(Parameter parameter) {
        return values.path(parameter.paramName());
    }

    public List<String> notes() {
        return values.path(NOTES).valueStream().map(JsonNode::asText).toList();
    }

    public RequestDocument with(String key, JsonNode value) {
        ObjectNode changed = JsonOutput.object().setAll(values);
        changed.set(key, value);
        return new RequestDocument(changed, matrix);
    }

    /** The same request, with these parameters in place of its own. Names that are no parameter's are dropped. */
    public RequestDocument with(Map<String, String> parameters) {
        ObjectNode changed = JsonOutput.object().setAll(values);
        parameters.forEach((name, value) ->
                Parameter.named(name).ifPresent(parameter -> changed.put(parameter.paramName(), value)));
        return new RequestDocument(changed, matrix);
    }

    public boolean hasMatrix() {
        return matrix != null || !JsonValues.isAbsent(get(Parameter.TRAVEL_MATRIX));
    }

    /** A form's matrix is still text, and is parsed here. */
    public Optional<GivenMatrix> loadMatrix(Units units) {
        if (matrix != null || !hasMatrix()) {
            return Optional.ofNullable(matrix);
        }
        byte[] text = JsonValues.text(get(Parameter.TRAVEL_MATRIX)).getBytes(UTF_8);
        return Optional.of(
                JsonInput.read("travel_matrix", text, MatrixCells::read).pack(units));
    }

    public void writeTo(OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.to(out, false)) {
            json.writeStartObject();
            json.writeNumberField(VERSION_KEY, VERSION);
            JsonOutput.writeProperties(values, json);
            if (matrix != null) {
                json.writeFieldName(Parameter.TRAVEL_MATRIX.paramName());
                matrix.writeTo(json);
            }
            json.writeEndObject();
        }
    }

    public void writeValue(Parameter parameter, JsonGenerator json) throws IOException {
        if (parameter == Parameter.TRAVEL_MATRIX && matrix != null) {
            matrix.writeTo(json);
        } else if (!JsonValues.isAbsent(get(parameter))) {
            JsonOutput.write(typed(parameter), json);
        } else {
            JsonOutput.write(parameter.table().map(EmptyTables::of).orElseGet(parameter::defaultValue), json);
        }
    }

    /** A form's text as the JSON that it spells. A malformed value, which has failed its job, is echoed as it came. */
    private JsonNode typed(Parameter parameter) {
        JsonNode given = get(parameter);
        if (!given.isTextual() || parameter.type() == DataType.STRING) {
            return given;
        }
        try {
            return JsonInput.read(parameter.paramName(), given.asText().getBytes(UTF_8), JsonInput::tree);
        } catch (InputException e) {
            return given;
        }
    }
}
