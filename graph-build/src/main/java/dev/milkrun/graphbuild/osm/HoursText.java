package dev.milkrun.graphbuild.osm;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import ch.poole.openinghoursparser.VariableTime;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.YearRange;
import dev.milkrun.roads.network.OpeningHours;
import dev.milkrun.roads.network.OpeningHours.Recurrence;
import java.io.StringReader;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads OpenStreetMap's opening hours. Some of what they can say needs a calendar or an almanac: school terms, Easter,
 * dusk. Such doubt is settled against the vehicle, so hours that close a street are read widely, and hours that open one
 * narrowly. Public holidays are taken for ordinary days.
 */
final class HoursText {
    private static final int DAY = OpeningHours.MINUTES_A_DAY;

    // The range of sunrise and of sunset, in minutes, in the latitudes where most streets are.
    private static final int EARLIEST_DAWN = 4 * 60;
    private static final int LATEST_DAWN = 9 * 60;
    private static final int EARLIEST_DUSK = 16 * 60;
    private static final int LATEST_DUSK = 22 * 60;

    private record DateSpan(int first, int last) {
        static final DateSpan ALL = new DateSpan(Recurrence.ALWAYS.firstDate(), Recurrence.ALWAYS.lastDate());
    }

    private final boolean widely;
    private final List<Recurrence> periods = new ArrayList<>();

    private HoursText(boolean widely) {
        this.widely = widely;
    }

    /** Hours that cannot be read at all are always in force if read widely, and otherwise never. */
    static OpeningHours read(String text, boolean widely) {
        HoursText reader = new HoursText(widely);
        try {
            new OpeningHoursParser(new StringReader(text)).rules(false).forEach(reader::add);
        } catch (OpeningHoursParseException | TokenMgrError malformed) {
            return new OpeningHours(text, widely ? List.of(Recurrence.ALWAYS) : List.of());
        }
        return new OpeningHours(text, List.copyOf(reader.periods));
    }

    private void add(Rule rule) {
        boolean holidays = rule.getHolidays() != null;
        boolean schoolHolidays = holidays && rule.getHolidays().toString().contains("SH");
        if (rule.isEmpty() || (holidays && !schoolHolidays && rule.getDays() == null)) {
            return;
        }
        boolean doubtful = schoolHolidays || isDoubtful(rule);
        boolean wholeYear = rule.getDates() == null && rule.getYears() == null && !doubtful;
        int days = daysOf(rule.getDays());
        if (isOff(rule)) {
            // A whole weekday can be taken out exactly. Anything finer takes out nothing, or else its whole days.
            if (!widely || (wholeYear && rule.getTimes() == null)) {
                remove(days);
            }
        } else if (widely || !doubtful) {
            // A later rule replaces its days' earlier hours, though mappers often mean it to add to them.
            if (!widely && wholeYear && !rule.isAdditive() && rule.getDays() != null) {
                remove(days);
            }
            for (DateSpan dates : doubtful ? List.of(DateSpan.ALL) : datesOf(rule)) {
                addTimes(rule, dates, days);
            }
        }
    }

    private static boolean isOff(Rule rule) {
        RuleModifier.Modifier modifier =
                rule.getModifier() == null ? null : rule.getModifier().getModifier();
        return modifier == RuleModifier.Modifier.OFF || modifier == RuleModifier.Modifier.CLOSED;
    }

    private static boolean isDoubtful(Rule rule) {
        return rule.getWeeks() != null
                || (rule.getYears() != null && rule.getDates() != null)
                || orNone(rule.getDays()).stream()
                        .anyMatch(range -> !orNone(range.getNths()).isEmpty())
                || orNone(rule.getDates()).stream()
                        .anyMatch(range -> range.getStartDate().getMonth() == null
                                || isMovable(range.getStartDate())
                                || (range.getEndDate() != null && isMovable(range.getEndDate())));
    }

    private static boolean isMovable(DateWithOffset date) {
        return date.getVarDate() != null || date.getNthWeekDay() != null || date.getWeekDayOffset() != null;
    }

