package dev.milkrun.esri.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Headers;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Dates;
import dev.milkrun.esri.table.SheetOrigin;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns a sheet into a feature set that remembers its cells. */
final class TableSheet {
    private final Grid grid;
    private final Headers known;
    private final Grid.Line header;
    private final Map<Integer, String> headers = new TreeMap<>();

    private TableSheet(Grid grid, Headers known, Grid.Line header) {
        this.grid = grid;
        this.known = known;
        this.header = header;
    }

    static JsonNode toFeatureSet(Table table, Grid grid, Consumer<String> warn) {
        ObjectNode set = JsonOutput.object();
        ArrayNode features = set.putArray("features");
        if (grid.lines().isEmpty()) {
            return set;
        }
        Headers known = new Headers(table);
        Grid.Line header = grid.header(known::knows)
                .orElseThrow(() -> new InputException(
                        MessageCode.UNREADABLE_TABLE,
                        "%s has no row of headers. Begin with one that names the columns, such as %s."
                                .formatted(grid.name(), table.fields().get(0).name())));
        TableSheet sheet = new TableSheet(grid, known, header);
        sheet.origin().addTo(set);
        List<Grid.Line> body = grid.lines().stream()
                .filter(line -> line.number() > header.number())
                .toList();
        int rows = body.size();
        if (TotalsLine.ends(body)) {
            warn.accept("%s, row %d adds up the rows above it, and is skipped."
                    .formatted(grid.name(), body.get(--rows).number()));
        }
        body.subList(0, rows).forEach(line -> sheet.addFeature(line, features));
        return set;
    }

    private SheetOrigin origin() {
        Map<String, String> letters = new LinkedHashMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            String name = header.text(column);
            String first = name.isEmpty() ? null : letters.putIfAbsent(name, Grid.letters(column));
            if (first != null && known.knows(name)) {
                throw unreadable(
                        header,
                        column,
                        "%s heads column %s too. Keep one of them.".formatted(JsonValues.quoted(name), first));
            }
            if (!name.isEmpty()) {
                headers.put(column, name);
            }
        }
        return new SheetOrigin(grid.name(), header.number(), letters);
    }

    /** A line with nothing under any header, such as a note in the margin, is no row. */
    private void addFeature(Grid.Line line, ArrayNode features) {
        ObjectNode attributes = JsonOutput.object();
        int width = Collections.max(headers.keySet()) + 1;
        for (int column = 0; column < line.cells().size(); column++) {
            JsonNode cell = line.cells().get(column);
            String name = headers.get(column);
            if (JsonValues.isAbsent(cell)) {
                continue;
            }
            if (name != null) {
                attributes.set(
                        name,
                        known.field(name)
                                        .filter(field -> field.type() == Field.Type.DATE && cell.isNumber())
                                        .isPresent()
                                ? serial(cell)
                                : cell);
            } else if (grid.delimited() && column >= width) {
                throw unreadable(
                        line,
                        column,
                        JsonValues.quoted(cell)
                                + " stands under no header. If a cell of this row holds the separator, put it in quotation marks.");
            }
        }
        if (!attributes.isEmpty()) {
            features.addObject().put(SheetOrigin.ROW, line.number()).set("attributes", attributes);
        }
    }

    /** In a feature set a number is milliseconds. As text it is read as a sheet means it. */
    private static JsonNode serial(JsonNode number) {
        double days = number.asDouble();
        return TextNode.valueOf(
                days > 0 && days < 1
                        ? Dates.fromSerial(days).clock().toLocalTime().toString()
                        : JsonValues.text(number));
    }

    private InputException unreadable(Grid.Line line, int column, String complaint) {
        return new InputException(
                MessageCode.UNREADABLE_TABLE,
                "%s, cell %s%d: %s".formatted(grid.name(), Grid.letters(column), line.number(), complaint));
    }
}
