package dev.milkrun.model.check;

import dev.milkrun.model.Congestion;
import dev.milkrun.model.Stop;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** How long drives take under a problem's {@link Congestion}, in milliseconds that are not rounded. */
final class DriveTimes {
    private final Congestion congestion;
    /** For each profile, the factor from each moment on. */
    private final Map<Integer, NavigableMap<Long, Double>> factors = new HashMap<>();

    private final double spread;

    DriveTimes(Congestion congestion) {
        this.congestion = congestion;
        for (Congestion.Period period : congestion.periods()) {
            factors(period.profile()).put(period.from().toEpochMilli(), period.factor());
            factors(period.profile()).putIfAbsent(period.until().toEpochMilli(), 1.0);
        }
        DoubleSummaryStatistics all = congestion.periods().stream()
                .mapToDouble(Congestion.Period::factor)
                .summaryStatistics();
        spread = Math.max(1, all.getMax()) / Math.min(1, all.getMin());
    }

    /**
     * The driving that a leg should take, given when and for how long the vehicle drove before each break on it.
     *
     * @param stretches the rows that share the leg: its breaks, and the stop at its end
     * @param fixed the matrix's time, without the delay
     */
    double of(int fromPlace, int toPlace, List<Stop> stretches, long fixed) {
        NavigableMap<Long, Double> pace = factors(congestion.profileOf(fromPlace, toPlace));
        double left = (double) fixed;
        double driven = 0;
        for (int index = 0; index < stretches.size(); index++) {
            Stop stretch = stretches.get(index);
            long now = stretch.arrival().minus(stretch.travelTime()).toEpochMilli();
            long stops = index == stretches.size() - 1
                    ? Long.MAX_VALUE
                    : stretch.arrival().toEpochMilli();
            while (now < stops) {
                double factor = Objects.requireNonNull(pace.floorEntry(now)).getValue();
                long until = Math.min(stops, Objects.requireNonNullElse(pace.higherKey(now), Long.MAX_VALUE));
                double span = (double) until - (double) now;
                if (left * factor <= span) {
                    return driven + left * factor;
                }
                left -= span / factor;
                driven += span;
                now = until;
            }
        }
        return driven;
    }

    /** A plan rounds each stretch to the millisecond, and what it gains so in a quick hour counts for more in a slow one. */
    double rounding(int stretches) {
        return 0.501 + (stretches - 1) * (1 + spread);
    }

    private NavigableMap<Long, Double> factors(int profile) {
        return factors.computeIfAbsent(profile, unused -> new TreeMap<>(Map.of(Long.MIN_VALUE, 1.0)));
    }
}
