package dev.milkrun.model.check;

import dev.milkrun.model.Break;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Breaks come in their order and within their limits of driving and work, and only one that is not needed is skipped. */
final class BreakCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        List<Break> breaks = trip.route().breaks();
        List<Stop> stops = trip.stops();
        int restedRow = 0;
        int taken = 0;
        for (int index = 0; index < breaks.size(); index++) {
            int row = rowOf(stops, index, restedRow);
            if (row == Stop.NONE) {
                checkSkipped(trip, index, stops.subList(restedRow + 1, stops.size()), faults);
            } else {
                Duration work = work(stops.subList(0, row)).plus(stops.get(row).travelTime());
                checkLimits(
                        trip,
                        breaks.get(index),
                        driving(stops.subList(restedRow + 1, row + 1)),
                        work,
                        "before break " + (index + 1),
                        faults);
                restedRow = row;
                taken++;
            }
        }
        if (taken < trip.itinerary().stopsOf(Stop.Kind.BREAK).size()) {
            faults.add(Constraint.BREAK, "takes a break twice, or out of Precedence");
        }
        if (taken > 0 && isLast(trip, stops.get(restedRow).index())) {
            checkLimits(
                    trip,
                    trip.rest(stops.get(restedRow)),
                    driving(stops.subList(restedRow + 1, stops.size())),
                    Duration.ZERO,
                    "after its last break",
                    faults);
        }
    }

    private static void checkSkipped(CheckedRoute trip, int index, List<Stop> sinceRest, Faults faults) {
        Break rest = trip.route().breaks().get(index);
        if (trip.isOver(rest)) {
            return;
        }
        Instant due = rest.window().opens() != null
                ? rest.window().opens()
                : rest.window().closes();
        Instant end = trip.itinerary().end();
        if (due == null && rest.maxTravelTime() == null && rest.maxWorkTime() == null) {
            faults.add(Constraint.BREAK, "skips break " + (index + 1));
        } else if (due != null && trip.tolerance().isAfter(end, due)) {
            faults.add(
                    Constraint.BREAK,
                    "skips break %d, yet ends %s after it falls due"
                            .formatted(index + 1, Faults.span(Duration.between(due, end))));
        }
        checkLimits(trip, rest, driving(sinceRest), work(trip.stops()), "without break " + (index + 1), faults);
    }

    private static void checkLimits(
            CheckedRoute trip, Break rest, Duration driving, Duration work, String when, Faults faults) {
        Duration maxDriving = rest.maxTravelTime();
        if (maxDriving != null && trip.tolerance().exceeds(driving, maxDriving)) {
            faults.add(
                    Constraint.TRAVEL_BETWEEN_BREAKS,
                    "exceeds MaxTravelTimeBetweenBreaks by %s %s"
                            .formatted(Faults.span(driving.minus(maxDriving)), when));
        }
        Duration maxWork = rest.maxWorkTime();
        if (maxWork != null && trip.tolerance().exceeds(work, maxWork)) {
            faults.add(
                    Constraint.WORK_BEFORE_BREAK,
                    "exceeds MaxCumulWorkTime by %s %s".formatted(Faults.span(work.minus(maxWork)), when));
        }
    }

    private static boolean isLast(CheckedRoute trip, int index) {
        return trip.route().breaks().stream().skip(index + 1L).allMatch(trip::isOver);
    }

    private static int rowOf(List<Stop> stops, int index, int afterRow) {
        return IntStream.range(afterRow + 1, stops.size())
                .filter(row -> stops.get(row).kind() == Stop.Kind.BREAK
                        && stops.get(row).index() == index)
                .findFirst()
                .orElse(Stop.NONE);
    }

    private static Duration driving(List<Stop> stops) {
        return stops.stream().map(Stop::travelTime).reduce(Duration.ZERO, Duration::plus);
    }

    /** Waiting is not work, but an earlier break is. */
    private static Duration work(List<Stop> stops) {
        return stops.stream().map(Stop::serviceTime).reduce(driving(stops), Duration::plus);
    }
}
