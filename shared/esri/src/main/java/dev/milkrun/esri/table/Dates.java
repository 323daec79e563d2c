package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.UsualWords;
import dev.milkrun.esri.table.Notation.Habit;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates and clock times as Esri, Excel, and people in Europe and America write them. */
public final class Dates {
    private static final long DAY_SECONDS = Duration.ofDays(1).toSeconds();
    private static final int LONGEST = 64;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 9999;

    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final String THEN_TIME = "(?:(?:t|,? (?:at )?)(?<time>.+))?";
    private static final Pattern YEAR_FIRST = date("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)");
    private static final Pattern COMPACT = date("(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)");
    private static final Pattern YEAR_LAST =
            date("(?<one>\\d\\d?)(?<mark>[-/.]) ?(?<two>\\d\\d?)\\k<mark> ?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            date("(?<day>\\d\\d?)\\.?[- ](?<month>[a-z]{3,})\\.?[- ](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = date("(?<month>[a-z]{3,})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
    private static final Pattern TIME = Pattern.compile(
            "(?<hour>\\d{1,3})(?:(?:[:.]| ?h ?)(?<minute>[0-5]\\d)(?:[:.](?<second>[0-5]\\d(?:[.,]\\d{1,9})?))?)?"
                    + " ?(?<word>h|uhr|(?<half>[ap])\\.? ?m\\.?)? ?(?<offset>z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?(e\\+?\\d\\d?)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,2})?) ?([a-z]+)\\.?");
    private static final Pattern DOTTED_TIME = Pattern.compile("\\d\\d?\\.[0-5]\\d");
    private static final Pattern MILITARY_TIME = Pattern.compile("([01]?\\d|2[0-4])([0-5]\\d)");

    private Dates() {}

    private static Pattern date(String pattern) {
        return Pattern.compile(WEEKDAY + pattern + THEN_TIME);
    }

    public static Moment parse(JsonNode value, Notation notation) {
        try {
            JsonNode given = value.isObject() ? JsonValues.get(value, "date") : value;
            Moment moment =
                    given.isNumber() ? fromMillis(given.asDouble()) : fromText(tidy(JsonValues.text(given)), notation);
            if (moment.clock().getYear() < FIRST_YEAR || moment.clock().getYear() > LAST_YEAR) {
                throw new BadValue("is not between the years %d and %d. A number counts milliseconds since 1970."
                        .formatted(FIRST_YEAR, LAST_YEAR));
            }
            return moment;
        } catch (DateTimeException e) {
            throw new BadValue("is not on the calendar or the clock.");
        }
    }

    /** The day of a value that must have one. */
    public static LocalDate day(JsonNode value, Notation notation) {
        LocalDate day = parse(
                        value.isTextual() && value.asText().strip().equals("0") ? LongNode.valueOf(0) : value, notation)
                .date();
        if (day.equals(Moment.NO_DATE)) {
            throw new BadValue("has no date. Write it like 2027-01-15.");
        }
        return day;
    }

    /** A duration as a spreadsheet shows one, or with its unit: 0:15, 1:30:00, 1h30, 10 min. */
    static Optional<Duration> duration(String text) {
        String tidy = tidy(text);
        Matcher withUnit = WITH_UNIT.matcher(tidy);
        if (withUnit.matches()) {
            double amount = Double.parseDouble(withUnit.group(1).replace(',', '.'));
            return UsualWords.timeUnitNamed(withUnit.group(2)).map(unit -> unit.toDuration(amount));
        }
        Matcher time = TIME.matcher(tidy);
        return (tidy.contains(":") || tidy.contains("h"))
                        && time.matches()
                        && time.group("half") == null
                        && time.group("offset") == null
                ? Optional.of(sinceMidnight(time))
                : Optional.empty();
    }

    /** Whether the text is a date with no time. */
    static boolean isWholeDay(String text) {
        String tidy = tidy(text);
        return Stream.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_THEN_NAME, NAME_THEN_DAY)
                .map(form -> form.matcher(tidy))
                .anyMatch(date -> date.matches() && date.group("time") == null);
    }

    /** The order of day and month that a date proves. */
    static Optional<Habit> habitOf(String text) {
        Matcher date = YEAR_LAST.matcher(tidy(text));
        return date.matches() ? habitOf(date) : Optional.empty();
    }

    private static Optional<Habit> habitOf(Matcher date) {
        if (number(date, "two") > 12) {
            return Optional.of(Habit.MONTH_FIRST);
        }
        return number(date, "one") > 12 || date.group("mark").equals(".")
                ? Optional.of(Habit.DAY_FIRST)
                : Optional.empty();
    }

    private static Moment fromMillis(double millis) {
        return Moment.of(LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(millis)), ZoneOffset.UTC));
    }

