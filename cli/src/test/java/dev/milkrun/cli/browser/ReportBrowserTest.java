package dev.milkrun.cli.browser;

import static dev.milkrun.cli.browser.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

/** The report of a real solve, opened from a file. Every name in the day is markup, a script or a formula. */
class ReportBrowserTest {
    private static final String VAN = "<b>Van</b>";
    private static final String OTHER_VAN = "=Van 2";
    private static final String EARLY_ORDER = "</script><script>document.title='run'</script>";
    private static final String LATE_ORDER = "<img src=x onerror=document.title='run'>";
    private static final String CAFE = "Café \"$1\" \\ {script-hashes} &amp;";
    private static final String HEAVY_ORDER = "<svg onload=document.title='run'>";
    private static final int DESKTOP = 1280;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static String report;

    @BeforeAll
    static void solveAndStartBrowser() {
        browser = Browser.start(folder);
        report = Days.report("hostile-day", folder);
    }

    @AfterEach
    void nothingWentWrongAndNothingWasFetched() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.run("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.run("return document.querySelector('main :is(img, script, u, [onload])')"))
                .isNull();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void opensOnTheDaysFiguresAndItsRoutes() {
        browser.open(report, DESKTOP);

        assertThat(browser.driver().getTitle()).isEqualTo("Friday 15 January 2027 · milkrun");
        assertThat(browser.texts("#outcome")).containsExactly("3 of 4 orders planned");
        assertThat(browser.texts("#figures div")).contains("Routes\n2", "Late stops\n1");
        assertThat(browser.texts(".panel-row .name")).containsExactly(VAN, OTHER_VAN);
    }

    @Test
    void countOfLateStopsLeadsToThemAndRoutesCanBeFilteredAndSorted() {
        browser.open(report + "#costs", DESKTOP);

        browser.click("#figures button", "1");
        browser.awaitText(".panel-row", "late");
        assertThat(browser.shown(".panel-row")).hasSize(1);
        assertThat(browser.shown(".timeline-row:not(.axis)")).hasSize(1);

        browser.click("#route-filter option", "All routes");
        browser.click("#route-order option", "Fewest orders");
        assertThat(browser.texts(".panel-row .details"))
                .map(facts -> facts.charAt(0))
                .containsExactly('1', '2');
        assertThat(browser.texts("button.timeline-name")).isEqualTo(browser.texts(".panel-row .name"));
    }

    @Test
    void everyStopNumberHasTheContrastThatSmallTextNeeds() {
        browser.open(report, DESKTOP);

        // Relative luminance and contrast, as WCAG 2 defines them.
        Object least = browser.run("""
const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const light = (hex) => (hex.length > 4 ? hex.match(/\\w\\w/g) : hex.match(/\\w/g).map((digit) => digit + digit))
  .reduce((sum, byte, i) => sum + [0.2126, 0.7152, 0.0722][i] * linear(parseInt(byte, 16) / 255), 0.05);
return Math.min(...[...ROUTE_COLOURS, ...Object.values(MARKS)]
  .map(({ colour, ink }) => Math.max(light(colour) / light(ink), light(ink) / light(colour))));
""");

        assertThat((Double) least).isGreaterThanOrEqualTo(4.5);
        browser.click(".panel-row", VAN);
        assertThat(browser.texts(".panel-row .mark")).containsExactly("D", "1", "2", "D");
        assertThat(browser.accessibilityFaults()).isEmpty();
    }

    @Test
    void mapHasTheRegionsSeaAndStreetsUnderEachRoutesColour() {
        browser.open(report, DESKTOP);

        eventually(() -> assertThat(pixels(".leaflet-tile-pane", 0xcdd1d3)).isGreaterThan(200));
        assertThat(pixels(".leaflet-tile-pane", 0xcfe3f0)).isGreaterThan(50_000);
        eventually(() -> assertThat(pixels(".leaflet-marker-pane", 0x0072b2)).isGreaterThan(200));
        assertThat(pixels(".leaflet-marker-pane", 0xc05300)).isGreaterThan(100);
        assertThat(browser.texts("#map .legend li")).containsExactly("Depot", "Unassigned", "Added cost", "Zone");
        browser.awaitText(".leaflet-control-attribution", "OpenStreetMap");
    }

    @Test
    void barrierNamesItselfUnderThePointer() {
        browser.open(report, DESKTOP);

        new Actions(browser.driver())
                .moveToElement(browser.find("#map"), -150, -120)
                .perform();

        browser.awaitText(".area-card", "<u>Market</u>\nTime × 1.1");
    }

    @Test
    void timelineShowsEveryKindOfTimeAndTheLoad() {
        browser.open(report, DESKTOP);

        eventually(() -> assertThat(browser.shown(".bar.order")).hasSize(3));
        assertThat(browser.shown(".bar.late")).hasSize(1);
        assertThat(browser.shown(".bar.break")).hasSize(1);
        assertThat(browser.shown(".bar.driving")).hasSizeGreaterThanOrEqualTo(5);
        assertThat(browser.find(".bar.order").getRect().getX())
                .as("service begins at nine, after the wait")
                .isBetween(hourLine("09:00") - 1, hourLine("09:00") + 1)
                .isGreaterThan(browser.find(".bar.waiting").getRect().getX());
        assertThat(browser.find(".bar.order").getDomAttribute("title")).contains("Leaves with 3 of 10");
    }

    @Test
    void stopPickedOnTheTimelineIsMarkedInEveryOtherView() {
        browser.open(report, DESKTOP);

        browser.click(".bar.order", "2");

        browser.awaitText(".leaflet-tooltip", LATE_ORDER);
        assertThat(browser.find(".panel-row[aria-current]").getText()).contains(LATE_ORDER, "late");
        browser.click("#tabs a", "Costs");
        browser.awaitText("#view-costs [aria-current]", VAN);
        browser.click("#tabs a", "Drivers");
        browser.awaitText(".sheet [aria-current]", LATE_ORDER);
        assertThat(browser.texts(".sheet h2")).containsExactly(VAN);
    }

    @Test
    void stopFoundByNameCanBeLetGoAndPickedAgainOnTheMap() {
        browser.open(report, DESKTOP);
        browser.find("#search").sendKeys("CAFE");
        browser.click(".panel-row", CAFE);
        var card = browser.find(".leaflet-tooltip").getRect();
        new Actions(browser.driver())
                .moveToElement(browser.find("#map"), -380, -180)
                .click()
                .perform();
        eventually(() -> assertThat(browser.shown("main [aria-current]")).isEmpty());

        int pinY = card.getY() + card.getHeight() + 20;
        new Actions(browser.driver())
                .moveToLocation(card.getX() + card.getWidth() / 2, pinY)
                .click()
                .perform();

        browser.awaitText(".panel-row[aria-current]", CAFE);
        assertThat(browser.find(".bar[aria-current]").getDomAttribute("title")).contains(CAFE);
        assertThat(browser.texts(".timeline-row[aria-current] .timeline-name")).containsExactly(OTHER_VAN);
    }

    @Test
    void escapeLetsGoOfTheRoute() {
        browser.open(report, DESKTOP);
        browser.click(".panel-row", VAN);
        browser.awaitText(".panel-row", EARLY_ORDER);

        new Actions(browser.driver()).sendKeys(Keys.ESCAPE).perform();

        assertThat(browser.texts(".panel-row .name")).containsExactly(VAN, OTHER_VAN);
        assertThat(browser.shown("main [aria-current]")).isEmpty();
    }

    @Test
    void costsAddUpToTheFigureInTheMasthead() {
        browser.open(report + "#costs", DESKTOP);

        assertThat(browser.texts(".shares div").get(0)).startsWith("Fixed\n150.00");
        assertThat(browser.texts("#figures div"))
                .contains("Cost\n" + browser.texts("tfoot td").get(1));
    }

    @Test
    void unassignedOrderHasItsReasonAndAPlaceOnTheMap() {
        browser.open(report + "#unassigned", DESKTOP);
        assertThat(browser.find("#view-unassigned tbody tr").getText()).contains(HEAVY_ORDER, "Capacity", "99");

        browser.click("button", "Show on map");

        browser.awaitText(".leaflet-tooltip", HEAVY_ORDER);
    }

    @Test
    void eachDriverGetsAPageWithStopsAndDirections() {
        browser.open(report + "#sheets", DESKTOP);
        browser.awaitText(".sheet", EARLY_ORDER + "\n<!--<script>");
        assertThat(browser.texts(".directions li")).anyMatch(step -> step.contains("Avenue"));

        browser.find("#sheet-directions").click();

        assertThat(browser.shown(".directions")).isEmpty();
        assertThat(printedPages()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"routes, .bar.order", "costs, tfoot", "unassigned, .rules", "sheets, .directions", "messages, .message"
    })
    void viewFitsAPhone(String view, String content) {
        browser.open(report + "#" + view, 360);

        browser.find(content);

        assertThat(browser.scrollsSideways()).isFalse();
    }

    @Test
    void planWithNoGeometryHasATimelineButNoMap() {
        browser.open(Days.report("matrix-day.json", folder), DESKTOP);

        browser.find(".bar.order").click();

        browser.awaitText(".panel-row[aria-current]", "Shop");
        assertThat(browser.shown("#map")).isEmpty();
        browser.click("button", "Driver’s sheet");
        browser.awaitText(".sheet", "Shop");
    }

    @Test
    void failedSolveOpensOnWhatWentWrong() {
        browser.open(Days.report("failing-day.json", folder), DESKTOP);

        assertThat(browser.find("h1").getText()).contains("No plan");
        browser.awaitText(".message", "<b>Piano</b>");
    }

    private static int hourLine(String clock) {
        return browser.shown(".bar.hour").stream()
                .filter(hour -> hour.getText().equals(clock))
                .findFirst()
                .orElseThrow()
                .getRect()
                .getX();
    }

    private static long pixels(String pane, int colour) {
        return (Long) browser.run("""
                const canvas = document.querySelector(arguments[0] + " canvas");
                const image = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                const rgba = new DataView(image.data.buffer);
                const matches = (_, i) => rgba.getUint32(4 * i) >>> 8 === arguments[1];
                return new Uint32Array(image.data.buffer).filter(matches).length;
                """, pane, colour);
    }

    private static long printedPages() {
        byte[] pdf = Base64.getDecoder()
                .decode(browser.driver().print(new PrintOptions()).getContent());
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }
}
