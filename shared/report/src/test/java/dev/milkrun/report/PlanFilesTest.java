package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.esri.result.OutputOptions;
import dev.milkrun.esri.result.Result;
import dev.milkrun.model.Message;
import dev.milkrun.model.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class PlanFilesTest {
    private static final List<String> ALWAYS =
            List.of("report.html", "stops.csv", "routes.csv", "unassigned.csv", "plan.xlsx", "plan.geojson");

    @Test
    void planWithNoGeometryHasEveryFileButGpx() {
        assertThat(rendered(SamplePlan.withoutGeometry())).isEqualTo(ALWAYS);
        assertThat(PlanFiles.mapBounds(SamplePlan.withoutGeometry())).isEmpty();
    }

    @Test
    void failedSolveHasEveryFileButGpx() {
        assertThat(rendered(SamplePlan.failed())).isEqualTo(ALWAYS);
    }

    @Test
    void invalidRequestGetsAReportOfItsFaults() {
        var faults = List.of(Message.warning("Row 3 has no depot."));
        var files = PlanFiles.of(Result.rejecting(List.of(), List.of("Van"), faults, OutputOptions.EVERYTHING));

        assertThat(files).extracting(OutputFile::name).isEqualTo(ALWAYS);
        assertThat(files).allSatisfy(file -> assertThat(file.content().get()).isNotEmpty());
        assertThat(files.get(0).content().get()).asString(UTF_8).contains("Row 3 has no depot.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Van 1 | route-01-Van_1.gpx",
                "../../etc/passwd | route-01-etc_passwd.gpx",
                "C:\\CON.txt | route-01-C_CON_txt.gpx",
                "Camión «São João» | route-01-Camion_Sao_Joao.gpx",
                "配送車 | route-01.gpx",
                "0123456789012345678901234567890123456789X | route-01-0123456789012345678901234567890123456789.gpx"
            })
    void routeFileIsNamedSafelyAfterItsRoute(String route, String file) {
        assertThat(rendered(SamplePlan.named(route))).containsAll(ALWAYS).endsWith(file);
        assertThat(PlanFiles.isPlanFile(file)).isTrue();
    }

    @Test
    void usersOwnGpxFileIsNotTakenForARouteFile() {
        assertThat(List.of("holiday.gpx", "route-to-work.gpx", "route-01.gpx.bak"))
                .noneMatch(PlanFiles::isPlanFile);
    }

    @Test
    void streetsAreWantedWellBeyondThePlan() {
        Envelope wanted = PlanFiles.mapBounds(SamplePlan.named("Shop")).orElseThrow();

        assertThat(wanted.contains(new Envelope(-0.02, 0.04, 51.46, 51.50))).isTrue();
    }

    @Test
    void orderOffTheMapDoesNotStretchIt() {
        assertThat(MapBounds.of(SamplePlan.failed())).contains(new Envelope(-0.0004, 0.01, 51.48, 51.49));
    }

    private static List<String> rendered(Solution solution) {
        List<OutputFile> files = PlanFiles.of(solution, List.of());
        assertThat(files).allSatisfy(file -> assertThat(file.content().get()).isNotEmpty());
        return files.stream().map(OutputFile::name).toList();
    }
}
