package dev.milkrun.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Drives the service with Esri's {@code arcgis} package. That is large, so .ci/run installs it and names its Python. */
@EnabledIfEnvironmentVariable(named = "MILKRUN_ESRI_PYTHON", matches = ".+")
class EsriPythonClientTest {
    private static final String TOKEN = "a-token-for-the-test";

    @Test
    @Timeout(600)
    void itSignsInEachWayAndRunsAllThreeTools(@TempDir Path data) throws IOException, InterruptedException {
        try (LocalService service = TestService.start(data, 0, Tokens.anyOf(() -> List.of(TOKEN)), ApiLimits.LOCAL)) {
            Process python = new ProcessBuilder(
                            System.getenv("MILKRUN_ESRI_PYTHON"),
                            "src/test/python/esri_client.py",
                            service.url(),
                            TOKEN)
                    .redirectErrorStream(true)
                    .start();
            String said = new String(python.getInputStream().readAllBytes(), UTF_8);

            assertThat(python.waitFor()).as(said).isZero();
            for (String way : List.of("key", "client", "generateToken", "password")) {
                assertThat(said.lines())
                        .contains(
                                way + ": GIS @ URL version:[11, 3]",
                                way + ", solve: Beach, Casino, Port, Port",
                                way + ", edit: Beach, Casino, Port, Port",
                                way + ", last mile: 10, 5, directions True",
                                way + ", wrong secret: refused");
            }
            assertThat(said.lines()).contains("modes: Driving Time");
        }
    }
}
