package dev.milkrun.esri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.protocol.Descriptions;
import dev.milkrun.esri.protocol.Replies;
import dev.milkrun.esri.protocol.ReplyStyle;
import dev.milkrun.esri.result.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    private static final ReplyStyle PLAIN = style();

    private static ReplyStyle style(String... parameters) {
        Map<String, String> given = new HashMap<>();
        for (int at = 0; at < parameters.length; at += 2) {
            given.put(parameters[at], parameters[at + 1]);
        }
        return ReplyStyle.of(given, "https://example.com/result.zip");
    }

    private static JsonNode output(Day day, Output output, ReplyStyle style) {
        return Day.json(Day.bytes(
                out -> Replies.writeResult(new ByteArrayInputStream(Planned.resultJson(day)), output, style, out)));
    }

    @Test
    void anExecutionListsEveryOutputAsItWasStored() {
        byte[] stored = Planned.resultJson(Planned.day("").with("populate_stop_shapes", "true"));

        JsonNode reply =
                Day.json(Day.bytes(out -> Replies.writeExecution(new ByteArrayInputStream(stored), PLAIN, out)));

        assertThat(reply.path("results"))
                .hasSize(10)
                .allSatisfy(output -> assertThat(output.path("value"))
                        .isEqualTo(
                                Day.json(stored).path(output.path("paramName").asText())));
        assertThat(reply.at("/results/1/dataType").asText()).isEqualTo("GPFeatureRecordSetLayer");
        assertThat(reply.path("messages")).isEqualTo(Day.json(stored).path("messages"));
        assertThat(Day.json(Day.bytes(out -> Replies.writeResults(new ByteArrayInputStream(stored), PLAIN, out))))
                .isEqualTo(reply.path("results"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outSR     | 102100
            env:outSR | 102100
            outSR     | {"wkid": 102100, "latestWkid": 3857}
            context   | {"outSR": {"wkid": 102100}}
            """)
    void aResultCanBeFetchedInWebMercator(String parameter, String value) {
        JsonNode routes = output(Planned.day(""), Output.OUT_ROUTES, style(parameter, value))
                .path("value");

        assertThat(routes.path("spatialReference").toString()).isEqualTo("{\"wkid\":102100,\"latestWkid\":3857}");
        assertThat(routes.at("/features/1/geometry/paths/0/0/0").asDouble()).isCloseTo(826_001.75, within(0.01));
        assertThat(routes.at("/features/1/attributes/Shape_Length").asDouble()).isCloseTo(701, within(1.0));
    }

    @Test
    void aJobKeepsItsOwnReferenceUnlessAnotherIsAskedFor() {
        Day utm = Planned.day("").with("env:outSR", "32632");

        assertThat(output(utm, Output.OUT_STOPS, PLAIN)
                        .at("/value/features/0/attributes/SnapX")
                        .asDouble())
                .isEqualTo(Planned.STREET.longitude());
        assertThat(output(utm, Output.OUT_ROUTES, style("outSR", "4326"))
                        .at("/value/features/1/geometry/paths/0/0/0")
                        .asDouble())
                .isCloseTo(Planned.STREET.longitude(), within(1e-6));
    }

    @Test
    void geoJsonIsABareCollection() {
        JsonNode routes = output(Planned.day(""), Output.OUT_ROUTES, style("f", "geojson"));

        assertThat(routes.path("type").asText()).isEqualTo("FeatureCollection");
        assertThat(routes.at("/features/0/geometry").isNull()).isTrue();
        assertThat(routes.at("/features/1/geometry/type").asText()).isEqualTo("LineString");
        assertThat(routes.at("/features/1/properties/Name").asText()).isEqualTo("Van");
    }

    @ParameterizedTest
    @CsvSource({"JSON File,json", "GeoJSON File,geojson"})
    void aFileFormatEmptiesTheTablesAndFillsAZip(String format, String extension) throws IOException {
        Day day = Planned.day("").with("output_format", format);

        assertThat(output(day, Output.OUT_STOPS, PLAIN).at("/value/features")).isEmpty();
        assertThat(output(day, Output.OUT_RESULT_FILE, PLAIN).at("/value/url").asText())
                .isEqualTo("https://example.com/result.zip");
        byte[] file = Day.bytes(out -> Replies.writeResultFile(new ByteArrayInputStream(Planned.resultJson(day)), out));
        Map<String, Integer> rows = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                rows.put(
                        entry.getName(),
                        Day.json(zip.readAllBytes()).path("features").size());
            }
        }
        assertThat(rows).hasSize(4).containsEntry("out_stops." + extension, 6);
    }

    @Test
    void anUnknownFormatOrReferenceIsRefused() {
        assertThatThrownBy(() -> style("f", "kmz")).hasMessageContaining("geojson");
        assertThatThrownBy(() -> style("outSR", "99")).hasMessageContaining("outSR \"99\"");
    }

    @Test
    void inputsComeBackTypedEvenFromAJobThatFailed() {
        Request request = new Day()
                .with("routes", "{features: [")
                .with("populate_directions", "true")
                .request();

        Map<String, JsonNode> inputs = new LinkedHashMap<>();
        Day.json(Day.bytes(out -> Replies.writeInputs(request, PLAIN, out)))
                .forEach(input -> inputs.put(input.path("paramName").asText(), input.path("value")));

        assertThat(inputs.keySet()).containsExactlyElementsOf(Replies.inputNames());
        assertThat(inputs.get("orders").at("/0/Name").asText()).isEqualTo("Mill");
        assertThat(inputs.get("routes").asText()).isEqualTo("{features: [");
        assertThat(inputs.get("populate_directions").isBoolean()).isTrue();
        assertThat(inputs.get("time_units").asText()).isEqualTo("Minutes");
        assertThat(Day.json(Day.bytes(out -> Replies.writeInput(request, "DEPOTS", PLAIN, out)))
                        .path("value"))
                .isEqualTo(inputs.get("depots"));
    }

    @Test
    void everyDeclaredDefaultIsValidInputThatChangesNothing() {
        Day day = new Day();
        for (JsonNode parameter : Day.json(Descriptions.task(Tool.SOLVE, PLAIN)).path("parameters")) {
            JsonNode value = parameter.get("defaultValue");
            String name = parameter.path("name").asText();
            assertThat(name + parameter.path("description").asText() + value.asText())
                    .doesNotContain("\"", "\\");
            if (!value.isNull() && !List.of("orders", "depots", "routes").contains(name)) {
                day.with(name, value.isTextual() ? value.asText() : value.toString());
            }
        }

        assertThat(day.valid()).isEqualTo(new Day().valid());
    }

    @Test
    void theServicesSayHowTheyAreCalled() {
        JsonNode edit = Day.json(Descriptions.service(Tool.EDIT, style("f", "pjson")));

        assertThat(edit.path("executionType").asText()).isEqualTo("esriExecutionTypeSynchronous");
        assertThat(edit.path("tasks").toString()).isEqualTo("[\"EditVehicleRoutingProblem\"]");
        assertThat(Day.json(Descriptions.service(Tool.SOLVE, PLAIN))
                        .path("executionType")
                        .asText())
                .isEqualTo("esriExecutionTypeAsynchronous");
        assertThat(Day.json(Descriptions.utilities(PLAIN)).path("tasks"))
                .hasSize(2)
                .allSatisfy(task -> assertThat(Day.json(Descriptions.utilityTask(task.asText(), PLAIN))
                                .path("name"))
                        .isEqualTo(task));
    }

    @Test
    void theUtilitiesListTheModesAndLimits() {
        JsonNode modes = Day.json(Descriptions.travelModes(PLAIN));
        JsonNode info = Day.json(Descriptions.toolInfo(
                Map.of("serviceName", "syncVRP", "toolName", "EditVehicleRoutingProblem"), PLAIN));

        assertThat(modes.findValuesAsText("TravelModeId"))
                .hasSize(4)
                .contains(modes.at("/results/1/value").asText());
        assertThat(info.at("/results/0/value/serviceLimits/maximumOrders").asInt())
                .isEqualTo(200);
        assertThatThrownBy(() -> Descriptions.toolInfo(Map.of("serviceName", "asyncRoute"), PLAIN))
                .hasMessageContaining("asyncVRP");
    }
}
