package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;

/**
 * One cell of a sheet.
 *
 * @param value what it counts as: a number, a flag, or text. Dates and times are text that no locale can misread
 * @param shown what a person sees: the number 42 may be shown as ORD-0042
 */
record Cell(JsonNode value, String shown) {
    static final Cell EMPTY = text("");

    static Cell text(String text) {
        // Pasted cells often end in a no-break space, which strip() keeps.
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to).replace("\r\n", "\n");
        return new Cell(TextNode.valueOf(trimmed), trimmed);
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == '\u200b';
    }

    static Cell flag(boolean flag) {
        return new Cell(BooleanNode.valueOf(flag), String.valueOf(flag));
    }

    /** With nothing to show, a number is shown in full. */
    static Cell number(double number, String shown) {
        JsonNode value = DoubleNode.valueOf(number);
        return new Cell(value, shown.isBlank() ? JsonValues.text(value) : shown.strip());
    }

    /** A clock time or a duration. Its hours may pass 24. */
    static Cell time(Duration time) {
        String seconds = time.toSecondsPart() == 0 ? "" : String.format(Locale.ROOT, ":%02d", time.toSecondsPart());
        return text(String.format(Locale.ROOT, "%d:%02d%s", time.toHours(), time.toMinutesPart(), seconds));
    }

    /** A date, a time, both or a duration in ISO 8601, as OpenDocument and strict Excel workbooks keep them. */
    static Cell iso(String text) {
        if (text.startsWith("P")) {
            return Cell.time(toSeconds(Duration.parse(text.replaceFirst("(\\.\\d{9})\\d+", "$1"))));
        }
        String[] dateAndTime = (text.contains("T") ? text : text.contains(":") ? "T" + text : text + "T").split("T", 2);
        if (dateAndTime[1].isEmpty()) {
            return Cell.text(dateAndTime[0]);
        }
        String clock = dateAndTime[1].replace("Z", "").replaceFirst("(\\.\\d{9})\\d+", "$1");
        Cell time = Cell.time(toSeconds(Duration.ofNanos(LocalTime.parse(clock).toNanoOfDay())));
        return dateAndTime[0].matches("|1899-12-3.") ? time : Cell.text(dateAndTime[0] + " " + time.shown());
    }

    private static Duration toSeconds(Duration time) {
        return Duration.ofSeconds(time.plusMillis(500).toSeconds());
    }

    boolean isEmpty() {
        return shown.isEmpty();
    }
}
