package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.schema.BadValue;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A window as people write it in one cell: "09:00-12:00", "9-12", "1-3pm", "9h à 12h30", "before 12:00".
 *
 * @param opens since midnight; null when it has no start
 * @param closes since the same midnight, so a night's window closes after 24:00
 */
public record WindowCell(@Nullable Duration opens, @Nullable Duration closes) {
    private static final int LONGEST = 100;
    private static final Duration HALF_DAY = Duration.ofHours(12);
    private static final String CLOCK =
            "(\\d{1,2}(?:(?:[:.]| ?h ?)?[0-5]\\d(?::[0-5]\\d)?)?(?: ?(?:h|uhr|[ap]\\.?m\\.?))?)";
    private static final Pattern RANGE = Pattern.compile("(?:(?:from|between|von|de|das|entre) )?" + CLOCK
            + " ?(?:[-–—~]|to|until|and|bis|à|a|às|as|até|et|y|e|tot) ?" + CLOCK);
    private static final Pattern BEFORE =
            Pattern.compile("(?:before|by|until|till|bis|vor|avant|antes de(?: las)?|hasta(?: las)?|até|<) ?" + CLOCK);
    private static final Pattern AFTER =
            Pattern.compile("(?:after|from|ab|nach|après|dès|desde(?: las)?|após|>) ?" + CLOCK);
    private static final Pattern BETWEEN_WINDOWS = Pattern.compile(" ?[,;/&+|] ?| (?:or|oder|und|ou|o) ");
    private static final Pattern ANY_TIME =
            Pattern.compile("[-–—]|any|any ?time|all day|none|n/a|flexible|egal|ganztags|ganztägig");
    private static final Pattern BARE_HOUR = Pattern.compile("0?[1-9]|1\\d|2[0-4]|00");
    private static final Pattern HALF = Pattern.compile("[ap]\\.?m\\.?$");

    /** All the windows in a cell; none for "any time". A lone time is an appointment. Empty if it is something else. */
    static Optional<List<WindowCell>> parse(String cell) {
        String text = tidy(cell.replace("\n", ";"));
        if (ANY_TIME.matcher(text).matches()) {
            return Optional.of(List.of());
        }
        List<Optional<WindowCell>> windows = BETWEEN_WINDOWS
                .splitAsStream(text)
                .map(part -> ends(part).or(() -> openEnded(part)))
                .toList();
        return !windows.isEmpty() && windows.stream().allMatch(Optional::isPresent)
                ? Optional.of(windows.stream().flatMap(Optional::stream).toList())
                : Optional.empty();
    }

    /** A single window with both its ends. */
    public static Optional<WindowCell> ends(String cell) {
        Matcher range = RANGE.matcher(tidy(cell));
        if (!range.matches()) {
            return Optional.empty();
        }
        String from = range.group(1);
        String to = range.group(2);
        return time(from).flatMap(opens -> time(to).map(closes -> inOrder(from, opens, to, closes)));
    }

    private static WindowCell inOrder(String from, Duration opens, String to, Duration closes) {
        boolean sharesPm = HALF.matcher(to).find() && !HALF.matcher(from).find();
        if (sharesPm && opens.plus(HALF_DAY).compareTo(closes) < 0) {
            return new WindowCell(opens.plus(HALF_DAY), closes);
        }
        if (closes.compareTo(opens) >= 0) {
            return new WindowCell(opens, closes);
        }
        // "9-5" and "11:30-1:30" end in the afternoon, and "22:00-02:00" on the next day.
        boolean afternoon = opens.toHours() <= 12
                && !to.startsWith("0")
                && !HALF.matcher(to).find()
                && closes.plus(HALF_DAY).compareTo(opens) > 0
                && closes.toHours() < 9;
        return new WindowCell(opens, closes.plus(afternoon ? HALF_DAY : Duration.ofDays(1)));
    }

    private static Optional<WindowCell> openEnded(String text) {
        Matcher before = BEFORE.matcher(text);
        Matcher after = AFTER.matcher(text);
        if (before.matches()) {
            return time(before.group(1)).map(closes -> new WindowCell(null, closes));
        }
        if (after.matches()) {
            return time(after.group(1)).map(opens -> new WindowCell(opens, null));
        }
        return text.matches(CLOCK) && !text.matches("[\\d.]+")
                ? time(text).map(time -> new WindowCell(time, time))
                : Optional.empty();
    }

    private static Optional<Duration> time(String clock) {
        try {
            return Optional.of(Dates.parse(TextNode.valueOf(clock(clock)), Notation.UNKNOWN)
                    .time());
        } catch (BadValue noTime) {
            return Optional.empty();
        }
    }

    /** Makes a time of a bare hour, and leaves anything else as it is. */
    static String clock(String cell) {
        return BARE_HOUR.matcher(cell).matches() ? cell + ":00" : cell;
    }

    /** As a sheet would write it. */
    public static String text(Duration time) {
        return String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
    }

    private static String tidy(String cell) {
        return cell.length() > LONGEST
                ? ""
                : String.join(" ", Numbers.words(Normalizer.normalize(cell, Normalizer.Form.NFKC)))
                        .toLowerCase(Locale.ROOT);
    }
}
