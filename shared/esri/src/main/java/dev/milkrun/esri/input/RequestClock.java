package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.Problem;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a request's clock times into instants: it gives a date to those with none, and reads each in its place's zone. */
final class RequestClock {
    /** Where programs put a time with no date: Esri, spreadsheets, Python and Unix. */
    private static final List<LocalDate> DAYS_ZERO =
            List.of(Moment.NO_DATE, LocalDate.of(1899, 12, 31), LocalDate.of(1900, 1, 1), LocalDate.EPOCH);

    private static final LocalDate END_OF_DAY_COUNTS = LocalDate.of(1900, 3, 1);

    /** A time with no date that is this long before a shift can start is meant for the night after. */
    private static final Duration NIGHT_SHIFT = Duration.ofHours(12);

    private final boolean utc;
    private final LocalDate dayZero;
    private final boolean epochIsNoDate;
    private final LocalDate defaultDate;
    private final Instant shiftStart;

    RequestClock(
            Tables tables, boolean utc, @Nullable LocalDate givenDate, Supplier<LocalDate> today, Findings findings) {
        this.utc = utc;
        shiftStart = Instant.MIN;
        TreeMap<LocalDate, String> dates = new TreeMap<>();
        tables.allRows()
                .filter(row -> row.table() != Table.TRAFFIC)
                .forEach(row -> row.fields().stream()
                        .filter(field -> field.type() == Field.Type.DATE)
                        .forEach(field -> row.moment(field)
                                .ifPresent(
                                        moment -> dates.computeIfAbsent(moment.date(), date -> row.describe(field)))));
        dayZero = DAYS_ZERO.stream()
                .filter(dates::containsKey)
                .filter(END_OF_DAY_COUNTS::isAfter)
                .findFirst()
                .orElse(Moment.NO_DATE);
        // Someone who counts milliseconds from zero, over several days, means 1 January 1970 as a date.
        Map<LocalDate, String> restOf1970 = dates.subMap(LocalDate.EPOCH.plusDays(1), LocalDate.EPOCH.plusYears(1));
        epochIsNoDate = restOf1970.isEmpty();
        defaultDate = givenDate != null
                ? givenDate
                : dates.keySet().stream()
                        .filter(date -> daysAfterDefault(date).isEmpty())
                        .findFirst()
                        .orElseGet(today);
        if (!epochIsNoDate && !dates.containsKey(LocalDate.EPOCH)) {
            findings.warn(restOf1970.values().iterator().next()
                    + " falls in 1970. A number counts milliseconds, not seconds.");
        }
    }

    private RequestClock(RequestClock days, Instant shiftStart) {
        utc = days.utc;
        dayZero = days.dayZero;
        epochIsNoDate = days.epochIsNoDate;
        defaultDate = days.defaultDate;
        this.shiftStart = shiftStart;
    }

    /** The same clock, for the deadlines of routes that start no sooner than a given moment. */
    RequestClock forShiftFrom(Instant earliestStart) {
        return new RequestClock(this, earliestStart);
    }

    LocalDate defaultDate() {
        return defaultDate;
    }

    /** Present for a time with no date, which may run past midnight. */
    private Optional<Long> daysAfterDefault(LocalDate date) {
        if (epochIsNoDate && date.equals(LocalDate.EPOCH)) {
            return Optional.of(0L);
        }
        return date.isBefore(dayZero) || date.isAfter(END_OF_DAY_COUNTS)
                ? Optional.empty()
                : Optional.of(ChronoUnit.DAYS.between(dayZero, date));
    }

    @Nullable
    Instant read(Row row, Field field, ZoneId zone) {
        return row.moment(field).map(moment -> instant(moment, zone)).orElse(null);
    }

    /** A deadline. On a night shift, one with no date falls on the next day. */
    @Nullable
    Instant readEnd(Row row, Field field, ZoneId zone) {
        return row.moment(field).map(moment -> inShift(moment, zone)).orElse(null);
    }

    /** The same for a moment that is in no row, such as a parameter. */
    Instant inShift(Moment moment, ZoneId zone) {
        Instant time = instant(moment, zone);
        return daysAfterDefault(moment.date()).isPresent()
                        && !time.plus(NIGHT_SHIFT).isAfter(shiftStart)
                ? daysLater(moment, zone, 1)
                : time;
    }

    /** The same clock time, so many days on. The field must have a time. */
    Instant readDaysLater(Row row, Field field, ZoneId zone, long days) {
        return daysLater(row.moment(field).orElseThrow(), zone, days);
    }

    private Instant daysLater(Moment moment, ZoneId zone, long days) {
        return instant(new Moment(moment.date(), moment.time().plusDays(days), moment.offset()), zone);
    }

    boolean hasNoDate(Row row, Field field) {
        return row.moment(field)
                .flatMap(moment -> daysAfterDefault(moment.date()))
                .isPresent();
    }

    Instant onDefaultDate(LocalTime time, ZoneId zone) {
        return instant(defaultDate.atTime(time), utc ? ZoneOffset.UTC : zone);
    }

    private Instant instant(Moment moment, ZoneId zone) {
        LocalDate date =
                daysAfterDefault(moment.date()).map(defaultDate::plusDays).orElse(moment.date());
        ZoneOffset offset = moment.offset();
        return instant(moment.on(date), offset != null ? offset : utc ? ZoneOffset.UTC : zone);
    }

    /**
     * A time that the clocks skip is the moment at which they jump, and one that they repeat is its first. So a later
     * clock time is never an earlier instant, and no window turns inside out.
     */
    private static Instant instant(LocalDateTime clock, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(clock);
        return change != null && change.isGap()
                ? change.getInstant()
                : clock.atZone(zone).toInstant();
    }

    /** A time as the request would write it. */
    String describe(Instant time, ZoneId zone) {
        return LocalDateTime.ofInstant(time, utc ? ZoneOffset.UTC : zone)
                .toString()
                .replace('T', ' ');
    }

    /** Whether the clocks of all these zones agree while the plan lasts, as those of France and Monaco do. */
    boolean agree(Set<ZoneId> zones) {
        Instant first = onDefaultDate(LocalTime.NOON, ZoneOffset.UTC);
        return utc
                || Stream.of(first, first.plus(Problem.HORIZON))
                        .allMatch(time -> zones.stream()
                                        .map(zone -> zone.getRules().getOffset(time))
                                        .distinct()
                                        .count()
                                <= 1);
    }
}
