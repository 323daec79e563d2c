package dev.milkrun.solver.instance;

import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns exact decimal quantities into longs, by a power of ten for each dimension. */
public final class LoadScale {
    /** The digits that the sum of all orders may take, leaving room in a long. */
    private static final int DIGITS = 17;

    private final int[] decimals;
    private final BigDecimal[] totals;

    /** For each dimension, one over the mean order, so that overloads in different dimensions can be added. */
    public final double[] weights;

    LoadScale(List<Order> orders) {
        int dimensions = orders.stream()
                .mapToInt(order ->
                        Math.max(order.delivery().dimensions(), order.pickup().dimensions()))
                .max()
                .orElse(0);
        decimals = new int[dimensions];
        totals = new BigDecimal[dimensions];
        weights = new double[dimensions];
        for (int d = 0; d < dimensions; d++) {
            BigDecimal total = BigDecimal.ZERO;
            for (Order order : orders) {
                total = total.add(order.delivery().get(d)).add(order.pickup().get(d));
            }
            // A sum has as many decimals as its finest term. Digits beyond a long's are rounded on the safe side.
            decimals[d] = Math.min(total.scale(), DIGITS - (total.precision() - total.scale()));
            totals[d] = total;
            weights[d] = orders.size()
                    / Math.max(1, total.scaleByPowerOfTen(decimals[d]).doubleValue());
        }
    }

    public int dimensions() {
        return decimals.length;
    }

    long[] demand(Quantities quantities) {
        long[] scaled = new long[dimensions()];
        Arrays.setAll(scaled, d -> scale(quantities.get(d), d, RoundingMode.CEILING));
        return scaled;
    }

    long[] capacity(Quantities quantities) {
        long[] scaled = new long[dimensions()];
        Arrays.setAll(scaled, d -> scale(quantities.get(d).min(totals[d].add(totals[d])), d, RoundingMode.FLOOR));
        return scaled;
    }

    /** Scaled amounts in mean orders. */
    double bulk(long[] amounts) {
        return IntStream.range(0, dimensions())
                .mapToDouble(d -> (double) amounts[d] * weights[d])
                .sum();
    }

    private long scale(BigDecimal amount, int dimension, RoundingMode rounding) {
        return amount.scaleByPowerOfTen(decimals[dimension])
                .setScale(0, rounding)
                .longValueExact();
    }

    /** The quantity that a scaled amount stands for. */
    public BigDecimal quantity(long scaled, int dimension) {
        return BigDecimal.valueOf(scaled, decimals[dimension]).stripTrailingZeros();
    }
}
