package dev.milkrun.esri.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;

/** Writes a problem's matrix as a request's {@code travel_matrix}. */
public final class MatrixJson {
    private final Problem problem;
    private final TravelMatrix matrix;
    private final int[][] points;

    private MatrixJson(Problem problem, Travel travel) {
        this.problem = problem;
        matrix = travel.of(problem.routes().stream()
                        .filter(Route::included)
                        .findFirst()
                        .orElseThrow())
                .matrix();
        points = IntStream.range(0, problem.placeCount())
                .mapToObj(travel.points()::passing)
                .toArray(int[][]::new);
    }

    /** For the first included route's travel mode. A place that can be passed in two ways gets the quicker. */
    public static void write(Problem problem, Travel travel, OutputStream out) throws IOException {
        MatrixJson writer = new MatrixJson(problem, travel);
        try (JsonGenerator json = JsonOutput.to(out, false)) {
            json.writeStartObject();
            writer.writeRows(json, true);
            writer.writeRows(json, false);
            json.writeEndObject();
        }
    }

    /** NaN, for no way, is null; a whole number goes without its fraction. */
    public static void writeCell(JsonGenerator json, double amount) throws IOException {
        if (Double.isNaN(amount)) {
            json.writeNull();
        } else if (amount == Math.rint(amount)) {
            json.writeNumber((long) amount);
        } else {
            json.writeNumber(amount);
        }
    }

    private void writeRows(JsonGenerator json, boolean times) throws IOException {
        json.writeArrayFieldStart(times ? "time" : "distance");
        for (int[] from : points) {
            json.writeStartArray();
            for (int[] to : points) {
                writeCell(json, quickest(from, to, times));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private double quickest(int[] origins, int[] destinations, boolean time) {
        int millis = TravelMatrix.UNREACHABLE;
        double meters = 0;
        for (int from : origins) {
            for (int to : destinations) {
                if (matrix.millis(from, to) < millis) {
                    millis = matrix.millis(from, to);
                    meters = matrix.meters(from, to);
                }
            }
        }
        if (millis == TravelMatrix.UNREACHABLE) {
            return Double.NaN;
        }
        Units units = problem.units();
        return Decimals.tidy(
                time
                        ? (double) millis / units.time().millis()
                        : units.distance().amountOf(meters));
    }
}
