package dev.milkrun.cli.browser;

import static dev.milkrun.cli.browser.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.cli.serve.LocalService;
import dev.milkrun.cli.serve.TestService;
import dev.milkrun.jobs.api.ApiLimits;
import dev.milkrun.jobs.api.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The page at the service's root, against the real service. */
class HomePageBrowserTest {
    private static final String READY = " planned";
    private static final int PHONE = 360;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static LocalService service;

    @BeforeAll
    static void startBrowserAndService() throws IOException {
        browser = Browser.start(folder);
        service = TestService.start(folder.resolve("jobs"), 0, Tokens.notRequired(), ApiLimits.LOCAL);
    }

    @AfterAll
    static void stopBoth() throws IOException {
        if (browser != null) {
            browser.close();
            service.close();
        }
    }

    @Test
    void templateThatIsDownloadedAndSentBackGivesAPlanAndItsExports() {
        browser.open(service.url(), PHONE);
        browser.click("a", "template");

        choose(Stream.of(downloaded("milkrun-template.xlsx")));

        browser.awaitText("#job-title", READY);
        browser.click("a", "stops.csv");
        assertThat(downloaded("stops.csv")).content().contains("RouteName,Sequence", "Address", "\"House\"");
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void droppedFolderOfTablesGivesAPlanThatOutlivesAReload() {
        browser.open(service.url(), PHONE);

        browser.drop(Days.request("hostile-day"));

        browser.awaitText("#job-title", READY);
        browser.driver().navigate().refresh();
        browser.click("summary", "GPX");
        assertThat(browser.texts("details a")).containsExactly("route-01-b_Van_b.gpx", "route-02-Van_2.gpx");
        assertThat(routesInReport()).containsExactly("<b>Van</b>", "=Van 2");
    }

    @Test
    void faultsInAFileAreListedAsTextAndAnotherCanBeSent() throws IOException {
        String day = Files.readString(Days.request("matrix-day.json"));
        String faulty = day.replace("\"EndDepotName\": \"Yard\"", "\"EndDepotName\": \"<img src=x>\"");
        browser.open(service.url(), PHONE);

        choose(Stream.of(Files.writeString(folder.resolve("day & night #1.json"), faulty)));

        browser.awaitText("#job-title", "No plan could be made");
        assertThat(browser.texts(".message.error"))
                .anyMatch(fault -> fault.matches("(?s).*EndDepotName.*<img src=x>.*"));
        assertThat(browser.texts("#job-name")).containsExactly("day & night #1.json");
        choose(Stream.of(Days.request("matrix-day.json")));
        browser.awaitText("#job-title", READY);
    }

    @Test
    void listOfStopsIsCheckedCompletedAndPlannedAndTheAnswersAreRemembered() throws IOException {
        Path list = Files.writeString(folder.resolve("Monday.csv"), """
Customer,GPS,Dwell X,<b>Phone</b>
Bakery,"43.7396, 7.4275",45,<img src=x>
Florist,"43.7384, 7.4196",5,0377 555 02
""");
        browser.open(service.url(), PHONE);
        choose(Stream.of(list));

        browser.awaitText("#setup-title", "2 stops in Monday.csv");
        browser.awaitText("#columns .warning", "looks like a duration");
        assertThat(browser.texts("#columns label")).containsExactly("Customer", "GPS", "Dwell X", "<b>Phone</b>");
        browser.click("#column-2 option", "Time at the stop");
        eventually(() -> assertThat(browser.shown("#columns .warning")).isEmpty());
        browser.find("#depot").sendKeys("43.7340, 7.4212", Keys.ENTER);
        browser.awaitText("#job-title", READY);
        assertThat(browser.scrollsSideways()).isFalse();
        browser.click("a", "unassigned.csv");
        assertThat(downloaded("unassigned.csv"))
                .content()
                .contains("<b>Phone</b>")
                .doesNotContain("Dwell X");

        browser.open(service.url(), PHONE);
        choose(Stream.of(list));
        assertThat(browser.find("#depot").getDomProperty("value")).isEqualTo("43.7340, 7.4212");
        assertThat(browser.find("#column-2").getDomProperty("value")).isEqualTo("ServiceTime");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void fileThatCannotBeReadIsAnErrorThatNamesIt() throws IOException {
        browser.open(service.url(), PHONE);
        choose(Stream.of(Files.writeString(folder.resolve("Tuesday.csv"), "Name,Address\n\"A,1 High St\n")));

        browser.awaitText(".message.error", "Tuesday.csv, row 2: a quotation mark");
    }

    @Test
    void planForADayThatHasBegunSaysSoAndCanBeMadeForTomorrow() throws IOException {
        String day = """
                {"default_date": "%s", "depots": [{"Name": "Yard"}], "orders": [{"Name": "Shop"}],
                 "routes": [{"Name": "Van", "StartDepotName": "Yard", "EarliestStartTime": "00:00", "LatestStartTime": "00:00"}],
                 "travel_matrix": {"time": [[0, 5], [5, 0]], "distance": [[0, 2], [2, 0]]}}
                """.formatted(LocalDate.now(ZoneOffset.UTC));
        browser.driver().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "UTC"));
        browser.open(service.url(), PHONE);
        choose(Stream.of(Files.writeString(folder.resolve("today.json"), day)));

        browser.click("#results button", "Plan it for tomorrow");

        browser.awaitText("#job-facts", "(tomorrow)");
        assertThat(browser.shown("#results .warning")).isEmpty();
    }

