package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TravelMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether a constraint can truly have kept an order off a route. Where that depends on the clock, it is enough that the
 * route or one of the orders on it has such a rule.
 *
 * @param order an index into the problem's orders
 */
record Reasons(Sample sample, Plan plan, int order) {
    private static final double SLOWEST_PACE = 3;

    boolean isTrue(Constraint constraint) {
        List<Route> routes = sample.problem().routes();
        return IntStream.range(0, routes.size())
                .anyMatch(route -> routes.get(route).included() && isTrueOn(route, constraint));
    }

    private boolean isTrueOn(int index, Constraint constraint) {
        Problem problem = sample.problem();
        Route route = problem.routes().get(index);
        List<Integer> shipment = sample.shipmentOf(order);
        List<List<Call>> tries = Insertions.of(sample, plan, index, order).toList();
        List<Integer> aboard = tries.get(0).stream()
                .filter(call -> call.kind() == Stop.Kind.ORDER)
                .map(Call::index)
                .toList();
        List<Order> added = shipment.stream().map(problem.orders()::get).toList();
        List<Order> all = aboard.stream().map(problem.orders()::get).toList();
        RouteLimits limits = route.limits();
        return switch (constraint) {
            case ORDER_COUNT -> all.size() > limits.orderCount();
            case CAPACITY ->
                !all.stream()
                                .map(each -> each.delivery().plus(each.pickup()))
                                .reduce(Quantities.NONE, Quantities::plus)
                                .fitsIn(route.capacity())
                        || (route.endsEmpty() && added.stream().anyMatch(Order::collects))
                        || all.stream()
                                        .map(Order::goods)
                                        .filter(goods -> !goods.isEmpty())
                                        .distinct()
                                        .count()
                                > 1;
            case TOTAL_TIME -> limits.totalTime() != null;
            case TRAVEL_TIME ->
                limits.travelTime() != null
                        && anyExceeds(
                                route,
                                tries,
                                (double) limits.travelTime().toMillis() / (route.inTraffic() ? SLOWEST_PACE : 1),
                                (matrix, from, to) -> Sample.drive(route, matrix, from, to)
                                        .orElseThrow()
                                        .toMillis());
            case DISTANCE -> limits.meters() != null && anyExceeds(route, tries, limits.meters(), TravelMatrix::meters);
            case TIME_WINDOW ->
                all.stream().anyMatch(Reasons::hasDeadline)
                        || problem.depots().stream()
                                .anyMatch(depot -> !depot.windows().isEmpty());
            case SPECIALTY ->
                added.stream().anyMatch(each -> !route.specialties().containsAll(each.specialties()));
            case HARD_ZONE -> added.stream().anyMatch(each -> Errand.isShutOut(route, each));
            case TRANSIT_TIME ->
                problem.pairs().stream()
                        .anyMatch(pair -> pair.maxTransitTime() != null && aboard.contains(pair.first()));
            case OTHER_OF_PAIR -> shipment.size() > 1;
            case UNREACHABLE -> anyExceeds(route, tries, Double.MAX_VALUE, (matrix, from, to) -> 0);
            case BREAK -> !route.breaks().isEmpty();
            case RENEWAL -> !route.renewals().isEmpty();
            case TRAVEL_BETWEEN_BREAKS -> route.breaks().stream().anyMatch(rest -> rest.maxTravelTime() != null);
            case WORK_BEFORE_BREAK -> route.breaks().stream().anyMatch(rest -> rest.maxWorkTime() != null);
            case INBOUND_OR_OUTBOUND ->
                all.stream().anyMatch(each -> each.inbound() != null || each.outbound() != null);
            case ANCHOR ->
                all.stream()
                        .anyMatch(each -> each.rule() == AssignmentRule.ANCHOR_FIRST
                                || each.rule() == AssignmentRule.ANCHOR_LAST);
        };
    }

    private static boolean hasDeadline(Order order) {
        return order.windows().stream().anyMatch(window -> window.closes() != null && window.maxLateness() != null);
    }

    private interface Measure {
        double of(TravelMatrix matrix, int from, int to);
    }

    /** Takes each leg in its worst direction. A leg with no way exceeds any limit. */
    private boolean anyExceeds(Route route, List<List<Call>> tries, double limit, Measure measure) {
        TravelMatrix matrix = sample.travel().of(route).matrix();
        return tries.stream()
                .map(calls -> pointsOf(route, calls))
                .anyMatch(points -> IntStream.range(1, points.size())
                                .mapToDouble(leg -> worst(matrix, points.get(leg - 1), points.get(leg), measure))
                                .sum()
                        > limit);
    }

    private static double worst(TravelMatrix matrix, int[] origins, int[] goals, Measure measure) {
        double worst = 0;
        for (int from : origins) {
            for (int to : goals) {
                worst = Math.max(
                        worst, matrix.reaches(from, to) ? measure.of(matrix, from, to) : Double.POSITIVE_INFINITY);
            }
        }
        return worst;
    }

    private List<int[]> pointsOf(Route route, List<Call> calls) {
        List<int[]> points = new ArrayList<>();
        points.add(pointsOf(route.start()));
        for (Call call : calls) {
            points.add(sample.travel()
                    .points()
                    .passing(
                            call.kind() == Stop.Kind.ORDER
                                    ? sample.problem().placeOfOrder(call.index())
                                    : call.index()));
        }
        points.add(pointsOf(route.end()));
        return points;
    }

    private static int[] pointsOf(Terminal terminal) {
        return terminal.depot() == null ? new int[0] : new int[] {terminal.depot()};
    }
}
