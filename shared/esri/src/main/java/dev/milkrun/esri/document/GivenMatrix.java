package dev.milkrun.esri.document;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.milkrun.esri.result.MatrixJson;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request's own travel matrix.
 *
 * @param ticksPerUnit a power of ten: how many of the matrix's ticks make one of the request's distance units
 * @param profiles which periods of the traffic each leg follows; null when the matrix does not say
 */
public record GivenMatrix(
        TravelMatrix matrix, Units units, double ticksPerUnit, Congestion.@Nullable LegProfiles profiles) {
    public GivenMatrix(TravelMatrix matrix, Units units, double ticksPerUnit) {
        this(matrix, units, ticksPerUnit, null);
    }

    /** In the request's units. Reading it again gives the same ticks. */
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeRows(json, "time", 0, (double) units.time().millis());
        writeRows(json, "distance", 1, ticksPerUnit);
        if (profiles != null) {
            json.writeArrayFieldStart("profile");
            for (byte[] row : profiles.rows()) {
                json.writeArray(
                        IntStream.range(0, row.length).map(to -> row[to]).toArray(), 0, row.length);
            }
            json.writeEndArray();
        }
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
