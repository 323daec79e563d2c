package dev.milkrun.esri.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.milkrun.esri.json.JsonInput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.SizeLimits;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.InputException;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A travel matrix between being parsed and learning its units, which may come later in the document. */
final class MatrixCells {
    private static final int MAX_SIZE = SizeLimits.ORDERS + SizeLimits.DEPOTS;
    private static final int MOST_DECIMALS = 9;
    private static final double[] SPENT = {};

    /** In the request's units; NaN is unreachable. */
    private final List<double[]> times = new ArrayList<>();

    private final List<double[]> distances = new ArrayList<>();

    private final List<double[]> profiles = new ArrayList<>();

    private MatrixCells() {}

    static MatrixCells read(JsonInput input) throws IOException {
        MatrixCells cells = new MatrixCells();
        input.forEachKey(key -> {
            switch (key.toLowerCase(Locale.ROOT)) {
                case "time" -> readRows(key, input, cells.times);
                case "distance" -> readRows(key, input, cells.distances);
                case "profile" -> readRows(key, input, cells.profiles);
                default -> input.parser().skipChildren();
            }
        });
        cells.requireSquare("time", cells.times);
        cells.requireSquare("distance", cells.distances);
        if (!cells.profiles.isEmpty()) {
            cells.requireSquare("profile", cells.profiles);
        }
        return cells;
    }

    private static void readRows(String name, JsonInput input, List<double[]> rows) throws IOException {
        JsonParser parser = input.parser();
        double[] buffer = new double[MAX_SIZE];
        requireArray(name, parser);
        while (input.nextItem()) {
            requireArray(name, parser);
            int length = 0;
            while (input.nextItem()) {
                requireWithinLimit(length);
                buffer[length] = cell(parser, name, rows.size(), length);
                length++;
            }
            requireWithinLimit(rows.size());
            rows.add(Arrays.copyOf(buffer, length));
        }
    }

    private static double cell(JsonParser parser, String name, int row, int column) throws IOException {
        JsonToken token = parser.currentToken();
        double value = token.isNumeric()
                ? parser.getDoubleValue()
                : token == JsonToken.VALUE_NULL ? Double.NaN : parser.getValueAsDouble(-1);
        if (value < 0 || token.isBoolean()) {
            throw unreadable("%s, row %d, column %d: %s is not a number of 0 or more. Use null where there is no way."
                    .formatted(name, row + 1, column + 1, JsonValues.quoted(parser.getText())));
        }
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    private static void requireArray(String name, JsonParser parser) {
        if (!parser.isExpectedStartArrayToken()) {
            throw unreadable(name + " is not an array of rows, each an array of numbers.");
        }
    }

    private static void requireWithinLimit(int count) {
        if (count == MAX_SIZE) {
            throw new InputException(
                    MessageCode.OVER_LIMIT, "travel_matrix has more than " + MAX_SIZE + " rows or columns.");
        }
    }

    private void requireSquare(String name, List<double[]> rows) {
        if (rows.isEmpty() || rows.size() != times.size()) {
            throw unreadable(
                    name.equals("profile")
                            ? "needs as many rows in profile as in time."
                            : "needs both time and distance, with as many rows in one as in the other.");
        }
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).length != rows.size()) {
                throw unreadable("%s has %d rows, but row %d has %d columns."
                        .formatted(name, rows.size(), row + 1, rows.get(row).length));
            }
        }
    }

    private static InputException unreadable(String complaint) {
        return new InputException(MessageCode.UNREADABLE_TABLE, "travel_matrix " + complaint);
    }

    /** Lets go of each row once it is packed, so it can be called only once. */
    GivenMatrix pack(Units units) {
        double millisPerUnit = (double) units.time().millis();
        double ticksPerUnit = finestScale(millisPerUnit);
        int[][] rows = new int[times.size()][];
        for (int from = 0; from < rows.length; from++) {
            double[] time = times.set(from, SPENT);
            double[] distance = distances.set(from, SPENT);
            int[] row = new int[2 * rows.length];
            for (int to = 0; to < rows.length; to++) {
                boolean reached = reaches(time[to] * millisPerUnit, distance[to]);
                row[2 * to] = reached ? whole(time[to] * millisPerUnit) : TravelMatrix.UNREACHABLE;
                row[2 * to + 1] = reached ? whole(distance[to] * ticksPerUnit) : TravelMatrix.UNREACHABLE;
            }
            rows[from] = row;
        }
        return new GivenMatrix(
                new TravelMatrix(rows, units.distance().toMeters(1) / ticksPerUnit),
                units,
                ticksPerUnit,
                packProfiles());
    }

    /** Null, as on a leg with no way, is profile 0. */
    private Congestion.@Nullable LegProfiles packProfiles() {
        byte[][] rows = new byte[profiles.size()][profiles.size()];
        for (int from = 0; from < rows.length; from++) {
            double[] row = profiles.set(from, SPENT);
            for (int to = 0; to < rows.length; to++) {
                if (row[to] > Congestion.MAX_PROFILE || row[to] % 1 > 0) {
                    throw unreadable("profile, row %d, column %d, is not a whole number from 0 to %d."
                            .formatted(from + 1, to + 1, Congestion.MAX_PROFILE));
                }
                rows[from][to] = (byte) row[to];
            }
        }
        return rows.length == 0 ? null : new Congestion.LegProfiles(rows);
    }

    /** The largest power of ten by which the longest distance still fits an int, so that decimals stay exact. */
    private double finestScale(double millisPerUnit) {
        double longest = 0;
        for (int from = 0; from < times.size(); from++) {
            double[] time = times.get(from);
            double[] distance = distances.get(from);
            for (int to = 0; to < time.length; to++) {
                if (distance[to] > longest && reaches(time[to] * millisPerUnit, distance[to])) {
                    longest = distance[to];
                }
            }
        }
        int decimals = MOST_DECIMALS;
        while (longest * Math.pow(10, decimals) >= TravelMatrix.UNREACHABLE - 1) {
            decimals--;
        }
        return Math.pow(10, decimals);
    }

    /** A time too large for an int is beyond the horizon; a distance beyond any map is someone's infinity. */
    private static boolean reaches(double millis, double distance) {
        return millis < TravelMatrix.UNREACHABLE - 1 && distance < TravelMatrix.UNREACHABLE - 1;
    }

    /** What is not zero never rounds to it, since zero means that two places coincide. */
    private static int whole(double amount) {
        return amount == 0 ? 0 : Math.max(1, (int) (amount + 0.5));
    }
}
