package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows stood in a file, so that a message can name the cell. It travels inside the feature set, under
 * keys that Esri's format leaves free.
 *
 * @param columns each header's column letters
 */
public record SheetOrigin(String name, int headerRow, Map<String, String> columns) {
    /** The key of a feature's row number. */
    public static final String ROW = "row";

    private static final String KEY = "sheet";

    static @Nullable SheetOrigin of(JsonNode featureSet) {
        JsonNode sheet = featureSet.path(KEY);
        Map<String, String> columns = new LinkedHashMap<>();
        sheet.path("columns").forEachEntry((header, letters) -> columns.put(header, letters.asText()));
        return sheet.isObject()
                ? new SheetOrigin(
                        sheet.path("name").asText(), sheet.path("headerRow").asInt(), columns)
                : null;
    }

    public void addTo(ObjectNode featureSet) {
        ObjectNode letters = featureSet
                .putObject(KEY)
                .put("name", name)
                .put("headerRow", headerRow)
                .putObject("columns");
        columns.forEach(letters::put);
    }

    String address(@Nullable String header, int row) {
        return header != null && columns.containsKey(header)
                ? name + ", cell " + columns.get(header) + row
                : name + ", row " + row;
    }
}
