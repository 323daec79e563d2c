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
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** A dispatcher's day and a driver's, against the real service with a token. Many of the names are markup. */
class DeskBrowserTest {
    private static final String TOKEN = "dispatcher's";
    private static final String ADDED = "<svg onload=document.title='run'>";
    private static final int DESKTOP = 1366;
    private static final int PHONE = 360;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static LocalService service;

    @BeforeAll
    static void startAndSignIn() throws IOException {
        browser = Browser.start(folder);
        service = TestService.start(folder.resolve("jobs"), 0, Tokens.anyOf(() -> List.of(TOKEN)), ApiLimits.LOCAL);
        browser.open(service.url(), DESKTOP);
        browser.find("#token").sendKeys(TOKEN, Keys.ENTER);
    }

    @AfterAll
    static void stopBoth() throws IOException {
        if (browser != null) {
            browser.close();
            service.close();
        }
    }

    @Test
    void aWholeDay() throws IOException {
        planTheSheet();
        moveAnOrder();
        String link = linkOf("Vehicle 1");
        addThreeOrdersAtEleven();
        loseAVanAndCallInAnother();
        findTheVersionsAgain();
        drive(link);
    }

    /** Ten stops of fifty minutes fill two vans of six boxes until after noon. */
    private static void planTheSheet() throws IOException {
        browser.open(service.url(), DESKTOP);
        browser.awaitText("#regions", "Monaco");
        browser.drop(Files.copy(Days.request("monday.csv"), folder.resolve("<u>Monday.csv")));
        browser.enter("#depot", "43.7286, 7.4139");
        browser.enter("#vehicles", "2");
        browser.enter("#capacity", "6");
        browser.enter("#service-time", "50");
        browser.enter("#date", "2027-01-18");
        browser.click("#plan", "Plan the routes");

        browser.awaitText("#job-title", "All 10 orders planned");
        browser.awaitText("#job-facts", "Monday 18 January 2027");
        assertSound();
        browser.click("a", "Open the plan");
        browser.awaitText("#news", "Saved");
    }

    /** The full van cannot take a seventh order, but can give one up. */
    private static void moveAnOrder() {
        int full = ordersOnTimeline(0).size() == 6 ? 0 : 1;
        List<String> moving = namesOnTimeline(full);
        List<String> staying = namesOnTimeline(1 - full);

        ordersOnTimeline(1 - full).get(0).click();
        holdPickedPin()
                .moveToElement(ordersOnTimeline(full).get(0), 5, 0)
                .release()
                .perform();
        browser.awaitText("#faults", "would carry 7, which is 1 more than its capacity of 6");
        assertThat(browser.find("#save").getDomAttribute("aria-disabled")).isEqualTo("true");
        assertSound();
        browser.click("#undo", "Undo");
        eventually(() -> assertThat(namesOnTimeline(full)).isEqualTo(moving));

        new Actions(browser.driver())
                .clickAndHold(ordersOnTimeline(full).get(5))
                .moveToElement(ordersOnTimeline(1 - full).get(3), 5, 0)
                .release()
                .perform();
        browser.awaitText("#news", "1 order moved");
        assertThat(namesOnTimeline(full)).isEqualTo(moving.subList(0, 5));
        assertThat(namesOnTimeline(1 - full))
                .startsWith(staying.toArray(String[]::new))
                .endsWith(moving.get(5));
        browser.click("#save", "Save");
        browser.awaitText("#news", "This is a new version");
    }

    private static String linkOf(String route) {
        browser.click("#open-links", "links");
        browser.click("#links-send", "Make the links");
        String link = browser.find("[aria-label='The link for " + route + "']").getDomProperty("value");
        assertSound();
        browser.click("#links-close", "Close");
        return link;
    }

