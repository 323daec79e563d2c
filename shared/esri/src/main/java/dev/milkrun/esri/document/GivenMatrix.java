package dev.milkrun.esri.document;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.milkrun.esri.result.MatrixJson;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.io.IOException;

/**
 * A request's own travel matrix.
 *
 * @param ticksPerUnit a power of ten: how many of the matrix's ticks make one of the request's distance units
 */
public record GivenMatrix(TravelMatrix matrix, Units units, double ticksPerUnit) {
    /** In the request's units. Reading it again gives the same ticks. */
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeRows(json, "time", 0, (double) units.time().millis());
        writeRows(json, "distance", 1, ticksPerUnit);
        json.writeEndObject();
    }

    private void writeRows(JsonGenerator json, String name, int offset, double perUnit) throws IOException {
        json.writeArrayFieldStart(name);
        for (int from = 0; from < matrix.size(); from++) {
            int[] row = matrix.row(from);
            json.writeStartArray();
            for (int at = offset; at < row.length; at += 2) {
                MatrixJson.writeCell(json, row[at] == TravelMatrix.UNREACHABLE ? Double.NaN : row[at] / perUnit);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
