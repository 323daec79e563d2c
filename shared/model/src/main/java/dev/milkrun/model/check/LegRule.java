package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.time.Duration;
import java.util.stream.IntStream;

/** Each leg, however breaks split it, takes what the matrix says between points that keep the curb approaches. */
final class LegRule implements RouteRule {
    private record Leg(Duration time, double meters) {
        static final Leg NONE = new Leg(Duration.ZERO, 0);
    }

    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Travel travel = trip.travel();
        if (travel != null && !keepsCurbs(trip, travel.points(), faults)) {
            return;
        }
        Stop from = trip.stops().get(0);
        Leg driven = Leg.NONE;
        for (Stop stop : trip.stops().subList(1, trip.stops().size())) {
            driven = new Leg(driven.time().plus(stop.travelTime()), driven.meters() + stop.meters());
            if (stop.kind() != Stop.Kind.BREAK) {
                checkLeg(trip, from, stop, driven, faults);
                from = stop;
                driven = Leg.NONE;
            }
        }
    }

    private static boolean keepsCurbs(CheckedRoute trip, MatrixPoints points, Faults faults) {
        boolean kept = true;
        for (int row = 0; row < trip.stops().size(); row++) {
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

    private static void checkLeg(CheckedRoute trip, Stop from, Stop to, Leg driven, Faults faults) {
        Travel travel = trip.travel();
        if (trip.place(from) == Stop.NONE || trip.place(to) == Stop.NONE) {
            compare(trip, from, to, driven, Leg.NONE, faults);
        } else if (travel != null) {
            TravelMatrix matrix = travel.of(trip.route()).matrix();
            if (matrix.reaches(from.point(), to.point())) {
                compare(trip, from, to, driven, legOf(trip.route(), matrix, from.point(), to.point()), faults);
            } else {
                faults.add(
                        Constraint.UNREACHABLE,
                        "drives from %s to %s, but there is no way".formatted(trip.name(from), trip.name(to)));
            }
        }
    }

    private static Leg legOf(Route route, TravelMatrix matrix, int from, int to) {
        boolean coincident = matrix.millis(from, to) == 0 && matrix.ticks(from, to) == 0;
        return coincident
                ? Leg.NONE
                : new Leg(route.arriveDepartDelay().plusMillis(matrix.millis(from, to)), matrix.meters(from, to));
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
