package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The cells of a sheet or delimited file, as text.
 *
 * @param lines those that are not empty
 * @param delimited whether separators made the columns, so that a stray one shifts the rest of its line
 */
record Grid(String name, List<Line> lines, boolean delimited) {
    /** How far down a header may stand, under titles and notes. */
    static final int HEADER_SEARCH = 30;

    private static final int MAX_LINES = 100_000;
    private static final int MAX_CELLS = 2_000_000;

    /** A row, numbered as a spreadsheet shows it. */
    record Line(int number, List<JsonNode> cells) {
        String text(int column) {
            return column < cells.size() ? JsonValues.text(cells.get(column)) : "";
        }

        int count(Predicate<String> known) {
            return (int) cells.stream().map(JsonValues::text).filter(known).count();
        }
    }

    /** Gathers lines, and refuses a sheet that is too large as soon as it proves so. */
    static final class Builder {
        private final String name;
        private final List<Line> lines = new ArrayList<>();
        private long cellCount;

        Builder(String name) {
            this.name = name;
        }

        void add(int number, List<JsonNode> cells) {
            if (cells.stream().allMatch(JsonValues::isAbsent)) {
                return;
            }
            cellCount += cells.size();
            if (lines.size() == MAX_LINES || cellCount > MAX_CELLS) {
                throw new InputException(
                        MessageCode.OVER_LIMIT,
                        "%s has more than %d rows or %d cells.".formatted(name, MAX_LINES, MAX_CELLS));
            }
            lines.add(new Line(number, cells));
        }

        Grid build(boolean delimited) {
            return new Grid(name, lines, delimited);
        }
    }

    static JsonNode textCell(String text) {
        // Pasted cells often end in a no-break space, which strip() keeps.
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return TextNode.valueOf(text.substring(from, to));
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == '\u200b';
    }

    Grid renamed(String newName) {
        return new Grid(newName, lines, delimited);
    }

    /** The first of the top lines with the most known headers. */
    Optional<Line> header(Predicate<String> known) {
        return lines.stream()
                .limit(HEADER_SEARCH)
                .filter(line -> line.count(known) > 0)
                .max(Comparator.comparingInt(line -> line.count(known)));
    }

    int headerScore(Predicate<String> known) {
        return header(known).map(line -> line.count(known)).orElse(0);
    }

    static String letters(int column) {
        return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
