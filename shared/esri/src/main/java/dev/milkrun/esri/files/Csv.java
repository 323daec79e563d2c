package dev.milkrun.esri.files;

import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, whichever separator it uses. */
final class Csv {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");

    /** Text never holds it, as {@link TextFile} sees to. */
    private static final String NO_SEPARATOR = "\0";

    private static final int SNIFFED_CHARS = 1 << 16;
    private static final int MAX_SEPARATORS = 5_000_000;

    private Csv() {}

    static Grid read(String name, String text, Predicate<String> isHeader, Consumer<String> warn) {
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
        List<Integer> starts = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                starts.add((int) record.getCharacterPosition());
                grid.add(++row, record.stream().map(Csv::cell).toList(), false);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE,
                    "%s, row %d: a quotation mark opens a cell and none closes it.".formatted(name, row + 1));
        }
        Grid cells = grid.build(separator);
        starts.add(text.length());
        cells.header(isHeader).or(() -> cells.lines().stream().findFirst()).ifPresent(header -> {
            StrayQuotes quotes = new StrayQuotes(name, separator, header.cells().size(), warn);
            for (int at = header.number(); at + 1 < starts.size(); at++) {
                quotes.check(at + 1, text.substring(starts.get(at), starts.get(at + 1)));
            }
        });
        return cells;
    }

    /** Exports write ="007" to keep a spreadsheet from dropping the zeros. */
    private static Cell cell(String text) {
        boolean guarded = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
        return Cell.text(guarded ? text.substring(2, text.length() - 1) : text);
    }

    /** The one that sets the most known headers apart. Of equals, the one that most lines have equally often. */
    private static String separator(String head, Predicate<String> isHeader) {
        List<String> lines = head.lines()
                .filter(line -> !line.isBlank())
                .limit(Grid.HEADER_SEARCH)
                .toList();
        // A comma is also the likeliest to stand inside a cell, so it comes last where there is no header to go by.
        boolean headed = SEPARATORS.stream().anyMatch(separator -> mostHeaders(lines, separator, isHeader) > 0);
        return SEPARATORS.stream()
                .max(Comparator.<String>comparingLong(separator -> mostHeaders(lines, separator, isHeader))
                        .thenComparingLong(separator -> evenLines(lines, separator))
                        .thenComparing(
                                separator -> !headed && !separator.equals(",") && evenLines(lines, separator) > 0))
                .map(best -> isOneColumn(lines, best, isHeader) ? NO_SEPARATOR : best)
                .orElseThrow();
    }

    /** Under a lone header such as "Address", a comma is part of the address. */
    private static boolean isOneColumn(List<String> lines, String separator, Predicate<String> isHeader) {
        return mostHeaders(lines, separator, isHeader) == 1
                && lines.stream()
                        .anyMatch(line ->
                                isHeader.test(line) && SEPARATORS.stream().noneMatch(line::contains));
    }

    private static long mostHeaders(List<String> lines, String separator, Predicate<String> isHeader) {
        return lines.stream()
                .mapToLong(line ->
                        Arrays.stream(split(line, separator)).filter(isHeader).count())
                .max()
                .orElse(0);
    }

    private static long evenLines(List<String> lines, String separator) {
        Map<Integer, Long> byWidth = lines.stream()
                .map(line -> split(line, separator).length)
                .filter(width -> width > 1)
                .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
        return byWidth.values().stream().max(Comparator.naturalOrder()).orElse(0L);
    }

    private static String[] split(String line, String separator) {
        return line.split(Pattern.quote(separator), -1);
    }
}
