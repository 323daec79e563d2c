package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Stop;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Each service and break begins within a window, or as late as that window allows, and owns up to its lateness. */
final class WindowCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        trip.stops().stream().skip(trip.firstOpenRow()).forEach(stop -> checkStop(trip, stop, faults));
    }

    private static void checkStop(CheckedRoute trip, Stop stop, Faults faults) {
        Tolerance tolerance = trip.tolerance();
        Instant begins = stop.serviceStart();
        Constraint constraint = stop.kind() == Stop.Kind.BREAK ? Constraint.BREAK : Constraint.TIME_WINDOW;
        List<TimeWindow> windows = windows(trip, stop);
        List<TimeWindow> opened = windows.stream()
                .filter(window -> window.opens() == null || !tolerance.isAfter(window.opens(), begins))
                .toList();
        if (opened.isEmpty()) {
            Duration early = Duration.between(
                    begins, Objects.requireNonNull(windows.get(0).opens()));
            faults.add(constraint, "is %s early for the window of %s".formatted(Faults.span(early), trip.name(stop)));
            return;
        }
        List<Duration> allowed = opened.stream()
                .filter(window -> !tolerance.exceeds(lateness(window, begins), window.maxLateness()))
                .map(window -> lateness(window, begins))
                .toList();
        if (allowed.isEmpty()) {
            faults.add(constraint, tooLate(trip.name(stop), opened.get(opened.size() - 1), begins));
        } else if (allowed.stream().allMatch(late -> tolerance.differ(late, stop.lateness()))) {
            faults.add("gives %s a ViolationTime of %s, which should be %s"
                    .formatted(trip.name(stop), Faults.span(stop.lateness()), Faults.span(Collections.min(allowed))));
        }
    }

    private static String tooLate(String name, TimeWindow window, Instant begins) {
        Duration cap = Objects.requireNonNull(window.maxLateness());
        return "is %s late for the window of %s".formatted(Faults.span(lateness(window, begins)), name)
                + (cap.isZero() ? "" : ", and MaxViolationTime is " + Faults.span(cap));
    }

    private static Duration lateness(TimeWindow window, Instant begins) {
        Instant closes = window.closes();
        return closes == null || !begins.isAfter(closes) ? Duration.ZERO : Duration.between(closes, begins);
    }

    private static List<TimeWindow> windows(CheckedRoute trip, Stop stop) {
        List<TimeWindow> given =
                switch (stop.kind()) {
                    case ORDER -> trip.order(stop).windows();
                    case BREAK -> List.of(trip.rest(stop).window());
                    case DEPOT ->
                        stop.index() == Stop.NONE
                                ? List.of()
                                : trip.problem().place(stop.index()).windows().stream()
                                        .map(hours -> TimeWindow.hard(hours.opens(), hours.closes()))
                                        .toList();
                };
        return given.isEmpty() ? List.of(TimeWindow.ALWAYS) : given;
    }
}
