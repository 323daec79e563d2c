package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.lastmile.LastMileOutput;
import dev.milkrun.esri.lastmile.LastMileParameter;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.esri.lastmile.LastMileResult;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.esri.result.ResultTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The bodies that carry the outputs and inputs of a job of SolveLastMileDelivery. */
public final class LastMileReplies {
    private final Result stored;
    private final LastMileResult tables;

    private LastMileReplies(LastMileRequest request, InputStream resultJson, List<LastMileOutput> wanted)
            throws IOException {
        Set<Output> sources =
                wanted.stream().flatMap(output -> output.sources().stream()).collect(Collectors.toSet());
        stored = ResultJson.read("The stored result", resultJson, sources);
        tables = new LastMileResult(request, stored);
    }

    /** One output. In GeoJSON a table stands alone, as a map library expects it. */
    public static void writeResult(
            LastMileRequest request, InputStream resultJson, LastMileOutput output, ReplyStyle style, OutputStream out)
            throws IOException {
        LastMileReplies replies = new LastMileReplies(request, resultJson, List.of(output));
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            if (style.geoJson() && output.isTable()) {
                replies.writeValue(output, style, json);
            } else {
                replies.writeOutput(output, style, json);
            }
        }
    }

    /** All outputs, as an array in their declared order. */
    public static void writeResults(LastMileRequest request, InputStream resultJson, ReplyStyle style, OutputStream out)
            throws IOException {
        LastMileReplies replies = new LastMileReplies(request, resultJson, List.of(LastMileOutput.values()));
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            json.writeStartArray();
            for (LastMileOutput output : LastMileOutput.values()) {
                replies.writeOutput(output, style, json);
            }
            json.writeEndArray();
        }
    }

    /** The zip of a file {@code output_format}, with a file for each table. */
    public static void writeResultFile(LastMileRequest request, InputStream resultJson, OutputStream out)
            throws IOException {
        LastMileReplies replies = new LastMileReplies(request, resultJson, List.of(LastMileOutput.values()));
        Map<String, ResultTable> named = new LinkedHashMap<>();
        Arrays.stream(LastMileOutput.values())
                .filter(LastMileOutput::isTable)
                .forEach(output -> named.put(output.paramName(), replies.tables.table(output)));
        Replies.writeZip(named, replies.stored.options(), out);
    }

    private void writeOutput(LastMileOutput output, ReplyStyle style, JsonGenerator json) throws IOException {
        Replies.startParameter(output.paramName(), output.type(), json);
        writeValue(output, style, json);
        json.writeEndObject();
    }

    private void writeValue(LastMileOutput output, ReplyStyle style, JsonGenerator json) throws IOException {
        if (output.isTable()) {
            Replies.writeInline(tables.table(output), stored.options(), style, json);
        } else if (output == LastMileOutput.OUTPUT_RESULT_FILE
                && stored.options().wantsFile()) {
            JsonOutput.write(JsonOutput.object().put("url", style.resultFileUrl()), json);
        } else if (output == LastMileOutput.USAGE_COST) {
            JsonOutput.write(
                    JsonOutput.object().put("numObjects", tables.ordersServed()).put("credits", 0), json);
        } else {
            json.writeNull();
        }
    }

    /** One input, as it was sent. */
    public static byte[] input(LastMileRequest request, LastMileParameter parameter, ReplyStyle style) {
        return JsonOutput.bytes(echo(request, parameter), style.pretty());
    }

    public static byte[] inputs(LastMileRequest request, ReplyStyle style) {
        ArrayNode all = JsonOutput.array();
        Arrays.stream(LastMileParameter.values()).forEach(parameter -> all.add(echo(request, parameter)));
        return JsonOutput.bytes(all, style.pretty());
    }

    private static JsonNode echo(LastMileRequest request, LastMileParameter parameter) {
        return Declaration.of(parameter).with(request.echo(parameter));
    }
}
