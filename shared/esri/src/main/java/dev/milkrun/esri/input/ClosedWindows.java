package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Place;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Units;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Warns of windows that are over before a route can start, which is most often a slip of the date. */
final class ClosedWindows {
    private static final int MOST_NAMED = 5;

    private ClosedWindows() {}

    static void warn(Problem problem, Findings findings) {
        Instant firstStart = problem.firstStart();
        warn(
                "The window of %s closes before any route can start. Check its date, and default_date.",
                Stream.<Place>concat(
                                problem.depots().stream(),
                                problem.orders().stream().filter(order -> order.rule() != AssignmentRule.EXCLUDE))
                        .filter(place -> place.windows().stream()
                                .anyMatch(window -> window.closes() != null
                                        && window.closes().isBefore(firstStart)))
                        .map(Place::name),
                findings);
        warn(
                "A break of %s is not taken, since its window closes before the route can start.",
                problem.routes().stream()
                        .filter(route -> route.included()
                                && route.breaks().stream().anyMatch(pause -> pause.isOverBefore(route)))
                        .map(Route::name),
                findings);
    }

    private static void warn(String sentence, Stream<String> names, Findings findings) {
        List<String> all = names.map(JsonValues::quoted).toList();
        if (!all.isEmpty()) {
            findings.warn(sentence.formatted(Units.listed(all, MOST_NAMED)));
        }
    }
}