    private static void addThreeOrdersAtEleven() {
        List<String> morning = ordersOnTimeline(0).stream()
                .limit(3)
                .map(bar -> bar.getDomAttribute("title"))
                .toList();
        browser.enter("#now", "11:00");
        browser.click("#clock button", "Set");
        browser.awaitText("#day", "as at 11:00");
        browser.click("#add", "Add an order");

        eventually(() -> {
            browser.find("#map").click();
            assertThat(browser.find("#new-where").getDomProperty("value")).matches("43\\.7\\d+, 7\\.4\\d+");
        });
        browser.find("#new-name").click();
        add(ADDED, "43.7370, 7.4265", "", "is on Vehicle");
        add("Stadium", "17 avenue des Castelans", "", "is on Vehicle");
        add("Tailor", "43.7396, 7.4240", "1", "has left its depot without the goods for Tailor");

        browser.awaitText("#outcome", "12 of 13 orders planned");
        assertThat(ordersOnTimeline(0)).map(bar -> bar.getDomAttribute("title")).containsAll(morning);
        assertSound();
        browser.click("#new-close", "Close");
        press(Keys.ESCAPE);
    }

    private static void add(String name, String where, String delivery, String news) {
        eventually(() -> assertThat(browser.find("#new-name")
                        .equals(browser.driver().switchTo().activeElement()))
                .isTrue());
        browser.enter("#new-where", where);
        browser.enter("#new-delivery", delivery);
        browser.find("#new-name").sendKeys(name, Keys.ENTER);
        browser.awaitText("#news", name);
        browser.awaitText("#news", news);
    }

    private static void loseAVanAndCallInAnother() {
        browser.click(".panel-row", "Vehicle 2");
        browser.click("#withdraw", "Take the van out");
        browser.awaitText("#faults", "Vehicle 2 has dropped out, and holds the goods of");

        browser.click("#more", "One more van");

        browser.awaitText("#view-changes h2", "3 orders added");
        browser.awaitText("#outcome", "All 13 orders planned");
        assertThat(browser.texts(".comparison tbody tr")).contains("Orders planned 10 13 +3", "Routes 2 3 +1");
        assertThat(browser.texts("#view-changes .stacking tr"))
                .anyMatch(row -> row.startsWith(ADDED + " Added"))
                .anyMatch(row -> row.matches("(?s).*Moved.*Vehicle 2.*Vehicle 3.*"));
        assertSound();
        browser.click("#offers button", "Update their links");
        browser.click("#links-send", "Show them this version");
        browser.awaitText("#links-list", "Vehicle 3");
    }

    private static void findTheVersionsAgain() {
        browser.open(service.url(), DESKTOP);
        browser.awaitText("#recent-plans a", "replanned as at 11:00");
        assertThat(browser.texts("#recent-plans a"))
                .filteredOn(plan -> plan.contains("<u>Monday.csv"))
                .hasSize(3)
                .allMatch(plan -> plan.startsWith("Monday 18 January 2027"));
        assertSound();
    }

    /** A new tab has no token. The link to the navigation app is read, and never followed. */
    private static void drive(String link) {
        String dispatchers = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(link, PHONE);

        assertThat(browser.find("#next-stop .number").getText())
                .as("three are done by eleven")
                .isEqualTo("4");
        assertThat(browser.texts("#done .number")).containsExactly("1", "2", "3");
        assertThat(browser.find("#next-stop").getText())
                .contains("<u>Ring</u>", "</u> ", "Window\n08:00–16:00", "Deliver\n1");
        assertThat(browser.find("#next-stop dd a").getDomAttribute("href")).matches("tel:\\+3779806212\\d");
        assertThat(browser.find("#next-stop .actions a").getDomAttribute("href"))
                .matches("https://www.google.com/maps/dir/\\?api=1&destination=43\\.7\\d+,7\\.4\\d+");
        assertThat((String) browser.run("return document.querySelector('main').textContent"))
                .doesNotContain("Vehicle", "Tailor", "ost");
        assertThat(browser.scrollsSideways()).isFalse();
        assertSound();

        browser.click("#next-stop button", "Done");
        browser.driver().navigate().refresh();
        browser.awaitText("#next-stop .number", "5");
        browser.driver().close();
        browser.driver().switchTo().window(dispatchers);
    }

