package dev.milkrun.report;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/** The encoded polyline format, to about a metre. It takes a sixth of the room that JSON numbers would. */
final class Polyline {
    private static final double STEPS_PER_DEGREE = 1e5;
    private static final int CHUNK_BITS = 5;
    private static final int MORE_FOLLOWS = 1 << CHUNK_BITS;
    private static final int FIRST_CHARACTER = '?';

    private Polyline() {}

    static String encode(List<GeoPoint> line) {
        StringBuilder encoded = new StringBuilder(4 * line.size() + 8);
        long lastLatitude = 0;
        long lastLongitude = 0;
        for (GeoPoint point : line) {
            long latitude = Math.round(point.latitude() * STEPS_PER_DEGREE);
            long longitude = Math.round(point.longitude() * STEPS_PER_DEGREE);
            append(encoded, latitude - lastLatitude);
            append(encoded, longitude - lastLongitude);
            lastLatitude = latitude;
            lastLongitude = longitude;
        }
        return encoded.toString();
    }

    private static void append(StringBuilder encoded, long step) {
        long bits = step < 0 ? ~(step << 1) : step << 1;
        for (; bits >= MORE_FOLLOWS; bits >>= CHUNK_BITS) {
            encoded.append((char) (FIRST_CHARACTER + MORE_FOLLOWS + bits % MORE_FOLLOWS));
        }
        encoded.append((char) (FIRST_CHARACTER + bits));
    }
}
