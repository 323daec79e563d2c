package dev.milkrun.esri.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.json.Unreadable;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Choices;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.Notation;
import dev.milkrun.model.DurationUnit;
import dev.milkrun.model.InputException;
import dev.milkrun.model.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The stored form of a result. */
public final class ResultJson {
    private static final String VERSION_KEY = "format_version";

    /** Format 1 differs only in that SnapX and SnapY were in the reference of the geometry. */
    private static final int VERSION = 2;

    private static final String MESSAGES = "messages";
    private static final String OUTPUT_FORMAT = "output_format";
    private static final String DEFAULT_DATE = "default_date";

    private static final Choices<Message.Level> MESSAGE_TYPES = Choices.of(
                    Message.Level.INFO, "esriJobMessageTypeInformative")
            .or(Message.Level.WARNING, "esriJobMessageTypeWarning")
            .or(Message.Level.ERROR, "esriJobMessageTypeError");

    private ResultJson() {}

    static void write(Result result, OutputStream out) throws IOException {
        OutputOptions options = result.options();
        try (JsonGenerator json = JsonOutput.to(out, false)) {
            json.writeStartObject();
            json.writeNumberField(VERSION_KEY, VERSION);
            json.writeStringField(OUTPUT_FORMAT, Keywords.OUTPUT_FORMAT.labelOf(options.format()));
            json.writeStringField(DEFAULT_DATE, Objects.toString(options.defaultDate(), null));
            JsonOutput.writeProperties(options.lineage().toJson(), json);
            FeatureWriter features = new FeatureWriter(json, options.wkid());
            for (Output output : Output.values()) {
                json.writeFieldName(output.paramName());
                if (output.isTable()) {
                    features.writeFeatureSet(result.table(output));
                } else {
                    JsonOutput.write(scalar(result, output), json);
                }
            }
            writeMessages(result, json);
            json.writeObjectFieldStart("statistics");
            json.writeNumberField(
                    "matrix_seconds",
                    DurationUnit.SECONDS.amountOf(result.statistics().matrixTime()));
            json.writeNumberField(
                    "search_seconds",
                    DurationUnit.SECONDS.amountOf(result.statistics().searchTime()));
            json.writeNumberField("iterations", result.statistics().iterations());
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    /** The value of an output that is not a table. The files have none until a server gives them an address. */
    public static JsonNode scalar(Result result, Output output) {
        ResultTable routes = result.routes();
        return switch (output) {
            case SOLVE_SUCCEEDED -> BooleanNode.valueOf(result.succeeded());
            case USAGE_COST ->
                JsonOutput.object()
                        .put(
                                "numObjects",
                                routes.rows().stream()
                                        .filter(row -> routes.cell(row, Columns.ORDER_COUNT, Integer.class)
                                                .isPresent())
                                        .count())
                        .put("credits", 0);
            default -> NullNode.getInstance();
        };
    }

    /** Esri's word for a message's level. */
    public static String typeOf(Message message) {
        return MESSAGE_TYPES.labelOf(message.level());
    }

    /** Adds the key {@code messages} to the object being written. */
    public static void writeMessages(Result result, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(MESSAGES);
        for (Message message : result.messages()) {
            JsonOutput.write(
                    JsonOutput.object().put("type", typeOf(message)).put("description", message.description()), json);
        }
        json.writeEndArray();
    }

    public static Result read(Path file, Set<Output> tables) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, tables);
        } catch (IOException e) {
            throw Unreadable.file(file, e);
        }
    }

    /** Reads the given tables and skips the others, which come back empty, as do the statistics. */
    public static Result read(String label, InputStream in, Set<Output> wanted) throws IOException {
        Map<Output, FeatureReader> tables = new EnumMap<>(Output.class);
        ObjectNode rest = JsonOutput.object();
        JsonInput.read(label, in, input -> {
            input.forEachKey(key -> {
                Output table = Output.named(key).filter(Output::isTable).orElse(null);
                if (table == null) {
                    rest.set(key, input.tree());
                    requireKnownVersion(label, rest);
                } else if (wanted.contains(table) && input.parser().isExpectedStartObjectToken()) {
                    tables.put(table, new FeatureReader(label + ", " + key, table, input));
                } else {
                    input.parser().skipChildren();
                }
            });
            return rest;
        });
        if (!rest.path(Output.SOLVE_SUCCEEDED.paramName()).isBoolean()) {
            throw new InputException(
                    label + " is not a result: it has no solve_succeeded. Give the result.json that a solve wrote.");
        }
        boolean projectedSnaps = rest.path(VERSION_KEY).asInt() == 1;
        Function<Output, ResultTable> table =
                output -> tables.containsKey(output) ? tables.get(output).table(projectedSnaps) : output.emptyTable();
        return new Result(
                rest.path(Output.SOLVE_SUCCEEDED.paramName()).asBoolean(),
                table.apply(Output.OUT_UNASSIGNED_STOPS),
                table.apply(Output.OUT_STOPS),
                table.apply(Output.OUT_ROUTES),
                table.apply(Output.OUT_DIRECTIONS),
                rest.path(MESSAGES).valueStream().map(ResultJson::message).toList(),
                Result.NO_SEARCH,
                options(
                        label,
                        rest,
                        tables.values().stream()
                                .mapToInt(FeatureReader::wkid)
                                .findFirst()
                                .orElse(SpatialReference.WGS84)));
    }

    private static void requireKnownVersion(String label, JsonNode result) {
        if (result.path(VERSION_KEY).asInt(VERSION) > VERSION) {
            throw new InputException(label + " was written by a newer milkrun. Upgrade to read it.");
        }
    }

    private static Message message(JsonNode json) {
        return new Message(
                MESSAGE_TYPES.find(json.path("type").asText()).orElse(Message.Level.INFO),
                null,
                json.path("description").asText());
    }

    private static OutputOptions options(String label, JsonNode result, int wkid) {
        OutputFormat format =
                Keywords.OUTPUT_FORMAT.find(result.path(OUTPUT_FORMAT).asText()).orElse(OutputFormat.FEATURE_SET);
        JsonNode date = result.path(DEFAULT_DATE);
        try {
            return new OutputOptions(
                            true,
                            true,
                            format,
                            wkid,
                            JsonValues.isAbsent(date) ? null : Dates.day(date, Notation.UNKNOWN))
                    .following(Lineage.fromJson(result));
        } catch (BadValue e) {
            throw new InputException(label + " is damaged: its default_date " + e.complaint());
        }
    }
}
