package dev.milkrun.model;

import java.util.Collections;
import java.util.List;

/**
 * How many times its fixed time a drive takes, by the local hour from 0 to 23. The fixed time is the working day's mean.
 *
 * @param weekday Monday to Friday
 * @param weekend Saturday and Sunday
 */
public record WeeklyPace(List<Double> weekday, List<Double> weekend) {
    public static final int HOURS = 24;

    /** The fixed time at every hour. */
    public static final WeeklyPace FLAT =
            new WeeklyPace(Collections.nCopies(HOURS, 1.0), Collections.nCopies(HOURS, 1.0));

    public WeeklyPace {
        weekday = checked(weekday);
        weekend = checked(weekend);
    }

    private static List<Double> checked(List<Double> factors) {
        if (factors.size() != HOURS || !factors.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("A day's pace needs 24 factors above zero, not " + factors);
        }
        return List.copyOf(factors);
    }
}
