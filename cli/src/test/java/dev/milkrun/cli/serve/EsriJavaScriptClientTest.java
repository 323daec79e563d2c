package dev.milkrun.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the service with {@code Job} from Esri's own {@code @esri/arcgis-rest-request}. */
class EsriJavaScriptClientTest {
    private static final Path CLIENT = Path.of("src/test/node");
    private static final String TOKEN = "a-token-for-the-test";

    @Test
    @Timeout(120)
    void itSubmitsReadsCancelsAndSeesAWrongToken(@TempDir Path data) throws IOException, InterruptedException {
        if (!Files.isDirectory(CLIENT.resolve("node_modules"))) {
            System.out.println(
                    "Skipped the test with Esri's JavaScript client: it needs Node, and 'npm ci --prefix cli/src/test/node'.");
            abort("Esri's JavaScript client is not installed");
        }
        try (LocalService service = TestService.start(data, 0, Tokens.anyOf(() -> List.of(TOKEN)), ApiLimits.LOCAL)) {
            Process node = new ProcessBuilder("node", "job.mjs", service.url() + TestService.SOLVE, TOKEN)
                    .directory(CLIENT.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(node.getInputStream().readAllBytes(), UTF_8);

            assertThat(node.waitFor()).as(said).isZero();
            assertThat(said.lines())
                    .contains(
                            "solved: true",
                            "stops: Beach, Casino, Port, Port",
                            "cancelled: Cancelled",
                            "wrong token: 498");
        }
    }
}
