package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows stood in a file, so that a message can name the cell. It travels inside the feature set, under
 * keys that Esri's format leaves free.
 *
 * @param headerRow 0 if the sheet has none
 * @param columns each header's column letters
 * @param separator of a delimited file; empty for a workbook's sheet
 * @param alternatives the titles of the sheets that could have been read for the table, this one first
 */
public record SheetOrigin(
        String name, int headerRow, Map<String, String> columns, String separator, List<String> alternatives) {
    /** The key of a feature's row number. */
    public static final String ROW = "row";

    /** The key of a feature's formatted cells: what each shows, by header, where that is not its value. */
    public static final String SHOWN = "shown";

    private static final String KEY = "sheet";

    public SheetOrigin(String name, int headerRow, Map<String, String> columns) {
        this(name, headerRow, columns, "", List.of());
    }

    static @Nullable SheetOrigin of(JsonNode featureSet) {
        JsonNode sheet = featureSet.path(KEY);
        Map<String, String> columns = new LinkedHashMap<>();
        sheet.path("columns").forEachEntry((header, letters) -> columns.put(header, letters.asText()));
        return sheet.isObject()
                ? new SheetOrigin(
                        sheet.path("name").asText(),
                        sheet.path("headerRow").asInt(),
                        columns,
                        sheet.path("separator").asText(),
                        sheet.path("alternatives")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList())
                : null;
    }

    public void addTo(ObjectNode featureSet) {
        ObjectNode sheet = featureSet
                .putObject(KEY)
                .put("name", name)
                .put("headerRow", headerRow)
                .put("separator", separator);
        alternatives.forEach(sheet.putArray("alternatives")::add);
        ObjectNode letters = sheet.putObject("columns");
        columns.forEach(letters::put);
    }

    String address(@Nullable String header, int row) {
        return header != null && columns.containsKey(header)
                ? name + ", cell " + columns.get(header) + row
                : name + ", row " + row;
    }
}
