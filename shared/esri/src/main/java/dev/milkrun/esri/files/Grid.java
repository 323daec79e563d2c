package dev.milkrun.esri.files;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The cells of a sheet or delimited file.
 *
 * @param lines those that are neither empty nor hidden
 * @param separator of a delimited file, where a stray one shifts the rest of its line; empty for a workbook's sheet
 * @param hiddenRows the numbers of the rows that hold something and are hidden
 */
record Grid(String name, List<Line> lines, String separator, List<Integer> hiddenRows, List<Merge> merges) {
    /** How far down a header may stand, under titles and notes. */
    static final int HEADER_SEARCH = 30;

    /** What lies further to the right in a workbook is not read. */
    static final int MAX_COLUMNS = 1_000;

    private static final int MAX_LINES = 100_000;
    private static final int MAX_CELLS = 2_000_000;

    /** A row, numbered as a spreadsheet shows it. */
    record Line(int number, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        String text(int column) {
            return JsonValues.text(cell(column).value());
        }

        int count(Predicate<String> known) {
            return (int) cells.stream().map(Cell::shown).filter(known).count();
        }

        /** A row of ticks, each an "x", is no better a header for having many. */
        private long distinct(Predicate<String> known) {
            return cells.stream().map(Cell::shown).distinct().filter(known).count();
        }

        int filled() {
            return count(text -> !text.isEmpty());
        }
    }

    /** Cells that are joined to show one value. Rows count from 1 and columns from 0, and both ends are included. */
    record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn, Cell cell) {}

    /** Gathers lines, and refuses a sheet that is too large as soon as it proves so. */
    static final class Builder {
        private final String name;
        private final Map<Integer, Line> lines = new LinkedHashMap<>();
        private final Set<Integer> hiddenRows = new TreeSet<>();
        private final List<Merge> merges = new ArrayList<>();
        private long cellCount;

        Builder(String name) {
            this.name = name;
        }

        /** Pads a row out to a cell's column only if the cell holds something: whole rows are often just coloured. */
        static void place(List<Cell> row, int column, Cell cell) {
            if (!cell.isEmpty() && column < MAX_COLUMNS) {
                row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), Cell.EMPTY));
                row.set(column, cell);
            }
        }

        void add(int number, List<Cell> cells, boolean hidden) {
            if (cells.stream().allMatch(Cell::isEmpty)) {
                return;
            }
            count(cells.size());
            lines.put(number, new Line(number, cells));
            if (hidden) {
                hiddenRows.add(number);
            }
        }

        /** Call once all rows are added. */
        void merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
            Line top = lines.get(firstRow);
            if (top != null && lastRow >= firstRow && !top.cell(firstColumn).isEmpty()) {
                count(Math.min(lines.size(), lastRow - firstRow + 1L));
                merges.add(new Merge(firstRow, lastRow, firstColumn, lastColumn, top.cell(firstColumn)));
            }
        }

        private void count(long cells) {
            cellCount += cells;
            if (lines.size() == MAX_LINES || cellCount > MAX_CELLS) {
                throw new InputException(
                        MessageCode.OVER_LIMIT,
                        "%s has more than %d rows or %d cells.".formatted(name, MAX_LINES, MAX_CELLS));
            }
        }

        Grid build(String separator) {
            List<Line> visible = lines.values().stream()
                    .filter(line -> !hiddenRows.contains(line.number()))
                    .toList();
            return new Grid(name, visible, separator, List.copyOf(hiddenRows), merges);
        }
    }

    boolean delimited() {
        return !separator.isEmpty();
    }

    /** The first of the top lines with the most known headers. */
    Optional<Line> header(Predicate<String> known) {
        return lines.stream()
                .limit(HEADER_SEARCH)
                .max(Comparator.comparingLong(line -> line.distinct(known)))
                .filter(line -> line.count(known) > 0);
    }

    int headerScore(Predicate<String> known) {
        return header(known).map(line -> line.count(known)).orElse(0);
    }

    static String letters(int column) {
        return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
