package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.model.Solution;
import java.util.List;

/** {@code report.html}: the page, with the plan inside it as data. */
final class HtmlReport {
    private static final String DATA_PLACE = "{ \"plan\": \"goes here\" }";

    private HtmlReport() {}

    static byte[] write(Solution solution, List<DriverRoute> tours, Details details, List<Street> streets) {
        String data = JsonWriter.write(json -> json.object(() -> {
            new ScheduleData(json, solution, tours, details).write();
            new MapData(json, solution).write(streets);
        }));
        // With no "<" left, no name can end the script element or open a comment in it.
        return WebPage.bundle("plan/report.html")
                .replace(DATA_PLACE, data.replace("<", "\\u003c"))
                .getBytes(UTF_8);
    }
}
