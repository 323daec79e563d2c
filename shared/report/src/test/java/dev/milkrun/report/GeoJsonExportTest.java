package dev.milkrun.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.milkrun.model.Solution;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class GeoJsonExportTest {
    @Test
    void routesAreLinesAndStopsArePointsWithLongitudeFirst() throws IOException {
        JsonNode features = features(SamplePlan.named("\"Shop\"\\"));

        assertThat(features.findValuesAsText("Layer")).containsExactly("route", "stop", "stop", "stop", "unassigned");
        assertThat(features.at("/0/geometry"))
                .hasToString(
                        "{\"type\":\"LineString\",\"coordinates\":[[-4.0E-4,51.48],[0.01,51.49],[-4.0E-4,51.48]]}");
        assertThat(features.at("/2/geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[0.01,51.49]}");
        assertThat(features.at("/2/properties/Name").textValue()).isEqualTo("\"Shop\"\\");
        assertThat(features.at("/2/properties/ArriveTime").textValue()).isEqualTo("2027-07-15T08:10:00");
    }

    @Test
    void rowsWithNoGeometryAreKept() throws IOException {
        assertThat(features(SamplePlan.withoutGeometry()).findValues("geometry"))
                .hasSize(5)
                .allMatch(JsonNode::isNull);
    }

    private static JsonNode features(Solution solution) throws IOException {
        return new ObjectMapper()
                .readTree(SamplePlan.file(solution, "plan.geojson"))
                .get("features");
    }
}
