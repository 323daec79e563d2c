package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.TravelMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The problem's {@link Penalties} in money.
 *
 * @param lateness for each millisecond
 * @param excessRide for each millisecond
 * @param outsideZone for each metre
 * @param scatter for each metre between an order and the middle of its route
 * @param squaredTime for each square millisecond of a route's total time
 * @param driving the fleet's mean cost of a millisecond's driving, in which the others are measured
 */
public record ObjectiveWeights(
        double lateness, double excessRide, double outsideZone, double scatter, double squaredTime, double driving) {
    private static final double MINUTE = 60_000;

    /** The mean drive from a depot to an order. */
    private record Outing(double millis, double meters) {
        double metersPerMilli() {
            return millis == 0 ? 0 : meters / millis;
        }
    }

    static ObjectiveWeights of(Problem problem, Travel travel) {
        Map<TravelMode, Outing> outings = new HashMap<>();
        List<Route> routes = problem.routes().stream().filter(Route::included).toList();
        double driving = 0;
        double speed = 0;
        double outing = 0;
        for (Route route : routes) {
            Outing mean = outings.computeIfAbsent(
                    route.travelMode(),
                    mode -> meanOuting(problem, travel.of(route).matrix()));
            driving += (route.costs().perHour() / 60 / MINUTE
                            + route.costs().perKilometer() / 1000 * mean.metersPerMilli())
                    / routes.size();
            speed += mean.metersPerMilli() / routes.size();
            outing += mean.millis() / routes.size();
        }
        driving = driving > 0 ? driving : 1 / MINUTE;
        double service = problem.orders().stream()
                .filter(ObjectiveWeights::wanted)
                .mapToDouble(order -> (double) TimeBase.millis(order.serviceTime()))
                .sum();
        // One trip out and back, and an even part of the service: about what each route would take in a balanced plan.
        double fairShare = Math.max(MINUTE, 2 * outing + service / Math.max(1, routes.size()));
        boolean mapped = speed > 0
                && problem.orders().stream()
                        .filter(ObjectiveWeights::wanted)
                        .allMatch(order -> order.site().point() != null);
        Penalties penalties = problem.penalties();
        return new ObjectiveWeights(
                penalties.lateness() * driving,
                penalties.excessTransit() * driving,
                penalties.softZone() * driving * MINUTE / 1000,
                mapped ? penalties.compactness() * driving / speed : 0,
                penalties.balance() * driving / fairShare,
                driving);
    }

    private static boolean wanted(Order order) {
        return order.rule() != AssignmentRule.EXCLUDE;
    }

    private static Outing meanOuting(Problem problem, TravelMatrix matrix) {
        double millis = 0;
        double meters = 0;
        int count = 0;
        for (int depot = 0; depot < problem.depots().size(); depot++) {
            for (int order = 0; order < problem.orders().size(); order++) {
                int place = problem.placeOfOrder(order);
                if (wanted(problem.orders().get(order)) && matrix.reaches(depot, place)) {
                    millis += matrix.millis(depot, place);
                    meters += matrix.meters(depot, place);
                    count++;
                }
            }
        }
        return count == 0 ? new Outing(0, 0) : new Outing(millis / count, meters / count);
    }
}