    @Test
    void longSearchShowsProgressAndCanBeCancelled() throws IOException {
        browser.open(service.url(), PHONE);
        browser.click("option", "10 minutes");
        chooseAllIn(Path.of("../examples/monaco"));
        browser.find("progress[value]");

        browser.click("button", "Cancel");

        browser.awaitText("#job-title", "Cancelled");
        assertThat(browser.shown("#drop")).hasSize(1);
    }

    @Test
    void bookmarkOfAnUnknownJobSaysSo() {
        browser.open(service.url() + "/#j" + "0".repeat(32), PHONE);

        browser.awaitText("#job-title", "The job cannot be shown");
    }

    @Test
    void deployedServiceTakesATokenThatNeverEntersAnAddressAndLargeFilesByWayOfItsBucket() throws IOException {
        try (var deployed = new GatewayStandIn()) {
            browser.open(deployed.url(), PHONE);
            browser.find("#token").sendKeys("wrong", Keys.ENTER);
            browser.awaitText("#token-help", "not accepted");

            browser.find("#token").sendKeys(GatewayStandIn.TOKEN, Keys.ENTER);
            deployed.refusePolls(2);
            chooseAllIn(Days.request("hostile-day"));

            browser.awaitText("#job-title", READY);
            browser.click("a", "routes.csv");
            assertThat(downloaded("routes.csv")).content().contains("\"'=Van 2\"");
            assertThat(routesInReport()).hasSize(2);
            browser.click("a", "Open the plan");
            browser.awaitText("#outcome", "3 of 4 orders planned");
            assertThat(deployed.requests())
                    .anyMatch(request -> request.startsWith("PUT /jobs/"))
                    .anyMatch(request -> request.startsWith("GET /jobs/"))
                    .noneMatch(request -> request.contains("s3cret"));
        }
    }

    private static void chooseAllIn(Path tables) throws IOException {
        try (Stream<Path> files = Files.list(tables)) {
            choose(files);
        }
    }

    private static void choose(Stream<Path> files) {
        browser.find("#drop");
        String paths =
                files.map(file -> file.toAbsolutePath().normalize().toString()).collect(Collectors.joining("\n"));
        browser.driver().findElement(By.id("files")).sendKeys(paths);
    }

    private static Path downloaded(String name) {
        eventually(() -> assertThat(folder.resolve(name)).isNotEmptyFile());
        return folder.resolve(name);
    }

    /** Follows the link into its new tab, and comes back. */
    private static List<String> routesInReport() {
        var driver = browser.driver();
        String home = driver.getWindowHandle();
        browser.click("a", "Open the report");
        eventually(() -> assertThat(driver.getWindowHandles()).hasSize(2));
        driver.getWindowHandles().stream().filter(tab -> !tab.equals(home)).forEach(driver.switchTo()::window);
        browser.find(".panel-row");
        List<String> routes = browser.texts(".panel-row .name");
        driver.close();
        driver.switchTo().window(home);
        return routes;
    }
}
