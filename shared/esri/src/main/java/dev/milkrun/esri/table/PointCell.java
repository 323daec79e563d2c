package dev.milkrun.esri.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point in one cell: "49.41, 8.69", "49,41; 8,69" or "49.41° N, 8.69° E". The numbers are kept as text, with points. */
public record PointCell(String first, String second) {
    /** Decimals are required, so that a flat and a house number are never taken for a point. */
    private static final String DEGREES = "([-+]?\\d{1,3}[.,]\\d{1,20})\\s*°?\\s*([NSEW]?)";

    private static final Pattern PAIR = Pattern.compile("\\(?" + DEGREES + "\\s*[,;/\\s]\\s*" + DEGREES + "\\)?");

    public static Optional<PointCell> parse(String text) {
        Matcher pair = PAIR.matcher(text.strip().replace('−', '-'));
        if (!pair.matches()) {
            return Optional.empty();
        }
        return Optional.of(new PointCell(signed(pair.group(1), pair.group(2)), signed(pair.group(3), pair.group(4))));
    }

    private static String signed(String degrees, String side) {
        return (side.equals("S") || side.equals("W") ? "-" : "") + degrees.replace(',', '.');
    }
}