    private void remove(int days) {
        periods.replaceAll(period -> new Recurrence(
                period.firstDate(), period.lastDate(), period.days() & ~days, period.fromMinute(), period.toMinute()));
    }

    private void addTimes(Rule rule, DateSpan dates, int days) {
        if (rule.getTimes() == null) {
            periods.add(new Recurrence(dates.first(), dates.last(), days, 0, DAY));
        }
        for (TimeSpan span : orNone(rule.getTimes())) {
            int from = span.getStartEvent() == null ? span.getStart() : minuteOf(span.getStartEvent(), widely);
            int to = span.getEndEvent() == null ? span.getEnd() : minuteOf(span.getEndEvent(), !widely);
            int end = to == TimeSpan.UNDEFINED_TIME ? DAY : to <= from ? to + DAY : to;
            periods.add(new Recurrence(dates.first(), dates.last(), days, from, end));
        }
    }

    private static int minuteOf(VariableTime time, boolean earliest) {
        return switch (time.getEvent()) {
            case DAWN, SUNRISE -> earliest ? EARLIEST_DAWN : LATEST_DAWN;
            case DUSK, SUNSET -> earliest ? EARLIEST_DUSK : LATEST_DUSK;
        };
    }

    private static int daysOf(@Nullable List<WeekDayRange> ranges) {
        int days = ranges == null ? Recurrence.EVERY_DAY : 0;
        for (WeekDayRange range : orNone(ranges)) {
            DayOfWeek last = dayOf(Objects.requireNonNullElse(range.getEndDay(), range.getStartDay())
                    .name());
            DayOfWeek day = dayOf(range.getStartDay().name()).minus(1);
            do {
                day = day.plus(1);
                days |= 1 << (day.getValue() - 1);
            } while (day != last);
        }
        return days;
    }

    private static DayOfWeek dayOf(String abbreviation) {
        return named(DayOfWeek.values(), abbreviation);
    }

    private static <E extends Enum<E>> E named(E[] constants, String abbreviation) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().startsWith(abbreviation))
                .findFirst()
                .orElseThrow();
    }

    private static List<DateSpan> datesOf(Rule rule) {
        List<DateSpan> dates = new ArrayList<>();
        for (YearRange years : orNone(rule.getYears())) {
            int last = years.isOpenEnded() ? Recurrence.YEAR - 1 : Math.max(years.getStartYear(), years.getEndYear());
            dates.add(new DateSpan(
                    years.getStartYear() * Recurrence.YEAR + DateSpan.ALL.first(),
                    last * Recurrence.YEAR + DateSpan.ALL.last()));
        }
        orNone(rule.getDates()).forEach(range -> dates.add(datesOf(range)));
        return dates.isEmpty() ? List.of(DateSpan.ALL) : dates;
    }

    /** The end may leave out a year or month that it shares with the start, as in "2026 Dec 20-24". */
    private static DateSpan datesOf(DateRange range) {
        DateWithOffset start = range.getStartDate();
        DateWithOffset end = Objects.requireNonNullElse(range.getEndDate(), start);
        int first = monthOf(start) * 100 + (start.undefinedDay() ? 1 : start.getDay());
        int last = monthOf(end.getMonth() == null ? start : end) * 100 + (end.undefinedDay() ? 31 : end.getDay());
        if (start.getYear() == YearRange.UNDEFINED_YEAR) {
            return new DateSpan(first, start.isOpenEnded() ? DateSpan.ALL.last() : last);
        }
        int lastYear =
                end.getYear() != YearRange.UNDEFINED_YEAR ? end.getYear() : start.getYear() + (last < first ? 1 : 0);
        return new DateSpan(
                start.getYear() * Recurrence.YEAR + first,
                start.isOpenEnded() ? Integer.MAX_VALUE : lastYear * Recurrence.YEAR + last);
    }

    private static int monthOf(DateWithOffset date) {
        return named(Month.values(), date.getMonth().name()).getValue();
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
