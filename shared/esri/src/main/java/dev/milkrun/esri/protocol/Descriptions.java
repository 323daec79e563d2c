package dev.milkrun.esri.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.Tool;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.lastmile.LastMileOutput;
import dev.milkrun.esri.lastmile.LastMileParameter;
import dev.milkrun.esri.lastmile.LastMileRequest;
import dev.milkrun.esri.result.Output;
import dev.milkrun.esri.schema.DataType;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.TravelModeJson;
import dev.milkrun.model.InputException;
import dev.milkrun.model.StockMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The bodies that describe the services and their tasks, and the replies of the two utility tasks. */
public final class Descriptions {
    /** The ArcGIS release whose protocol we speak. */
    public static final double ARCGIS_VERSION = 11.3;

    private static final String TRAVEL_MODES_TASK = "GetTravelModes";
    private static final String TOOL_INFO_TASK = "GetToolInfo";
    private static final String PURPOSE = "Shares orders among vehicles and schedules each route at the least cost.";

    private static final Declaration MODES =
            Declaration.plain("supportedTravelModes", DataType.RECORDS, Declaration.Use.DERIVED);
    private static final Declaration DEFAULT_MODE =
            Declaration.plain("defaultTravelMode", DataType.STRING, Declaration.Use.DERIVED);
    private static final Declaration SERVICE_NAME =
            Declaration.plain("serviceName", DataType.STRING, Declaration.Use.REQUIRED);
    private static final Declaration TOOL_NAME =
            Declaration.plain("toolName", DataType.STRING, Declaration.Use.REQUIRED);
    private static final Declaration WITH_SOURCES =
            Declaration.plain("includeNetworkSourceInfo", DataType.BOOLEAN, Declaration.Use.OPTIONAL);
    private static final Declaration TOOL_INFO =
            Declaration.plain("toolInfo", DataType.STRING, Declaration.Use.DERIVED);

    private Descriptions() {}

    public static byte[] service(Tool tool, ReplyStyle style) {
        return tool == Tool.SOLVE
                ? service(PURPOSE, true, List.of(tool.taskName(), LastMileRequest.TASK_NAME), style)
                : service(PURPOSE, false, List.of(tool.taskName()), style);
    }

    public static byte[] utilities(ReplyStyle style) {
        return service(
                "The travel modes and the limits of the routing tools.",
                false,
                List.of(TRAVEL_MODES_TASK, TOOL_INFO_TASK),
                style);
    }

    private static byte[] service(String description, boolean asynchronous, List<String> tasks, ReplyStyle style) {
        ObjectNode json = JsonOutput.object()
                .put("currentVersion", ARCGIS_VERSION)
                .put("serviceDescription", description)
                .put("executionType", executionType(asynchronous))
                .put("resultMapServerName", "")
                .put("maximumRecords", Integer.MAX_VALUE)
                .put("capabilities", "");
        tasks.forEach(json.putArray("tasks")::add);
        return JsonOutput.bytes(json, style.pretty());
    }

    public static byte[] task(Tool tool, ReplyStyle style) {
        Stream<Declaration> inputs = Arrays.stream(Parameter.values()).map(Declaration::of);
        Stream<Declaration> outputs = Arrays.stream(Output.values())
                .map(output -> Declaration.plain(output.paramName(), output.type(), Declaration.Use.DERIVED));
        return task(tool.taskName(), PURPOSE, tool == Tool.SOLVE, Stream.concat(inputs, outputs), style);
    }

    public static byte[] lastMileTask(ReplyStyle style) {
        Stream<Declaration> inputs = Arrays.stream(LastMileParameter.values()).map(Declaration::of);
        Stream<Declaration> outputs = Arrays.stream(LastMileOutput.values())
                .map(output -> Declaration.plain(output.paramName(), output.type(), Declaration.Use.DERIVED));
        return task(LastMileRequest.TASK_NAME, PURPOSE, true, Stream.concat(inputs, outputs), style);
    }

    /** Throws {@link InputException} if there is no such task. */
    public static byte[] utilityTask(String name, ReplyStyle style) {
        if (name.equalsIgnoreCase(TRAVEL_MODES_TASK)) {
            return task(TRAVEL_MODES_TASK, "Lists the travel modes.", false, Stream.of(MODES, DEFAULT_MODE), style);
        }
        if (name.equalsIgnoreCase(TOOL_INFO_TASK)) {
            return task(
                    TOOL_INFO_TASK,
                    "Gives the restrictions and limits of a tool.",
                    false,
                    Stream.of(SERVICE_NAME, TOOL_NAME, WITH_SOURCES, TOOL_INFO),
                    style);
        }
        throw new InputException("There is no task %s. Use %s or %s."
                .formatted(JsonValues.quoted(name), TRAVEL_MODES_TASK, TOOL_INFO_TASK));
    }

    private static byte[] task(
            String name, String description, boolean asynchronous, Stream<Declaration> parameters, ReplyStyle style) {
        ObjectNode json = JsonOutput.object()
                .put("name", name)
                .put("displayName", name)
                .put("description", description)
                .put("category", "")
                .put("helpUrl", "")
                .put("executionType", executionType(asynchronous));
        parameters.map(Declaration::toJson).forEachOrdered(json.putArray("parameters")::add);
        return JsonOutput.bytes(json, style.pretty());
    }

    private static String executionType(boolean asynchronous) {
        return asynchronous ? "esriExecutionTypeAsynchronous" : "esriExecutionTypeSynchronous";
    }

    /** The reply of {@code GetTravelModes}. */
    public static byte[] travelModes(ReplyStyle style) {
        return execution(
                style,
                MODES.with(Utilities.travelModes()),
                DEFAULT_MODE.with(TextNode.valueOf(StockMode.DRIVING.id())));
    }

    /** The reply of {@code retrieveTravelModes}, which gives the same modes as objects. */
    public static byte[] modesOfLayer(ReplyStyle style) {
        ObjectNode json = JsonOutput.object()
                .put("currentVersion", ARCGIS_VERSION)
                .put("defaultTravelMode", StockMode.DRIVING.id());
        Arrays.stream(StockMode.values()).map(TravelModeJson::of).forEach(json.putArray("supportedTravelModes")::add);
        return JsonOutput.bytes(json, style.pretty());
    }

    /** The reply of {@code GetToolInfo}. Throws {@link InputException} if the parameters name another tool. */
    public static byte[] toolInfo(Map<String, String> httpParameters, ReplyStyle style) {
        JsonNode given = ReplyStyle.asJson(httpParameters);
        Tool tool = Utilities.tool(
                JsonValues.get(given, SERVICE_NAME.name()).asText(),
                JsonValues.get(given, TOOL_NAME.name()).asText());
        return execution(style, TOOL_INFO.with(Utilities.toolInfo(tool)));
    }

    private static byte[] execution(ReplyStyle style, JsonNode... results) {
        ObjectNode json = JsonOutput.object();
        json.putArray("results").addAll(List.of(results));
        json.putArray("messages");
        return JsonOutput.bytes(json, style.pretty());
    }
}
