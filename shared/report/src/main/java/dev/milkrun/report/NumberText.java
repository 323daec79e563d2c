package dev.milkrun.report;

import dev.milkrun.model.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as the exports write them. */
final class NumberText {
    /** A centimetre, in degrees. */
    private static final int PLACES = 7;

    private static final double SCALE = 1e7;

    /** Below this a scaled number fits a long, which is far quicker to write out. */
    private static final double SMALL = 1e8;

    private NumberText() {}

    /** Rounded, and with no exponent: GPX forbids one, and Java would give one within 100 m of Greenwich. */
    static String plain(double number) {
        BigDecimal rounded = Math.abs(number) < SMALL
                ? BigDecimal.valueOf(Math.round(number * SCALE), PLACES)
                : BigDecimal.valueOf(number).setScale(PLACES, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** "66 | 5", since Esri's "66 5" reads as one number. */
    static String of(Quantities quantities, int dimensions) {
        return IntStream.range(0, dimensions)
                .mapToObj(dimension -> quantities.get(dimension).toPlainString())
                .collect(Collectors.joining(" | "));
    }

    /** Empty if all are zero. */
    static String ifAny(Quantities quantities) {
        return quantities.allZero() ? "" : of(quantities, quantities.dimensions());
    }
}