    @Test
    void anOrderIsMovedLockedCancelledAndMarkedDoneByKeyboardAlone() {
        openHostileDay();
        String cafe = "Café \"$1\" \\ {script-hashes} &amp;";

        browser.find("#search").sendKeys("cafe", Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.awaitText("#inspected", cafe);
        press(Keys.ARROW_UP, Keys.TAB, Keys.END, Keys.TAB, Keys.ENTER);
        browser.awaitText("#news", cafe + " is on <b>Van</b>");
        assertThat(namesOnTimeline(0)).endsWith(cafe);

        new Actions(browser.driver())
                .keyDown(Keys.ALT)
                .sendKeys(Keys.ARROW_UP)
                .keyUp(Keys.ALT)
                .perform();
        eventually(() -> assertThat(namesOnTimeline(0)).element(1).isEqualTo(cafe));
        press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.awaitText("#news", "is unlocked");
        press(Keys.TAB, Keys.ENTER);
        browser.awaitText("#outcome", "2 of 3 orders planned");
        assertSound();
        press(Keys.ENTER);
        browser.awaitText("#outcome", "3 of 4 orders planned");

        browser.click(".panel-row", "</script>");
        browser.find("#left-at").sendKeys(Keys.ENTER);
        browser.awaitText(".panel-row .tag", "Done");
        browser.awaitText("#day", "as at 09:20");
    }

    @Test
    void anOrderIsDraggedFromTheMapToAVanAndItsDriverReadsTheNamesAsText() {
        openHostileDay();
        browser.find("#search").sendKeys("cafe");
        browser.click(".panel-row", "Café");

        holdPickedPin().perform();
        new Actions(browser.driver())
                .moveToElement(browser.find(".van"))
                .release()
                .perform();
        browser.awaitText("#news", "is on <b>Van</b>");
        browser.click("#improve", "Improve the rest");
        browser.awaitText("#view-changes h2", "1 order moved");
        browser.open(linkOf("<b>Van</b>"), PHONE);

        browser.awaitText("h1", "<b>Van</b>");
        assertThat(browser.texts(".title"))
                .contains("</script><script>document.title='run'</script>", "Back to <i>Yard</i>")
                .hasSize(4);
        assertSound();
    }

    private static void openHostileDay() {
        browser.open(service.url(), DESKTOP);
        browser.drop(Days.request("hostile-day"));
        browser.click("#results a", "Open the plan");
        browser.awaitText("#news", "Saved");
    }

    /** No name has become markup, no script has failed, and axe-core finds nothing serious. */
    private static void assertSound() {
        assertThat(
                        browser.run(
                                "return document.body.querySelector('img, svg, u, b:not(.stop > *), i:not(.key), :is(main, header, dialog) script')?.outerHTML"))
                .isNull();
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.accessibilityFaults()).isEmpty();
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    /** The pin is on a canvas, and is found by its card. */
    private static Actions holdPickedPin() {
        var card = browser.find(".leaflet-tooltip").getRect();
        return new Actions(browser.driver())
                .moveToLocation(card.getX() + card.getWidth() / 2, card.getY() + card.getHeight() + 20)
                .clickAndHold()
                .moveByOffset(20, 20);
    }

    private static List<WebElement> ordersOnTimeline(int route) {
        return browser.shown(".timeline-row:nth-child(%d) .order".formatted(route + 2));
    }

    private static List<String> namesOnTimeline(int route) {
        return ordersOnTimeline(route).stream()
                .map(bar -> bar.getDomAttribute("title").replaceFirst("(?s)\\d+\\. (.*?)\n.*", "$1"))
                .toList();
    }
}
