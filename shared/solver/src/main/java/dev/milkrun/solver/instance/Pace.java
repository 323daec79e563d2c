package dev.milkrun.solver.instance;

import dev.milkrun.model.Congestion;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How quickly one kind of leg is driven through the day. Time is cut into periods, and in each a millisecond of fixed
 * time takes that period's factor of milliseconds. A drive changes pace at every boundary, so leaving later never means
 * arriving sooner (Ichoua, Gendreau and Potvin, 2003, doi:10.1016/S0377-2217(02)00147-9).
 */
public final class Pace {
    public static final Pace FIXED = new Pace(new long[] {Long.MAX_VALUE}, new double[] {1});

    /** Looking up a period starts from a table with an entry for every 2^18 ms, which is about four minutes. */
    private static final int BUCKET_BITS = 18;

    /** Period {@code i} ends just before {@code ends[i]}. The first has no beginning, and the last no end. */
    private final long[] ends;

    private final double[] factors;
    private final int[] periodOfBucket = new int[(int) (TimeBase.HORIZON >> BUCKET_BITS) + 1];

    private Pace(long[] ends, double[] factors) {
        this.ends = ends;
        this.factors = factors;
        int period = 0;
        for (int bucket = 1; bucket < periodOfBucket.length; bucket++) {
            while (ends[period] <= (long) bucket << BUCKET_BITS) {
                period++;
            }
            periodOfBucket[bucket] = period;
        }
    }

    /** The periods must be in order. The gaps between them are driven at the fixed time. */
    public static Pace of(List<Congestion.Period> periods, TimeBase clock) {
        TreeMap<Long, Double> factorUntil = new TreeMap<>(Map.of(Long.MAX_VALUE, 1.0));
        for (Congestion.Period period : periods) {
            factorUntil.putIfAbsent(clock.at(period.from(), 0), 1.0);
            factorUntil.put(clock.at(period.until(), 0), period.factor());
        }
        factorUntil.headMap(0L, true).clear();
        return new Pace(
                factorUntil.keySet().stream().mapToLong(Long::longValue).toArray(),
                factorUntil.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** When a drive of so much fixed time ends, to the nearest millisecond. */
    public long arrival(long leaves, long fixed) {
        int period = periodAt(leaves);
        long from = leaves;
        double left = (double) fixed;
        while (left * factors[period] > (double) ends[period] - (double) from) {
            left -= (double) (ends[period] - from) / factors[period];
            from = ends[period++];
        }
        return from + (long) (left * factors[period] + 0.5);
    }

    /** The last moment to leave whose {@link #arrival} is no later than a given one. */
    public long departure(long arrives, long fixed) {
        if (arrives > 2 * TimeBase.HORIZON) {
            return arrives - fixed; // Any time will do, and a double could not tell its milliseconds apart.
        }
        int period = periodAt(arrives);
        // Arrivals are rounded, so one that is just under half a millisecond later still counts.
        double until = (double) arrives + 0.499;
        double left = (double) fixed;
        while (period > 0 && left * factors[period] > until - (double) ends[period - 1]) {
            left -= (until - (double) ends[period - 1]) / factors[period];
            until = (double) ends[--period];
        }
        return (long) Math.floor(until - left * factors[period]);
    }

    /** The whole milliseconds of fixed time that driving from one moment to another covers. */
    public long covered(long from, long until) {
        double covered = 0;
        long at = from;
        for (int period = periodAt(from); at < until; period++) {
            long end = Math.min(until, ends[period]);
            covered += (double) (end - at) / factors[period];
            at = end;
        }
        return (long) (covered + 1e-6);
    }

    /** The first moment after a given one at which the pace changes; {@link Long#MAX_VALUE} if it never does. */
    public long nextChange(long after) {
        return ends[periodAt(after)];
    }

    /** The least factor between two moments. */
    double quickest(long from, long until) {
        int period = periodAt(from);
        double least = factors[period];
        while (ends[period] < until) {
            least = Math.min(least, factors[++period]);
        }
        return least;
    }

    private int periodAt(long time) {
        long bucket = DurationSegment.positive(time) >> BUCKET_BITS;
        int period = periodOfBucket[bucket < periodOfBucket.length ? (int) bucket : periodOfBucket.length - 1];
        while (ends[period] <= time) {
            period++;
        }
        return period;
    }
}
