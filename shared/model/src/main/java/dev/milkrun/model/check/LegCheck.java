package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Each leg, however breaks split it, takes what the matrix and the hour say, between points that keep the curb approaches. */
final class LegCheck implements RouteCheck {
    private record Leg(Duration time, double meters) {
        static final Leg NONE = new Leg(Duration.ZERO, 0);
    }

    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Travel travel = trip.travel();
        if (travel != null && !keepsCurbs(trip, travel.points(), faults)) {
            return;
        }
        int from = Math.max(0, trip.firstOpenRow() - 1);
        for (int row = from + 1; row < trip.stops().size(); row++) {
            if (trip.stops().get(row).kind() != Stop.Kind.BREAK) {
                checkLeg(trip, trip.stops().get(from), trip.stops().subList(from + 1, row + 1), faults);
                from = row;
            }
        }
    }

    private static boolean keepsCurbs(CheckedRoute trip, MatrixPoints points, Faults faults) {
        boolean kept = true;
        for (int row = trip.firstOpenRow(); row < trip.stops().size(); row++) {
            Stop stop = trip.stops().get(row);
            int place = trip.place(stop);
            int[] allowed = place == Stop.NONE || trip.isTerminal(row) ? new int[] {place} : points.passing(place);
            if (IntStream.of(allowed).noneMatch(point -> point == stop.point())) {
                faults.add("pulls up at %s in a way that its CurbApproach does not allow".formatted(trip.name(stop)));
                kept = false;
            }
        }
        return kept;
    }

    /** The stretches are the leg's breaks, and the stop at its end. */
    private static void checkLeg(CheckedRoute trip, Stop from, List<Stop> stretches, Faults faults) {
        Stop to = stretches.get(stretches.size() - 1);
        Leg driven = new Leg(
                stretches.stream().map(Stop::travelTime).reduce(Duration.ZERO, Duration::plus),
                stretches.stream().mapToDouble(Stop::meters).sum());
        Travel travel = trip.travel();
        if (trip.place(from) == Stop.NONE || trip.place(to) == Stop.NONE) {
            compare(trip, from, to, driven, Leg.NONE, faults);
        } else if (travel != null) {
            TravelMatrix matrix = travel.of(trip.route()).matrix();
            if (matrix.reaches(from.point(), to.point())) {
                compare(trip, from, to, driven, legOf(trip, matrix, from, stretches, driven.time()), faults);
            } else {
                faults.add(
                        Constraint.UNREACHABLE,
                        "drives from %s to %s, but there is no way".formatted(trip.name(from), trip.name(to)));
            }
        }
    }

    /** In traffic, a time that differs from the true one only by rounding stands for it. */
    private static Leg legOf(
            CheckedRoute trip, TravelMatrix matrix, Stop from, List<Stop> stretches, Duration claimed) {
        Stop to = stretches.get(stretches.size() - 1);
        int millis = matrix.millis(from.point(), to.point());
        if (millis == 0 && matrix.ticks(from.point(), to.point()) == 0) {
            return Leg.NONE;
        }
        Duration delay = trip.route().arriveDepartDelay();
        double meters = matrix.meters(from.point(), to.point());
        if (!trip.route().inTraffic()) {
            return new Leg(delay.plusMillis(millis), meters);
        }
        double due = trip.driveTimes().of(trip.place(from), trip.place(to), stretches, millis);
        boolean rounded = Math.abs((double) claimed.minus(delay).toMillis() - due)
                <= trip.driveTimes().rounding(stretches.size());
        return new Leg(rounded ? claimed : delay.plusMillis(Math.round(due)), meters);
    }

    private static void compare(CheckedRoute trip, Stop from, Stop to, Leg driven, Leg due, Faults faults) {
        if (trip.tolerance().differ(driven.time(), due.time())
                || trip.tolerance().metersDiffer(driven.meters(), due.meters())) {
            faults.add("drives from %s to %s in %s, but that leg is %s"
                    .formatted(trip.name(from), trip.name(to), describe(trip, driven), describe(trip, due)));
        }
    }

    private static String describe(CheckedRoute trip, Leg leg) {
        return Faults.span(leg.time()) + " and "
                + Faults.distance(trip.problem().units(), leg.meters());
    }
}
