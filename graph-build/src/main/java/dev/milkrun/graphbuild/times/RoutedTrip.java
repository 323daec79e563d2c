package dev.milkrun.graphbuild.times;

import dev.milkrun.model.WeeklyPace;
import dev.milkrun.roads.cost.LinkSegment;
import java.util.List;

/**
 * A past trip on the path that would be planned for it.
 *
 * @param seconds as observed
 * @param hourOfWeek the local hour of its middle: 0 to 23 on a weekday, and 24 to 47 at the weekend
 * @param plannedSeconds at that hour
 * @param heldBack whether it is kept out of the fit, to judge the fit by
 */
record RoutedTrip(double seconds, int hourOfWeek, List<LinkSegment> path, double plannedSeconds, boolean heldBack) {
    static double factorAt(WeeklyPace pace, int hourOfWeek) {
        return (hourOfWeek < WeeklyPace.HOURS ? pace.weekday() : pace.weekend()).get(hourOfWeek % WeeklyPace.HOURS);
    }

    double error() {
        return Math.abs(plannedSeconds / seconds - 1);
    }
}
