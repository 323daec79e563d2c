package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, whichever separator it uses. */
final class Csv {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");
    private static final int SNIFFED_CHARS = 1 << 16;
    private static final int MAX_SEPARATORS = 5_000_000;

    private Csv() {}

    static Grid read(String name, String text, Predicate<String> isHeader) {
        String separator = separator(text.substring(0, Math.min(text.length(), SNIFFED_CHARS)), isHeader);
        if (text.chars()
                        .filter(letter -> letter == separator.charAt(0) || letter == '\n' || letter == '\r')
                        .count()
                > MAX_SEPARATORS) {
            throw new InputException(
                    MessageCode.OVER_LIMIT,
                    "%s has more than %d cells, counting empty ones.".formatted(name, MAX_SEPARATORS));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Grid.Builder grid = new Grid.Builder(name);
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                grid.add(++row, record.stream().map(Csv::cell).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE,
                    "%s, row %d: a quotation mark opens a cell and none closes it.".formatted(name, row + 1));
        }
        return grid.build(true);
    }

    /** Exports write ="007" to keep a spreadsheet from dropping the zeros. */
    private static JsonNode cell(String text) {
        boolean guarded = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
        return Grid.textCell(guarded ? text.substring(2, text.length() - 1) : text);
    }

    /** The one that sets the most known headers apart. */
    private static String separator(String head, Predicate<String> isHeader) {
        List<String> lines = head.lines()
                .filter(line -> !line.isBlank())
                .limit(Grid.HEADER_SEARCH)
                .toList();
        return SEPARATORS.stream()
                .max(Comparator.comparingLong(separator -> lines.stream()
                        .mapToLong(line -> Arrays.stream(line.split(Pattern.quote(separator), -1))
                                .filter(isHeader)
                                .count())
                        .max()
                        .orElse(0)))
                .orElseThrow();
    }
}
