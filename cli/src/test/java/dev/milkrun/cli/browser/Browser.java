package dev.milkrun.cli.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, driven as a user would, who sees only what is displayed. */
final class Browser implements AutoCloseable {
    /** Held, or its level could be collected with it. Selenium warns of DevTools bindings that are never used here. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Skips the calling tests, and says so, on a machine with no browser. */
    static Browser start(Path downloads, String... arguments) {
        Optional<Path> chromedriver = onPath("chromedriver");
        Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        if (chromedriver.isEmpty() || chromium.isEmpty()) {
            String notice =
                    "Skipped the browser tests: they need chromium and chromedriver. .ci/browser installs them.";
            System.err.println(notice);
            abort(notice);
        }
        SELENIUM_LOG.setLevel(Level.SEVERE);
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                .build();
        return new Browser(new ChromeDriver(
                service, options(chromium.orElseThrow(), downloads).addArguments(arguments)));
    }

    private static ChromeOptions options(Path chromium, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--lang=en-US")
                .addArguments("--disable-quic", "--disable-background-networking", "--disable-component-update")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return options;
    }

    private static Optional<Path> onPath(String... commands) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of(commands).map(command -> Path.of(folder, command)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    ChromeDriver driver() {
        return driver;
    }

    /** Loads a page afresh, in a window of this width, and forgets the errors of earlier ones. */
    void open(String address, int width) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.BROWSER);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.get(address);
    }

    /** Waits for the first match that is displayed. */
    WebElement find(String selector) {
        eventually(() -> assertThat(shown(selector)).as(selector).isNotEmpty());
        return shown(selector).get(0);
    }

    /** Clicks the first displayed match that holds these words. */
    void click(String selector, String words) {
        eventually(() -> assertThat(shown(selector))
                .filteredOn(element -> element.getText().contains(words))
                .first()
                .satisfies(WebElement::click));
    }

    List<WebElement> shown(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .toList();
    }

    List<String> texts(String selector) {
        return shown(selector).stream().map(WebElement::getText).toList();
    }

    void awaitText(String selector, String words) {
        eventually(() -> assertThat(texts(selector)).anyMatch(text -> text.contains(words)));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Uncaught exceptions, failed loads and whatever the security policy refused, on this page. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What axe-core finds serious or critical in all that is displayed, each with the first element that has it. */
    List<?> accessibilityFaults() {
        if (run("return window.axe?.version") == null) {
            try (InputStream axe = Objects.requireNonNull(Browser.class.getResourceAsStream("/axe.min.js"))) {
                run(new String(axe.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return (List<?>) run("""
                return axe.run({ resultTypes: ["violations"] }).then(({ violations }) => violations
                  .filter(({ impact }) => ["serious", "critical"].includes(impact))
                  .map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
                """);
    }

    /** Sets a field outright, since what is typed into one for a date or a time depends on the browser's language. */
    void enter(String selector, String value) {
        run("arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))", find(selector), value);
    }

    /** Drops a file or a folder on the page. */
    void drop(Path dragged) {
        find("#drop");
        var data = Map.of("items", List.of(), "files", List.of(dragged.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand("Input.dispatchDragEvent", Map.of("type", type, "x", 20, "y", 20, "data", data));
        }
    }

    boolean scrollsSideways() {
        return (Boolean) run("const page = document.documentElement; return page.scrollWidth > page.clientWidth");
    }

    static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(PATIENCE)
                .ignoreException(StaleElementReferenceException.class)
                .untilAsserted(assertion);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
