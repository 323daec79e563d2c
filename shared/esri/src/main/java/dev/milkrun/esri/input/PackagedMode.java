package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.TravelMode;
import dev.milkrun.model.UTurnPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A travel mode that a request asks for by name or spells out as JSON, and which replaces its road parameters. */
record PackagedMode(TravelMode mode, double simplificationMeters, boolean fixedTimes) {
    /** {@code Minutes} and {@code TruckMinutes} are the same at any hour. */
    static boolean namesFixedTimes(String cost) {
        return Spelling.key(cost).endsWith("minutes");
    }

    /** The source says where the value stands, for messages. Throws {@link InputException} with Esri's code. */
    static PackagedMode read(String source, JsonNode value, Findings findings) {
        try {
            JsonNode given = JsonInput.unwrap(source, value);
            return given.isObject()
                    ? fromJson(source, given, findings)
                    : named(source, JsonValues.text(given).strip());
        } catch (BadValue e) {
            throw new InputException(MessageCode.INVALID_TRAVEL_MODE, source + ": " + e.complaint());
        }
    }

    private static PackagedMode named(String source, String name) {
        List<String> labels =
                Arrays.stream(StockMode.values()).map(StockMode::label).toList();
        for (StockMode stock : StockMode.values()) {
            if (Spelling.key(name).equals(Spelling.key(stock.label())) || name.equals(stock.id())) {
                return new PackagedMode(stock.mode(), stock.simplificationMeters(), false);
            }
            if (Spelling.key(name).equals(Spelling.key(stock.label().replace("Time", "Distance")))) {
                throw notTimed(source, stock.label());
            }
        }
        throw new InputException(
                MessageCode.UNKNOWN_TRAVEL_MODE,
                "%s is not one of Custom, %s, nor a mode as JSON.%s"
                        .formatted(source, String.join(", ", labels), Spelling.suggestion(name, labels)));
    }

    private static PackagedMode fromJson(String source, JsonNode json, Findings findings) {
        if (Keywords.DISTANCE_COSTS
                .find(JsonValues.get(json, TravelModeJson.IMPEDANCE).asText())
                .isPresent()) {
            throw notTimed(source, "TravelTime as its " + TravelModeJson.IMPEDANCE);
        }
        TravelMode.Pace pace = part(json, TravelModeJson.IMPEDANCE, Keywords.TIME_COSTS::parse)
                .orElseThrow(() ->
                        new BadValue("it has no " + TravelModeJson.IMPEDANCE + ". Give one, such as TravelTime."));
        if (part(json, TravelModeJson.TIME, Keywords.TIME_COSTS::parse).orElse(pace) != pace) {
            throw new BadValue("its " + TravelModeJson.TIME + " must equal its " + TravelModeJson.IMPEDANCE + ".");
        }
        ModeBuilder mode = new ModeBuilder(
                source,
                pace,
                part(json, TravelModeJson.RESTRICTIONS, ModeBuilder::names).orElse(List.of()),
                findings);
        for (JsonNode entry : JsonValues.get(json, TravelModeJson.VALUES)) {
            String attribute = JsonValues.get(entry, TravelModeJson.ATTRIBUTE).asText();
            String parameter = JsonValues.get(entry, TravelModeJson.PARAMETER).asText();
            mode = part(entry, TravelModeJson.VALUE, setter(mode, attribute, parameter))
                    .orElse(mode);
        }
        UTurnPolicy uTurns =
                part(json, TravelModeJson.U_TURNS, Keywords.BACKTRACKING::parse).orElse(TravelMode.DEFAULT.uTurns());
        double tolerance = part(
                        json,
                        TravelModeJson.TOLERANCE,
                        amount -> Lengths.meters(amount, JsonValues.get(json, TravelModeJson.TOLERANCE_UNITS)))
                .orElse(DrawingOptions.DEFAULT.simplificationMeters());
        return new PackagedMode(
                mode.build(TravelMode.Impedance.TIME, uTurns),
                tolerance,
                namesFixedTimes(JsonValues.get(json, TravelModeJson.IMPEDANCE).asText()));
    }

    private static Function<JsonNode, ModeBuilder> setter(ModeBuilder mode, String attribute, String parameter) {
        return value -> mode.set(attribute, parameter, value, Notation.UNKNOWN);
    }

    private static <T> Optional<T> part(JsonNode json, String key, Function<JsonNode, T> parser) {
        JsonNode value = JsonValues.get(json, key);
        try {
            return JsonValues.isAbsent(value) ? Optional.empty() : Optional.of(parser.apply(value));
        } catch (BadValue e) {
            throw new BadValue("its " + key + " " + JsonValues.quoted(value) + " " + e.complaint());
        }
    }

    private static InputException notTimed(String source, String instead) {
        return new InputException(
                MessageCode.TRAVEL_MODE_NOT_TIMED,
                source + " minimises distance, and routes are planned by time. Use " + instead + ".");
    }
}
