package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.SheetOrigin;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a sheet into a feature set that remembers its cells. It leaves open which column is which field. */
final class TableSheet {
    private static final int ROWS_LISTED = 20;

    private final Grid grid;
    private final HeaderRow header;
    private final Consumer<String> warn;

    private TableSheet(Grid grid, HeaderRow header, Consumer<String> warn) {
        this.grid = grid;
        this.header = header;
        this.warn = warn;
    }

    /** @param alternatives the titles of all the sheets that could have been read for this table, its own first */
    static JsonNode toFeatureSet(Table table, Grid grid, List<String> alternatives, Consumer<String> warn) {
        ObjectNode set = JsonOutput.object();
        ArrayNode features = set.putArray("features");
        if (grid.lines().isEmpty()) {
            return set;
        }
        Headers known = new Headers(table);
        TableSheet sheet = new TableSheet(grid, header(table, grid, known), warn);
        List<Grid.Line> body = sheet.body();
        Map<Integer, String> columns = sheet.columns(body, known);
        Map<String, String> letters = new LinkedHashMap<>();
        columns.forEach((column, name) -> letters.put(name, Grid.letters(column)));
        new SheetOrigin(grid.name(), sheet.header.number(), letters, grid.separator(), alternatives).addTo(set);
        body.forEach(line -> addFeature(line, columns, features.addObject()));
        return set;
    }

    private static HeaderRow header(Table table, Grid grid, Headers known) {
        Optional<HeaderRow> found = HeaderRow.known(grid, known::recognises);
        if (found.isEmpty() && table != Table.ORDERS) {
            throw new InputException(
                    MessageCode.UNREADABLE_TABLE,
                    "%s has no row of headers. Begin with one that names the columns, such as %s."
                            .formatted(grid.name(), table.fields().get(0).name()));
        }
        return found.filter(row -> table != Table.ORDERS || !isStop(row, known))
                .orElseGet(() -> HeaderRow.guessed(grid));
    }

    /** In a list with no header, a customer may be called "Shop". The address beside it gives it away. */
    private static boolean isStop(HeaderRow row, Headers known) {
        return row.names().stream().filter(known::recognises).count() == 1
                && row.names().stream().noneMatch(known::knows)
                && row.names().stream()
                        .anyMatch(name -> !known.recognises(name)
                                && name.contains(" ")
                                && name.chars().anyMatch(Character::isDigit));
    }

    /** A line with nothing under any header, such as a note in the margin, is no row. */
    private List<Grid.Line> body() {
        List<Grid.Line> below = grid.lines().stream()
                .filter(line -> line.number() > header.number())
                .toList();
        reportRowsAbove();
        reportHiddenRows();
        if (TotalsLine.ends(below)) {
            warn.accept("%s, row %d adds up the rows above it, and is skipped."
                    .formatted(grid.name(), below.get(below.size() - 1).number()));
            below = below.subList(0, below.size() - 1);
        }
        below.forEach(this::requireUnshifted);
        return withMergesFilled(below.stream()
                .filter(line -> header.number() == 0
                        || IntStream.range(0, line.cells().size())
                                .anyMatch(column -> !line.cell(column).isEmpty()
                                        && !header.name(column).isEmpty()))
                .toList());
    }

    /** Titles and sentences of help stand there, but so would stops if one of their cells had been mistaken for the header. */
    private void reportRowsAbove() {
        long named = header.names().stream().filter(name -> !name.isEmpty()).count();
        List<Integer> full = grid.lines().stream()
                .filter(line -> line.number() < header.number()
                        && line.count(text -> !text.isEmpty() && !text.endsWith(".")) >= Math.max(2, named))
                .map(Grid.Line::number)
                .toList();
        if (!full.isEmpty()) {
            warn.accept("%s: row %d is taken for the header, and what stands above it is skipped: %s."
                    .formatted(grid.name(), header.number(), rows(full)));
        }
    }

    private void reportHiddenRows() {
        List<Integer> hidden =
                grid.hiddenRows().stream().filter(row -> row > header.number()).toList();
        if (!hidden.isEmpty()) {
            warn.accept("%s: what is hidden or filtered out is not read: %s. Show a row to have it planned."
                    .formatted(grid.name(), rows(hidden)));
        }
    }

