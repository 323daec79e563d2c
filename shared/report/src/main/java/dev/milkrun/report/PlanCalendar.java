package dev.milkrun.report;

import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The report's clock times and its timeline's scale. Times are worded here and not in the browser, whose own time zone
 * and zone data must not change them.
 */
final class PlanCalendar {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM", Locale.US);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.US);

    private final ZonedDateTime firstHour;
    private final Instant end;

    /** A line on the timeline, in the zone where the first route starts. */
    record Hour(Duration at, String clock, String date, String stamp) {}

    PlanCalendar(ZonedDateTime start, Instant end) {
        this.firstHour = start.truncatedTo(ChronoUnit.HOURS);
        this.end = end;
    }

    static PlanCalendar of(Problem problem, List<DriverRoute> tours) {
        List<DriverRoute.Call> calls =
                tours.stream().flatMap(tour -> tour.calls().stream()).toList();
        ZonedDateTime start = calls.stream()
                .map(call -> call.stop().arrival().atZone(call.zone()))
                .min(Comparator.naturalOrder())
                .orElseGet(() -> earliestStart(problem));
        Instant end = calls.stream()
                .map(call -> call.stop().departure())
                .max(Comparator.naturalOrder())
                .orElse(start.toInstant());
        return new PlanCalendar(start, end);
    }

    private static ZonedDateTime earliestStart(Problem problem) {
        ZoneId zone = problem.placeCount() == 0
                ? ZoneOffset.UTC
                : problem.place(0).site().zone();
        return problem.routes().stream()
                .map(Route::earliestStart)
                .min(Comparator.naturalOrder())
                .orElse(Instant.EPOCH)
                .atZone(zone);
    }

    /** "Friday 15 January 2027": the day on which the plan begins. */
    String day() {
        return DAY.format(firstHour);
    }

    String day(Instant instant, ZoneId zone) {
        return DAY.format(instant.atZone(zone));
    }

    LocalDate date() {
        return firstHour.toLocalDate();
    }

    /** "2027-01-15T08:15+01:00", which a request reads as the same moment whatever its zone. */
    String stamp(Instant instant) {
        return instant.atZone(firstHour.getZone()).toOffsetDateTime().toString();
    }

    /** In the zone of the timeline. */
    String clock(Instant instant) {
        return clock(instant, firstHour.getZone());
    }

    /** "08:15" on the plan's day, and "16 Jan 08:15" on any other. */
    String clock(Instant instant, ZoneId zone) {
        return clock(instant.atZone(zone), firstHour.toLocalDate());
    }

    private static String clock(ZonedDateTime time, LocalDate understood) {
        String clock = CLOCK.format(time);
        return time.toLocalDate().equals(understood) ? clock : DATE.format(time) + " " + clock;
    }

    /** "08:00–10:00, from 14:00"; empty for any time. */
    String windows(List<TimeWindow> windows, ZoneId zone) {
        return windows.stream()
                .map(window -> window(window.opens(), window.closes(), zone))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private String window(@Nullable Instant opens, @Nullable Instant closes, ZoneId zone) {
        if (opens == null) {
            return closes == null ? "" : "until " + clock(closes, zone);
        }
        if (closes == null) {
            return "from " + clock(opens, zone);
        }
        return clock(opens, zone) + "–" + clock(closes.atZone(zone), LocalDate.ofInstant(opens, zone));
    }

    /** How far along the timeline a moment lies. */
    Duration position(Instant instant) {
        return Duration.between(firstHour.toInstant(), instant);
    }

    /** Whether any of a period lies on the timeline. */
    boolean shows(Instant from, Instant until) {
        return until.isAfter(firstHour.toInstant())
                && position(from).toHours() <= position(end).toHours();
    }

    /** From before the first start to after the last end. An hour comes twice when the clocks go back. */
    List<Hour> hours() {
        List<Hour> hours = new ArrayList<>();
        for (long count = 0; count <= position(end).toHours() + 1; count++) {
            ZonedDateTime hour = firstHour.plusHours(count);
            hours.add(
                    new Hour(Duration.ofHours(count), CLOCK.format(hour), DATE.format(hour), stamp(hour.toInstant())));
        }
        return hours;
    }
}
