package dev.milkrun.esri.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a request wrote it. Esri puts a time with no date on 30 December 1899.
 *
 * @param time since midnight; it may run into the days after
 * @param offset present when the text named one, which makes it an instant wherever the place lies
 */
public record Moment(
        LocalDate date, Duration time, @Nullable ZoneOffset offset) {
    public static final LocalDate NO_DATE = LocalDate.of(1899, 12, 30);

    static Moment of(LocalDateTime clock) {
        return new Moment(
                clock.toLocalDate(), Duration.ofNanos(clock.toLocalTime().toNanoOfDay()), null);
    }

    public LocalDateTime clock() {
        return on(date);
    }

    /** The same time on another day. */
    public LocalDateTime on(LocalDate day) {
        return day.atStartOfDay().plus(time);
    }
}