    private static Moment fromText(String text, Notation notation) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT, DAY_THEN_NAME, NAME_THEN_DAY)) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                return at(
                        LocalDate.of(year(date), month(date.group("month")), number(date, "day")), date.group("time"));
            }
        }
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            return at(yearLast(date, notation), date.group("time"));
        }
        return NUMBER.matcher(text).matches() ? fromDigits(text) : at(Moment.NO_DATE, text);
    }

    private static LocalDate yearLast(Matcher date, Notation notation) {
        int one = number(date, "one");
        int two = number(date, "two");
        Notation known = habitOf(date).map(habit -> new Notation(Set.of(habit))).orElse(notation);
        if (one == two || known.shows(Habit.DAY_FIRST, Habit.MONTH_FIRST)) {
            return LocalDate.of(year(date), two, one);
        }
        LocalDate monthFirst = LocalDate.of(year(date), one, two);
        if (!known.shows(Habit.MONTH_FIRST, Habit.DAY_FIRST)) {
            throw new BadValue("could be day first or month first. Write it as %s or %s."
                    .formatted(LocalDate.of(year(date), two, one), monthFirst));
        }
        return monthFirst;
    }

    /** A bare number in a sheet. The ranges of its possible meanings lie far apart, but for one. */
    private static Moment fromDigits(String text) {
        double number = Double.parseDouble(text.replace(',', '.'));
        Matcher military = MILITARY_TIME.matcher(text);
        if (military.matches()) {
            return at(Moment.NO_DATE, military.group(1) + ":" + military.group(2));
        }
        if (DOTTED_TIME.matcher(text).matches()) {
            if (text.startsWith("0.") && number > 0) {
                throw new BadValue("could be minutes past midnight or a fraction of a day. Write it like 08:30.");
            }
            return at(Moment.NO_DATE, text);
        }
        if ((number >= 0 && number < 1) || (number > 20_000 && number < 100_000)) {
            return fromSerial(number);
        }
        if (Math.abs(number) < 1e11 && number > -1e9) {
            throw notATime();
        }
        return fromMillis(number);
    }

    /** A spreadsheet's count of days. Its fraction is only good to about a second. */
    public static Moment fromSerial(double days) {
        return Moment.of(Moment.NO_DATE.atStartOfDay().plusSeconds(Math.round(days * DAY_SECONDS)));
    }

    private static Moment at(LocalDate date, @Nullable String text) {
        if (text == null) {
            return new Moment(date, Duration.ZERO, null);
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches() || (time.group("minute") == null && time.group("word") == null)) {
            throw notATime();
        }
        String offset = time.group("offset");
        return new Moment(
                date,
                sinceMidnight(time),
                offset == null ? null : Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
    }

    /** Hours may run past 24, as timetables write the small hours of the next day. */
    private static Duration sinceMidnight(Matcher time) {
        int hour = number(time, "hour");
        String half = time.group("half");
        if (half != null && hour > 12) {
            throw notATime();
        }
        String second = Objects.requireNonNullElse(time.group("second"), "0");
        return Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(time.group("minute") == null ? 0 : number(time, "minute"))
                .plusMillis(Math.round(Double.parseDouble(second.replace(',', '.')) * 1000));
    }

    private static int year(Matcher date) {
        return number(date, "year") + (date.group("year").length() == 2 ? 2000 : 0);
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(Dates::notATime)
                .getValue();
    }

    private static int number(Matcher matcher, String group) {
        return Integer.parseInt(matcher.group(group));
    }

    private static BadValue notATime() {
        return new BadValue("is not a time or a full date. Write it like 08:30 or 2027-01-15 08:30.");
    }

    private static String tidy(String text) {
        return text.length() > LONGEST
                ? ""
                : String.join(" ", Numbers.words(Normalizer.normalize(text, Normalizer.Form.NFKC)))
                        .toLowerCase(Locale.ROOT);
    }
}