    private static String rows(List<Integer> numbers) {
        String listed = numbers.stream().limit(ROWS_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        int more = numbers.size() - ROWS_LISTED;
        return (numbers.size() == 1 ? "row " : "rows ") + listed + (more > 0 ? " and " + more + " more" : "");
    }

    private void requireUnshifted(Grid.Line line) {
        int width = header.names().size();
        while (width > 0 && header.name(width - 1).isEmpty()) {
            width--;
        }
        for (int column = width;
                grid.delimited() && width > 0 && column < line.cells().size();
                column++) {
            if (!line.cell(column).isEmpty()) {
                throw unreadable(
                        line.number(),
                        column,
                        JsonValues.quoted(line.text(column))
                                + " stands under no header. If a cell of this row holds the separator, put it in quotation marks.");
            }
        }
    }

    /** A cell that is merged down several rows speaks for each of them. */
    private List<Grid.Line> withMergesFilled(List<Grid.Line> body) {
        TreeMap<Integer, Grid.Line> lines = new TreeMap<>();
        body.forEach(line -> lines.put(line.number(), line));
        Set<String> merged = new LinkedHashSet<>();
        for (Grid.Merge merge : grid.merges()) {
            if (merge.firstRow() > header.number()) {
                lines.subMap(merge.firstRow(), false, merge.lastRow(), true).replaceAll((number, line) -> {
                    merged.add(Grid.letters(merge.firstColumn()));
                    List<Cell> cells = new ArrayList<>(line.cells());
                    Grid.Builder.place(cells, merge.firstColumn(), merge.cell());
                    return new Grid.Line(number, cells);
                });
            }
        }
        if (!merged.isEmpty()) {
            warn.accept(
                    "%s has cells that are merged down several rows, under %s. Each of those rows takes the whole value."
                            .formatted(grid.name(), String.join(", ", merged)));
        }
        return List.copyOf(lines.values());
    }

    /** Gives each column that holds anything a name of its own. */
    private Map<Integer, String> columns(List<Grid.Line> body, Headers known) {
        int width = body.stream()
                .mapToInt(line -> line.cells().size())
                .reduce(header.names().size(), Math::max);
        BitSet filled = new BitSet();
        body.forEach(line -> IntStream.range(0, line.cells().size())
                .filter(column -> !line.cell(column).isEmpty())
                .forEach(filled::set));
        Map<String, Integer> first = new HashMap<>();
        Map<Integer, String> columns = new TreeMap<>();
        for (int column = 0; column < width; column++) {
            String name = header.name(column);
            if (name.isEmpty() && !filled.get(column)) {
                continue;
            }
            Integer earlier = first.get(name);
            if (earlier != null && known.knows(name)) {
                throw unreadable(
                        header.number(),
                        column,
                        "%s heads column %s too. Keep one of them."
                                .formatted(JsonValues.quoted(name), Grid.letters(earlier)));
            }
            name = name.isEmpty() ? "Column " + Grid.letters(column) : name;
            while (first.putIfAbsent(name, column) != null) {
                name += " (" + Grid.letters(column) + ")";
            }
            columns.put(column, name);
        }
        return columns;
    }

    private static void addFeature(Grid.Line line, Map<Integer, String> columns, ObjectNode feature) {
        ObjectNode attributes = feature.put(SheetOrigin.ROW, line.number()).putObject("attributes");
        for (int column = 0; column < line.cells().size(); column++) {
            Cell cell = line.cell(column);
            String name = columns.get(column);
            if (name != null && !cell.isEmpty()) {
                attributes.set(name, cell.value());
                if (!cell.shown().equals(line.text(column))) {
                    feature.withObjectProperty(SheetOrigin.SHOWN).put(name, cell.shown());
                }
            }
        }
    }

    private InputException unreadable(int row, int column, String complaint) {
        return new InputException(
                MessageCode.UNREADABLE_TABLE,
                "%s, cell %s%d: %s".formatted(grid.name(), Grid.letters(column), row, complaint));
    }
}
