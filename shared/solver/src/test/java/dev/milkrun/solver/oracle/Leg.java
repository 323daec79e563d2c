package dev.milkrun.solver.oracle;

import dev.milkrun.model.Congestion;
import java.util.List;

/**
 * The way from one stop to the next, in fixed milliseconds.
 *
 * @param length with the delay, which comes last and is the same at any hour
 * @param periods of its profile; none for a route that is not in traffic
 */
record Leg(int length, int delay, double meters, List<Congestion.Period> periods) {
    static final Leg NONE = new Leg(0, 0, 0, List.of());

    /** How long it takes to get from so far along it to further, leaving at a given time. */
    int drive(int leaves, int from, int to) {
        int scaled = Math.min(to, length - delay) - Math.min(from, length - delay);
        if (periods.isEmpty()) {
            return to - from;
        }
        double left = scaled;
        double now = leaves;
        while (left > 1e-6) {
            // The pace changes only on the grid.
            double nextStep = (Math.floor(now / Grid.STEP_MILLIS) + 1) * Grid.STEP_MILLIS;
            double factor = factorAt(now);
            double until = Math.min(nextStep, now + left * factor);
            left -= (until - now) / factor;
            now = until;
        }
        return (int) Math.round(now - leaves + 1e-6) + to - from - scaled;
    }

    private double factorAt(double time) {
        for (Congestion.Period period : periods) {
            if (Grid.time(period.from(), 0) <= time && time < Grid.time(period.until(), 0)) {
                return period.factor();
            }
        }
        return 1;
    }
}
