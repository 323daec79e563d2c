package dev.milkrun.cli.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.milkrun.cli.serve.LocalService;
import dev.milkrun.cli.serve.TestService;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An app on {@code @arcgis/core}, served from another origin, plans a day in a Web Mercator view. */
class EsriMapViewTest {
    private static final Path APP = Path.of("src/test/node");
    private static final Path SDK = APP.resolve("node_modules/@arcgis/core");
    private static final String TOKEN = "a-token-for-the-test";
    private static final String PAGE = """
            <!doctype html>
            <div id="map" style="width: 600px; height: 600px"></div>
            <script type="module" src="map-view.js"></script>
            """;

    @TempDir
    Path folder;

    @Test
    @Timeout(300)
    void itPollsAJobAndFindsItsStopsInTheView() throws IOException, InterruptedException {
        if (!Files.isDirectory(SDK)) {
            abort("Esri's Maps SDK is not installed. It needs Node, and 'npm ci --prefix cli/src/test/node'.");
        }
        bundle();
        HttpServer site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", this::serve).getServer().start();
        Tokens tokens = Tokens.anyOf(() -> List.of(TOKEN));
        try (Browser browser = Browser.start(
                        folder,
                        "--enable-unsafe-swiftshader",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
                LocalService service = TestService.start(folder.resolve("jobs"), 0, tokens, ApiLimits.LOCAL)) {
            browser.open(
                    "http://127.0.0.1:%d/index.html?service=%s&token=%s"
                            .formatted(site.getAddress().getPort(), service.url(), TOKEN),
                    800);

            browser.awaitText("li", "done");
            assertThat(browser.texts("li"))
                    .containsExactly(
                            "polled: Submitted. Succeeded.",
                            "stops: Beach, Casino, Port, Port",
                            "snaps: Beach, Casino, Port, Port",
                            "last mile: Beach, Casino",
                            "done");
        } finally {
            site.stop(0);
        }
    }

    private void bundle() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("index.html"), PAGE);
        Process esbuild = new ProcessBuilder(
                        APP.resolve("node_modules/.bin/esbuild")
                                .toAbsolutePath()
                                .toString(),
                        "map-view.mjs",
                        "--bundle",
                        "--splitting",
                        "--format=esm",
                        "--outdir=" + folder)
                .directory(APP.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(esbuild.getInputStream().readAllBytes(), UTF_8);
        assertThat(esbuild.waitFor()).as(said).isZero();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            Path file = (name.startsWith("assets/") ? SDK : folder).resolve(name);
            boolean found = Files.isRegularFile(file);
            exchange.getResponseHeaders().set("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
            exchange.sendResponseHeaders(found ? 200 : 404, 0);
            if (found) {
                Files.copy(file, exchange.getResponseBody());
            }
        }
    }
}
