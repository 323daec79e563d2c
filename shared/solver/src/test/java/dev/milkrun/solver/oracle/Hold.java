package dev.milkrun.solver.oracle;

import dev.milkrun.model.Quantities;
import java.util.stream.IntStream;

/**
 * What a vehicle carries between two depots, in thousandths for each dimension. A delivery was aboard all along, so it
 * raises the peak; a pickup stays aboard from here on.
 */
final class Hold {
    private final long[] peak;
    private final long[] collected;
    private final long[] pairCargo;

    private Hold(long[] peak, long[] collected, long[] pairCargo) {
        this.peak = peak;
        this.collected = collected;
        this.pairCargo = pairCargo;
    }

    static Hold empty(int dimensions) {
        return new Hold(new long[dimensions], new long[dimensions], new long[dimensions]);
    }

    static long[] thousandths(Quantities quantities, int dimensions) {
        return IntStream.range(0, dimensions)
                .mapToLong(d -> quantities.get(d).movePointRight(3).longValueExact())
                .toArray();
    }

    Hold afterOrder(long[] delivery, long[] pickup, boolean paired) {
        Hold next = new Hold(peak.clone(), collected.clone(), pairCargo.clone());
        for (int d = 0; d < peak.length; d++) {
            if (paired) {
                next.pairCargo[d] += pickup[d] - delivery[d];
            } else {
                next.peak[d] += delivery[d];
                next.collected[d] += pickup[d];
            }
            next.peak[d] = Math.max(next.peak[d], next.collected[d] + next.pairCargo[d]);
        }
        return next;
    }

    Hold afterRenewal() {
        return new Hold(pairCargo, new long[peak.length], pairCargo);
    }

    boolean fitsIn(long[] capacity) {
        return isAtMost(peak, capacity);
    }

    boolean isNoFullerThan(Hold other) {
        return isAtMost(peak, other.peak) && isAtMost(collected, other.collected);
    }

    private static boolean isAtMost(long[] amounts, long[] bounds) {
        for (int d = 0; d < amounts.length; d++) {
            if (amounts[d] > bounds[d]) {
                return false;
            }
        }
        return true;
    }
}
