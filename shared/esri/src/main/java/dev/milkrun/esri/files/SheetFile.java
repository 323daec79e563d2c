package dev.milkrun.esri.files;

import dev.milkrun.model.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet that is no part of a request, read as forgivingly as one that is: a delimited file, or the sheet of a workbook
 * that has the most known headers.
 *
 * @param headers by column; empty where it has none
 * @param rows those below the header that hold anything. A delimited file's are parsed as they are used, however many
 */
public record SheetFile(List<String> headers, Stream<Line> rows) {
    /**
     * One row.
     *
     * @param number as a spreadsheet shows it
     * @param cells numbers in full, and a workbook's dates as 2027-01-15 14:30. There may be fewer than headers
     */
    public record Line(int number, List<String> cells) {}

    /** Throws {@link InputException} if the file cannot be read, or none of its top rows has a known header. */
    public static SheetFile read(String name, byte[] content, Predicate<String> isHeader, Consumer<String> warn) {
        if (!Archive.isZip(content) && !Workbooks.isCompoundFile(content)) {
            Csv csv = new Csv(name, TextFile.decode(name, content, warn), isHeader);
            return below(csv.top(), csv.lines(), isHeader);
        }
        Grid best = Workbooks.tabs(name, content).stream()
                .filter(tab -> !tab.hidden())
                .map(Tab::grid)
                .max(Comparator.comparingInt(grid -> grid.headerScore(isHeader)))
                .orElseGet(() -> new Grid.Builder(name).build(""));
        return below(best, best.lines().stream(), isHeader);
    }

    private static SheetFile below(Grid top, Stream<Grid.Line> lines, Predicate<String> isHeader) {
        HeaderRow header = HeaderRow.known(top, isHeader)
                .orElseThrow(() -> new InputException(top.name() + " has no row of headers that are known."));
        return new SheetFile(
                header.names(),
                lines.filter(line -> line.number() > header.number() && line.filled() > 0)
                        .map(line -> new Line(
                                line.number(),
                                IntStream.range(0, line.cells().size())
                                        .mapToObj(line::text)
                                        .toList())));
    }
}
