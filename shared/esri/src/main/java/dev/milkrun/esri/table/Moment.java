package dev.milkrun.esri.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a request wrote it. Esri puts a time with no date on 30 December 1899.
 *
 * @param offset present when the text named one, which makes it an instant wherever the place lies
 */
public record Moment(LocalDateTime clock, @Nullable ZoneOffset offset) {
    public static final LocalDate NO_DATE = LocalDate.of(1899, 12, 30);

    public static Moment timeOnly(Duration sinceMidnight) {
        return new Moment(NO_DATE.atStartOfDay().plus(sinceMidnight), null);
    }

    public LocalDate date() {
        return clock.toLocalDate();
    }
}
