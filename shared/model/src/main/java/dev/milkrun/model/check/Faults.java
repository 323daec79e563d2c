package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Route;
import dev.milkrun.model.Units;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects faults, and opens each sentence with the route that it is about. */
final class Faults {
    private final List<Fault> found;
    private final String opening;

    Faults() {
        this(new ArrayList<>(), "");
    }

    private Faults(List<Fault> found, String opening) {
        this.found = found;
        this.opening = opening;
    }

    /** A view whose sentences have the route as their subject. */
    Faults on(Route route) {
        return new Faults(found, "Route \"" + route.name() + "\" ");
    }

    void add(String text) {
        add(null, text);
    }

    void add(@Nullable Constraint constraint, String text) {
        found.add(new Fault(constraint, opening + text + "."));
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    List<Fault> toList() {
        return List.copyOf(found);
    }

    static String name(Place place) {
        return (place instanceof Order ? "order" : "depot") + " \"" + place.name() + "\"";
    }

    /** To the millisecond, since two that differ must not read alike. */
    static String span(Duration duration) {
        long millis = duration.toMillis();
        if (millis >= 0 && millis % 60_000 == 0) {
            return Units.describe(duration);
        }
        String seconds = BigDecimal.valueOf(millis < 0 ? millis : millis % 60_000, 3)
                .stripTrailingZeros()
                .toPlainString();
        String wholeMinutes = millis < 60_000 ? "" : Units.describe(Duration.ofMinutes(duration.toMinutes())) + " ";
        return wholeMinutes + seconds + (seconds.equals("1") ? " second" : " seconds");
    }

    /** In the request's unit, unless that would round it to nothing. */
    static String distance(Units units, double meters) {
        return Double.isFinite(meters) && (meters == 0 || Math.abs(meters) >= 20)
                ? units.describeMeters(meters)
                : String.format(Locale.ROOT, "%.2f m", meters);
    }
}
