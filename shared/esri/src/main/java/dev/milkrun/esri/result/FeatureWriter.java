package dev.milkrun.esri.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.geometry.SpatialReference;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.schema.EmptyTables;
import dev.milkrun.model.GeoPoint;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes result tables as Esri's feature sets or as GeoJSON, in one spatial reference. */
public final class FeatureWriter {
    /** About a centimetre, in degrees and in metres or feet. */
    private static final double STEPS_PER_DEGREE = 1e7;

    private static final double STEPS_PER_UNIT = 100;

    private final JsonGenerator json;
    private final SpatialReference reference;

    public FeatureWriter(JsonGenerator json, int wkid) {
        this.json = json;
        reference = SpatialReference.of(wkid);
    }

    public void writeFeatureSet(ResultTable table) throws IOException {
        json.writeStartObject();
        json.writeStringField("displayFieldName", "");
        if (table.shape() != ResultTable.Shape.NONE) {
            json.writeStringField(
                    "geometryType",
                    table.shape() == ResultTable.Shape.POINT ? "esriGeometryPoint" : "esriGeometryPolyline");
        }
        // Even a table with no geometry says it, for a stored result has no other record of what was asked for.
        json.writeFieldName("spatialReference");
        JsonOutput.write(reference.toJson(), json);
        json.writeArrayFieldStart("fields");
        for (Column column : table.columns()) {
            JsonOutput.write(EmptyTables.field(column.name(), column.type().esriName()), json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("features");
        for (ResultTable.Row row : projected(table).rows()) {
            json.writeStartObject();
            writeCells("attributes", table, row);
            writeEsriGeometry(row.geometry());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeBooleanField("exceededTransferLimit", false);
        json.writeEndObject();
    }

    public void writeGeoJson(ResultTable table) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        if (reference.wkid() != SpatialReference.WGS84) {
            ObjectNode crs = JsonOutput.object().put("type", "name");
            crs.putObject("properties")
                    .put("name", "EPSG:" + reference.toJson().path("latestWkid").asInt());
            json.writeFieldName("crs");
            JsonOutput.write(crs, json);
        }
        json.writeArrayFieldStart("features");
        for (ResultTable.Row row : projected(table).rows()) {
            json.writeStartObject();
            json.writeStringField("type", "Feature");
            json.writeFieldName("id");
            writeCell(row.cells().get(0));
            writeGeoJsonGeometry(row.geometry());
            writeCells("properties", table, row);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private ResultTable projected(ResultTable table) {
        return reference.wkid() == SpatialReference.WGS84 ? table : Reprojection.apply(table, reference::fromWgs84);
    }

    private void writeCells(String key, ResultTable table, ResultTable.Row row) throws IOException {
        json.writeObjectFieldStart(key);
        for (int at = 0; at < table.columns().size(); at++) {
            json.writeFieldName(table.columns().get(at).name());
            writeCell(row.cells().get(at));
        }
        json.writeEndObject();
    }

    /** Esri writes a local clock as the instant at which clocks in UTC show the same. */
    private void writeCell(@Nullable Object cell) throws IOException {
        json.writeObject(
                cell instanceof LocalDateTime clock
                        ? clock.toInstant(ZoneOffset.UTC).toEpochMilli()
                        : cell);
    }

    private void writeEsriGeometry(List<GeoPoint> points) throws IOException {
        if (points.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("geometry");
        if (points.size() == 1) {
            json.writeNumberField("x", rounded(points.get(0).longitude()));
            json.writeNumberField("y", rounded(points.get(0).latitude()));
        } else {
            json.writeArrayFieldStart("paths");
            writePositions(points);
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    /** Adds the key {@code geometry} to the object being written: a point, a line or null. */
    public void writeGeoJsonGeometry(List<GeoPoint> points) throws IOException {
        if (points.isEmpty()) {
            json.writeNullField("geometry");
            return;
        }
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", points.size() == 1 ? "Point" : "LineString");
        json.writeFieldName("coordinates");
        if (points.size() == 1) {
            writePosition(points.get(0));
        } else {
            writePositions(points);
        }
        json.writeEndObject();
    }

    private void writePositions(List<GeoPoint> points) throws IOException {
        json.writeStartArray();
        for (GeoPoint point : points) {
            writePosition(point);
        }
        json.writeEndArray();
    }

    private void writePosition(GeoPoint point) throws IOException {
        json.writeArray(new double[] {rounded(point.longitude()), rounded(point.latitude())}, 0, 2);
    }

    private double rounded(double coordinate) {
        return Decimals.round(coordinate, reference.geographic() ? STEPS_PER_DEGREE : STEPS_PER_UNIT);
    }
}
