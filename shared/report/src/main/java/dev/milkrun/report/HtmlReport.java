package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.result.Baseline;
import dev.milkrun.model.Scenery;
import dev.milkrun.model.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code report.html}: the page, with the plan inside it as data. */
record HtmlReport(
        Solution solution,
        List<DriverRoute> tours,
        Details details,
        @Nullable Baseline baseline) {
    private static final String DATA_PLACE = "{ \"plan\": \"goes here\" }";

    byte[] write(List<Street> streets, Scenery scenery) {
        // With no "<" left, no name can end the script element or open a comment in it.
        return WebPage.bundle("plan/report.html")
                .replace(DATA_PLACE, data(streets, scenery).replace("<", "\\u003c"))
                .getBytes(UTF_8);
    }

    /** As {@code Plan} in {@code plan.d.ts}. */
    String data(List<Street> streets, Scenery scenery) {
        return JsonWriter.write(json -> json.object(() -> {
            new ScheduleData(json, solution, tours, details).write(baseline);
            new MapData(json, solution).write(streets, scenery);
        }));
    }
}
