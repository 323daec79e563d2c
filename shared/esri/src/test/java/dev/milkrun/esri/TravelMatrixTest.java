package dev.milkrun.esri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.milkrun.esri.result.MatrixJson;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravelMatrixTest {
    private static Request request(String matrix, String after) {
        String json =
                "{orders: [{Name: 'A'}], depots: [{Name: 'D'}], routes: [{StartDepotName: 'D'}], travel_matrix: %s, %s}";
        return Request.read("request.json", json.formatted(matrix, after).getBytes(UTF_8));
    }

    private static Reading.Valid valid(Request request) {
        Atlas unused = (region, points) -> {
            throw new AssertionError("A request with its own matrix needs no map");
        };
        return (Reading.Valid) request.interpret(Tool.SOLVE, unused, Day.CLOCK);
    }

    @Test
    void unitsMayComeAfterTheMatrix() {
        TravelMatrix matrix = valid(request(
                        "{time: [[0, 1.5], [0.001, 0]], distance: [[0, 123.456789], [1e-12, 0]]}",
                        "time_units: 'Hours', distance_units: 'Kilometers'"))
                .matrix();

        assertThat(matrix.millis(0, 1)).isEqualTo(5_400_000);
        assertThat(matrix.millis(1, 0)).isEqualTo(3_600);
        assertThat(matrix.meters(0, 1)).isCloseTo(123_456.789, within(1e-9));
        assertThat(matrix.ticks(1, 0)).as("what is not zero does not coincide").isEqualTo(1);
        assertThat(matrix.row(0)).startsWith(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"null,5", "5,null", "NaN,5", "1e9,1e9", "5,1e30"})
    void noWayThereIsUnreachableAndCostsTheOthersNoPrecision(String time, String distance) {
        TravelMatrix matrix = valid(request(
                        "{time: [[0, %s], [1, 0]], distance: [[0, %s], [0.123456, 0]]}".formatted(time, distance),
                        "distance_units: 'Meters'"))
                .matrix();

        assertThat(matrix.row(0)).containsExactly(0, 0, TravelMatrix.UNREACHABLE, TravelMatrix.UNREACHABLE);
        assertThat(matrix.meters(1, 0)).isCloseTo(0.123456, within(1e-12));
    }

    @Test
    void clocksAreUtc() {
        Problem problem = valid(
                        request("{time: [[0,1],[1,0]], distance: [[0,1],[1,0]]}", "default_date: 1799971200000"))
                .problem();

        assertThat(problem.routes().get(0).earliestStart()).isEqualTo("2027-01-15T08:00:00Z");
    }

    @Test
    void storingAndExportingKeepEveryCell() throws IOException {
        Request request = request("{time: [[0, 7.123456], [null, 0]], distance: [[0, 3.141592], [2, 0]]}", "");
        Reading.Valid valid = valid(request);
        Travel travel = Travel.given(valid.problem(), valid.matrix());

        Request stored = Request.read("request.json", Day.bytes(request::writeTo));
        Request exported =
                request(new String(Day.bytes(out -> MatrixJson.write(valid.problem(), travel, out)), UTF_8), "");

        for (Request again : List.of(stored, exported)) {
            assertThat(valid(again).matrix()).usingRecursiveComparison().isEqualTo(valid.matrix());
        }
    }

    @Test
    void aFormsMatrixIsReadAndItsRoadInputsAreNamedAsUnused() {
        Day day = new Day()
                .with("travel_matrix", "{time: [[0,2],[2,0]], distance: [[0,1],[1,0]]}")
                .table("point_barriers", Day.HERE);

        assertThat(day.valid().matrix().millis(0, 1)).isEqualTo(120_000);
        assertThat(day.warnings()).singleElement().asString().contains("no effect: point_barriers.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {time: [[0]], distance: [[0]]}                       | has 1 row, but needs one for each of 1 depot, then 1 order
            {time: [[0,1],[1]], distance: [[0,1],[1,0]]}         | row 2 has 1 columns
            {time: [[0,1],[1,0]]}                                | needs both time and distance
            {time: [[0,-1],[1,0]], distance: [[0,1],[1,0]]}      | time, row 1, column 2: "-1"
            {time: [[0,"far"],[1,0]], distance: [[0,1],[1,0]]}   | "far" is not a number
            {time: [0,1]}                                        | not an array of rows
            """)
    void aMalformedMatrixIsRefused(String matrix, String words) {
        assertThat(Day.refusal(() -> request(matrix, ""))).contains("030251", words);
    }
}
