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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Doubtful addresses on the page, against the real service and the map of Monaco. */
class AddressBrowserTest {
    @TempDir
    Path folder;

    @Test
    void doubtsAreSettledOnTheMapAndReachTheSheetAndThePlan() throws IOException {
        Path list = Files.writeString(folder.resolve("Monday.csv"), """
                Customer,Address
                Sure,7 av. Princesse Grace
                <b>Picked</b>,Rue Gastaldi
                Clicked,12 Qwzx Street
                Dragged,rue grimaldi
                """);
        try (Browser browser = Browser.start(folder);
                LocalService service =
                        TestService.start(folder.resolve("jobs"), 0, Tokens.notRequired(), ApiLimits.LOCAL)) {
            browser.open(service.url(), 1100);
            browser.driver().findElement(By.id("files")).sendKeys(list.toString());
            browser.find("#depot").sendKeys("6 Quai Antoine 1er", Keys.ENTER);
            browser.awaitText("#doubts-title", "Check 3 addresses");
            assertThat(browser.texts(".doubt-heading strong")).containsExactly("<b>Picked</b>", "Clicked", "Dragged");
            assertThat(browser.texts("#doubts-plan")).containsExactly("Plan without 2 stops");

            browser.click(".candidate", "Rue Comte Félix Gastaldi");
            browser.click("button", "Next address");
            new Actions(browser.driver())
                    .moveToElement(browser.find("#doubt-map"), 40, -60)
                    .click()
                    .perform();
            browser.click("button", "Next address");
            new Actions(browser.driver())
                    .clickAndHold(browser.find(".doubt-pin"))
                    .moveByOffset(10, 0)
                    .moveByOffset(20, 0)
                    .release()
                    .perform();
            eventually(() -> assertThat(browser.texts(".doubt-state")).containsOnly("Placed by you"));

            browser.click("button", "Download the sheet");
            List<String> rows = downloaded("located.csv");
            assertThat(rows.get(0)).endsWith("Customer,Address,Longitude,Latitude,MatchLevel,MatchedAddress");
            assertThat(rows.subList(1, rows.size()))
                    .hasSize(4)
                    .allMatch(row -> row.matches(".*\"7\\.4\\d+\",\"43\\.7\\d+\".*"));

            browser.click("#doubts-plan", "Plan the routes");
            browser.awaitText("#job-title", "All 4 orders planned");
            browser.click("a", "stops.csv");
            assertThat(String.join("\n", downloaded("stops.csv"))).contains("Sure", "Picked", "Clicked", "Dragged");

            browser.click("#plan", "Plan again");
            browser.find("#doubts");
            assertThat(browser.texts(".doubt-state")).hasSize(3).containsOnly("Placed by you");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private List<String> downloaded(String name) throws IOException {
        eventually(() -> assertThat(folder.resolve(name)).isNotEmptyFile());
        return Files.readAllLines(folder.resolve(name));
    }
}
