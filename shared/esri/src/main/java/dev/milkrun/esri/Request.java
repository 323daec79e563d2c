package dev.milkrun.esri;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.document.RequestBuilder;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.files.RequestFiles;
import dev.milkrun.esri.input.EarlierPlan;
import dev.milkrun.esri.input.Interpreter;
import dev.milkrun.esri.input.ListLocator;
import dev.milkrun.esri.input.Locality;
import dev.milkrun.esri.input.Overrides;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.result.Baseline;
import dev.milkrun.esri.result.LocatedList;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request as it was sent, whatever it came in: the tool's parameters, not yet validated. */
public final class Request {
    private static final Set<Output> PLAN = Set.of(Output.OUT_STOPS, Output.OUT_UNASSIGNED_STOPS, Output.OUT_ROUTES);

    private final RequestDocument document;

    private Request(RequestDocument document) {
        this.document = document;
    }

    /** Reads a JSON file, a list of stops, a workbook, or a folder or zip with a file for each table. */
    public static Request read(Path path) {
        return new Request(RequestFiles.read(path));
    }

    /** The same, with parameters that replace the file's own. Among them, {@code sheet} names the sheet of orders. */
    public static Request read(Path path, Map<String, String> parameters) {
        return new Request(RequestFiles.read(path, parameters.getOrDefault(RequestFiles.SHEET, ""))
                .with(parameters));
    }

    /** Reads an uploaded JSON file, list of stops, workbook or zip. Its content says which; the name is for messages. */
    public static Request read(String fileName, byte[] content) {
        return new Request(RequestFiles.read(fileName, content));
    }

    /** The same, with parameters as for {@link #read(Path, Map)}. */
    public static Request read(String fileName, byte[] content, Map<String, String> parameters) {
        return new Request(RequestFiles.read(fileName, content, parameters.getOrDefault(RequestFiles.SHEET, ""))
                .with(parameters));
    }

    /** Those of these values that can be given beside a file. The rest, such as a token, are not to be kept. */
    public static Map<String, String> parametersAmong(Map<String, String> values) {
        Map<String, String> parameters = new TreeMap<>();
        values.forEach((name, value) -> Parameter.named(name)
                .map(Parameter::paramName)
                .or(() -> Optional.of(RequestFiles.SHEET).filter(name::equalsIgnoreCase))
                .ifPresent(known -> parameters.put(known, value)));
        return parameters;
    }

    /** Takes the tool's parameters from a form and drops the rest. A malformed value fails only in {@link #interpret}. */
    public static Request ofForm(Map<String, String> values) {
        RequestBuilder builder = new RequestBuilder();
        values.forEach((name, value) -> {
            if (RequestBuilder.isParameter(name)) {
                builder.add(name, TextNode.valueOf(value));
            }
        });
        return new Request(builder.build());
    }

    /** The same request, with an earlier plan to give routes and sequences to the orders that have none. */
    public Request startingFrom(Path earlierResult) {
        return startingFrom(earlierResult.toString(), ResultJson.read(earlierResult, PLAN));
    }

    /** The same, with the content of a {@code result.json}. The label is for messages. */
    public Request startingFrom(String label, InputStream earlierResult) throws IOException {
        return startingFrom(label, ResultJson.read(label, earlierResult, PLAN));
    }

    /**
     * The request for another version of this one's plan, on the same date.
     *
     * @param result the content of this request's {@code result.json}
     * @param edits all that have been made since the day's first plan, in place of any that it has
     * @param maySearch false if the plan is to be taken as it stands, whatever the edits ask
     */
    public Request edited(InputStream result, String edits, boolean maySearch) throws IOException {
        String label = "The job in from_job";
        Result earlier = ResultJson.read(label, result, PLAN);
        JsonNode parsed = JsonInput.read(Parameter.EDITS.paramName(), edits.getBytes(UTF_8), JsonInput::tree);
        if (!maySearch && parsed instanceof ObjectNode object) {
            object.remove("improve");
        }
        RequestDocument changed = document.with(Parameter.EDITS.paramName(), parsed);
        LocalDate day = earlier.options().defaultDate();
        return new Request(
                        day == null
                                ? changed
                                : changed.with(Map.of(Parameter.DEFAULT_DATE.paramName(), day.toString())))
                .startingFrom(label, earlier);
    }

    private Request startingFrom(String label, Result earlier) {
        if (!earlier.succeeded()) {
            throw new InputException(label + " holds no plan to start from: its solve failed.");
        }
        return startingFrom(earlier);
    }

    /** The job whose plan it asks to start from, unless it has been given a plan. */
    public Optional<String> earlierJob() {
        return Optional.of(new Parameters(document, new Findings())
                        .text(Parameter.FROM_JOB)
                        .strip())
                .filter(job -> !job.isEmpty() && !document.values().has(RequestDocument.EARLIER_PLAN));
    }

    /** The same request, for a day that has been driven up to a time, which is read as a route's start time is. Null is not at all. */
    public Request at(@Nullable String now) {
        return new Request(
                document.with(Parameter.NOW.paramName(), now == null ? NullNode.getInstance() : TextNode.valueOf(now)));
    }

    Request startingFrom(Result earlier) {
        return new Request(document.with(RequestDocument.EARLIER_PLAN, EarlierPlan.toJson(earlier.stops()))
                .with(
                        RequestDocument.EARLIER_TOTALS,
                        Baseline.toJson(earlier)
                                .setAll(earlier.options().lineage().toJson())));
    }

    /** The same request, with these settings in its {@code overrides}. Null keeps what it has. */
    public Request withSearch(@Nullable Double timeLimitSeconds, @Nullable Long seed, @Nullable Long iterations) {
        JsonNode merged = Overrides.merged(document.get(Parameter.OVERRIDES), timeLimitSeconds, seed, iterations);
        return new Request(document.with(Parameter.OVERRIDES.paramName(), merged));
    }

    /** Says how its sheet of orders is read. It needs no map. */
    public RequestPreview preview() {
        return RequestPreview.of(document);
    }

    /** Whether it asks only for its addresses to be looked up. */
    public boolean isLocateOnly() {
        // A bad value reads as false, and is reported when the request is interpreted.
        return new Parameters(document, new Findings()).flag(Parameter.LOCATE_ONLY);
    }

    /**
     * Finds where its depots and orders lie, and plans nothing.
     *
     * @throws InputException if it has no orders, or they have neither addresses nor coordinates
     */
    public LocatedList locate(Atlas atlas) {
        return new ListLocator(document).locate(new AtlasLocality(atlas, Clock.systemUTC()));
    }

    /** Writes all of it as one JSON document, for storing. */
    public void writeTo(OutputStream out) throws IOException {
        document.writeTo(out);
    }

    /** Writes one parameter as it was sent, or its default. */
    public void writeValue(Parameter parameter, JsonGenerator json) throws IOException {
        document.writeValue(parameter, json);
    }

    /**
     * Validates the request and builds its problem.
     *
     * @param clock says what day it is, for a request that names none
     * @throws InputException if the tool cannot run at all: a table that cannot be loaded, a limit, a bad parameter
     */
    public Reading interpret(Tool tool, Atlas atlas, Clock clock) {
        return interpret(tool, new AtlasLocality(atlas, clock));
    }

    Reading interpret(Tool tool, Locality locality) {
        return new Interpreter(document, locality).interpret(tool);
    }
}
