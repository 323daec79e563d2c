package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.milkrun.esri.result.Result;
import dev.milkrun.esri.result.ResultTable;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** {@code plan.geojson}: routes, stops and unassigned orders in one collection, told apart by {@code Layer}. */
final class GeoJsonExport {
    private final JsonWriter json;

    private GeoJsonExport(JsonWriter json) {
        this.json = json;
    }

    static byte[] write(Result result) {
        return JsonWriter.write(json -> new GeoJsonExport(json).collection(result))
                .getBytes(UTF_8);
    }

    private void collection(Result result) {
        json.object(() -> {
            json.key("type").text("FeatureCollection");
            json.key("features").array(() -> {
                features("route", result.routes());
                features("stop", result.stops());
                features("unassigned", result.unassigned());
            });
        });
    }

    private void features(String layer, ResultTable table) {
        for (ResultTable.Row row : table.rows()) {
            json.object(() -> {
                json.key("type").text("Feature");
                json.key("properties").object(() -> properties(layer, table, row));
                json.geometry(row.geometry());
            });
        }
    }

    private void properties(String layer, ResultTable table, ResultTable.Row row) {
        json.key("Layer").text(layer);
        for (int column = 0; column < table.columns().size(); column++) {
            property(table.columns().get(column).name(), row.cells().get(column));
        }
    }

    private void property(String name, @Nullable Object cell) {
        if (cell instanceof Number number) {
            json.key(name).number(number.doubleValue());
        } else if (cell instanceof LocalDateTime time) {
            json.key(name).text(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
        } else {
            json.key(name).text((String) cell);
        }
    }
}
