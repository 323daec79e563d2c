package dev.milkrun.esri.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sheet's columns are called.
 *
 * @param number the header's last row, or 0 for a list that begins with its first stop
 * @param names by column; empty where it has none
 */
record HeaderRow(int number, List<String> names) {
    /** The row with the most known headers. */
    static Optional<HeaderRow> known(Grid grid, Predicate<String> isHeader) {
        return grid.header(isHeader).map(line -> at(grid, line));
    }

    /**
     * For a list in unknown words: the first of the fullest rows. It is taken for a stop if it has digits, as addresses
     * and coordinates do and headers seldom.
     */
    static HeaderRow guessed(Grid grid) {
        Grid.Line fullest = grid.lines().stream()
                .limit(Grid.HEADER_SEARCH)
                .max(Comparator.comparingInt(Grid.Line::filled))
                .orElseThrow();
        boolean isStop = fullest.count(text -> text.chars().anyMatch(Character::isDigit)) > 0;
        return isStop ? new HeaderRow(0, List.of()) : at(grid, fullest);
    }

    /** A header may take two rows, as when "Time window" is merged across "from" and "to". */
    private static HeaderRow at(Grid grid, Grid.Line line) {
        int number = line.number();
        int top = isMergedDown(grid, number - 1) && !isMergedDown(grid, number) ? number - 1 : number;
        int bottom = isMergedDown(grid, top) ? top + 1 : top;
        List<Grid.Line> tiers = grid.lines().stream()
                .filter(tier -> tier.number() >= top && tier.number() <= bottom)
                .toList();
        List<Grid.Merge> across = grid.merges().stream()
                .filter(merge -> bottom > top && merge.firstRow() == top && merge.lastRow() == top)
                .toList();
        int width = tiers.stream().mapToInt(tier -> tier.cells().size()).max().orElseThrow();
        return new HeaderRow(
                bottom,
                IntStream.range(0, width)
                        .mapToObj(column -> name(column, tiers, across))
                        .toList());
    }

    private static boolean isMergedDown(Grid grid, int row) {
        return grid.merges().stream().anyMatch(merge -> merge.firstRow() == row && merge.lastRow() == row + 1);
    }

    private static String name(int column, List<Grid.Line> tiers, List<Grid.Merge> across) {
        Stream<Cell> spread = across.stream()
                .filter(merge -> merge.firstColumn() < column && column <= merge.lastColumn())
                .map(Grid.Merge::cell);
        return Stream.concat(spread, tiers.stream().map(tier -> tier.cell(column)))
                .map(Cell::shown)
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }

    String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }
}
