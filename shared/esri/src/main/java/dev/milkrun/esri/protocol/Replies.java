package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.milkrun.esri.Request;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.result.FeatureWriter;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.result.OutputFormat;
import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultJson;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The bodies that carry a job's outputs and inputs. Outputs are read from its stored {@code result.json}. */
public final class Replies {
    private static final String STORED = "The stored result";
    private static final Set<Output> ALL = Set.of(Output.values());

    private Replies() {}

    /** One output. In GeoJSON a table stands alone, as a map library expects it. */
    public static void writeResult(InputStream resultJson, Output output, ReplyStyle style, OutputStream out)
            throws IOException {
        Result result = ResultJson.read(STORED, resultJson, Set.of(output.isTable() ? output : Output.OUT_ROUTES));
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            if (style.geoJson() && output.isTable()) {
                writeValue(result, output, style, json);
            } else {
                writeOutput(result, output, style, json);
            }
        }
    }

    /** All outputs, as an array in their declared order. */
    public static void writeResults(InputStream resultJson, ReplyStyle style, OutputStream out) throws IOException {
        Result result = ResultJson.read(STORED, resultJson, ALL);
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            writeOutputs(result, style, json);
        }
    }

    /** The synchronous tool's reply. */
    public static void writeExecution(InputStream resultJson, ReplyStyle style, OutputStream out) throws IOException {
        Result result = ResultJson.read(STORED, resultJson, ALL);
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            json.writeStartObject();
            json.writeFieldName("results");
            writeOutputs(result, style, json);
            ResultJson.writeMessages(result, json);
            json.writeEndObject();
        }
    }

    /** The zip of a file {@code output_format}, with a file for each table. */
    public static void writeResultFile(InputStream resultJson, OutputStream out) throws IOException {
        Result result = ResultJson.read(STORED, resultJson, ALL);
        Map<String, ResultTable> named = new LinkedHashMap<>();
        Arrays.stream(Output.values())
                .filter(Output::isTable)
                .forEach(output -> named.put(output.paramName(), result.table(output)));
        writeZip(named, result.options(), out);
    }

    static void writeZip(Map<String, ResultTable> tables, OutputOptions options, OutputStream out) throws IOException {
        boolean geoJson = options.format() == OutputFormat.GEOJSON_FILE;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ResultTable> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey() + (geoJson ? ".geojson" : ".json")));
                try (JsonGenerator json = JsonOutput.to(zip, false)) {
                    writeTable(table.getValue(), geoJson, options.wkid(), json);
                }
            }
        }
        bytes.writeTo(out);
    }

    private static void writeOutputs(Result result, ReplyStyle style, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Output output : Output.values()) {
            writeOutput(result, output, style, json);
        }
        json.writeEndArray();
    }

    private static void writeOutput(Result result, Output output, ReplyStyle style, JsonGenerator json)
            throws IOException {
        boolean shaped = output.isTable() && result.table(output).shape() != ResultTable.Shape.NONE;
        startParameter(output.paramName(), shaped ? DataType.FEATURES : output.type(), json);
        writeValue(result, output, style, json);
        json.writeEndObject();
    }

    private static void writeValue(Result result, Output output, ReplyStyle style, JsonGenerator json)
            throws IOException {
        if (output.isTable()) {
            writeInline(result.table(output), result.options(), style, json);
        } else if (output == Output.OUT_RESULT_FILE && result.options().wantsFile()) {
            JsonOutput.write(JsonOutput.object().put("url", style.resultFileUrl()), json);
        } else {
            JsonOutput.write(ResultJson.scalar(result, output), json);
        }
    }

    /** A table that was asked for in a file comes here with no rows. */
    static void writeInline(ResultTable table, OutputOptions options, ReplyStyle style, JsonGenerator json)
            throws IOException {
        int usual = style.geoJson() ? SpatialReference.WGS84 : options.wkid();
        writeTable(
                options.wantsFile() ? table.withoutRows() : table,
                style.geoJson(),
                Objects.requireNonNullElse(style.wkid(), usual),
                json);
    }

    private static void writeTable(ResultTable table, boolean geoJson, int wkid, JsonGenerator json)
            throws IOException {
        FeatureWriter writer = new FeatureWriter(json, wkid);
        if (geoJson) {
            writer.writeGeoJson(table);
        } else {
            writer.writeFeatureSet(table);
        }
    }

    /** The inputs' names, in their declared order. */
    public static List<String> inputNames() {
        return Parameter.names();
    }

    /** One input, as it was sent. Throws {@link InputException} if the tool has none of that name. */
    public static void writeInput(Request request, String name, ReplyStyle style, OutputStream out) throws IOException {
        Parameter parameter = Parameter.named(name)
                .orElseThrow(() -> new InputException("The tool has no input " + JsonValues.quoted(name) + "."));
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            writeInput(request, parameter, json);
        }
    }

    public static void writeInputs(Request request, ReplyStyle style, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.to(out, style.pretty())) {
            json.writeStartArray();
            for (Parameter parameter : Parameter.values()) {
                writeInput(request, parameter, json);
            }
            json.writeEndArray();
        }
    }

    private static void writeInput(Request request, Parameter parameter, JsonGenerator json) throws IOException {
        startParameter(parameter.paramName(), parameter.type(), json);
        request.writeValue(parameter, json);
        json.writeEndObject();
    }

    static void startParameter(String name, DataType type, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("paramName", name);
        json.writeStringField("dataType", type.esriName());
        json.writeFieldName("value");
    }
}
