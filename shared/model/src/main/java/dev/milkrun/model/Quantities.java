package dev.milkrun.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Exact, unit-free amounts, one for each dimension of a load. Missing trailing dimensions are zero. */
public record Quantities(List<BigDecimal> amounts) {
    public static final Quantities NONE = new Quantities(List.of());

    public Quantities {
        amounts = amounts.stream().map(BigDecimal::stripTrailingZeros).toList();
    }

    public static Quantities of(double... amounts) {
        return new Quantities(
                Arrays.stream(amounts).mapToObj(BigDecimal::valueOf).toList());
    }

    public int dimensions() {
        return amounts.size();
    }

    public BigDecimal get(int dimension) {
        return dimension < amounts.size() ? amounts.get(dimension) : BigDecimal.ZERO;
    }

    public Quantities plus(Quantities other) {
        return new Quantities(
                dimensionsWith(other).mapToObj(d -> get(d).add(other.get(d))).toList());
    }

    public Quantities minus(Quantities other) {
        return new Quantities(dimensionsWith(other)
                .mapToObj(d -> get(d).subtract(other.get(d)))
                .toList());
    }

    public boolean fitsIn(Quantities capacity) {
        return dimensionsWith(capacity).allMatch(d -> get(d).compareTo(capacity.get(d)) <= 0);
    }

    public boolean allZero() {
        return amounts.stream().allMatch(amount -> amount.signum() == 0);
    }

    private IntStream dimensionsWith(Quantities other) {
        return IntStream.range(0, Math.max(dimensions(), other.dimensions()));
    }

    /** Esri's quantity string: "2000 100". */
    @Override
    public String toString() {
        return amounts.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
    }
}
