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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private final String name;
    private final String text;
    private final Predicate<String> isHeader;
    private final String separator;

    Csv(String name, String text, Predicate<String> isHeader) {
        this.name = name;
        this.text = text;
        this.isHeader = isHeader;
        separator = separator(text.substring(0, Math.min(text.length(), SNIFFED_CHARS)), isHeader);
    }

    /** All of it, within the limits of a request. */
    Grid grid(Consumer<String> warn) {
        if (text.chars()
                        .filter(letter -> letter == separator.charAt(0) || letter == '\n' || letter == '\r')
                        .count()
                > MAX_SEPARATORS) {
            throw new InputException(
                    MessageCode.OVER_LIMIT,
                    "%s has more than %d cells, counting empty ones.".formatted(name, MAX_SEPARATORS));
        }
        List<Integer> starts = new ArrayList<>();
        Grid.Builder builder = new Grid.Builder(name);
        records().forEach(record -> {
            starts.add((int) record.getCharacterPosition());
            builder.add(starts.size(), cells(record), false);
        });
        starts.add(text.length());
        Grid grid = builder.build(separator);
        grid.header(isHeader).or(() -> grid.lines().stream().findFirst()).ifPresent(header -> {
            StrayQuotes quotes = new StrayQuotes(name, separator, header.cells().size(), warn);
            for (int at = header.number(); at + 1 < starts.size(); at++) {
                quotes.check(at + 1, text.substring(starts.get(at), starts.get(at + 1)));
            }
        });
        return grid;
    }

    /** The lines among which the header stands. */
    Grid top() {
        Grid.Builder top = new Grid.Builder(name);
        lines().filter(line -> line.filled() > 0)
                .limit(Grid.HEADER_SEARCH)
                .forEach(line -> top.add(line.number(), line.cells(), false));
        return top.build(separator);
    }

    /** Each is parsed when it is asked for. */
    Stream<Grid.Line> lines() {
        return records().map(record -> new Grid.Line((int) record.getRecordNumber(), cells(record)));
    }

    private Stream<CSVRecord> records() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try {
            CSVParser parser = CSVParser.parse(text, format);
            return Stream.generate(() -> next(parser))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<CSVRecord> next(CSVParser parser) {
        try {
            return parser.iterator().hasNext() ? Optional.of(parser.iterator().next()) : Optional.empty();
        } catch (UncheckedIOException e) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE,
                    "%s, row %d: a quotation mark opens a cell and none closes it."
                            .formatted(name, parser.getRecordNumber() + 1));
        }
    }

    private static List<Cell> cells(CSVRecord record) {
        return record.stream().map(Csv::cell).toList();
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
