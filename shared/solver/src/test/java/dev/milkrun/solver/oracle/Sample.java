package dev.milkrun.solver.oracle;

import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import dev.milkrun.model.check.Fault;
import dev.milkrun.model.check.PlanChecker;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A generated problem with its roads. */
public record Sample(long seed, Set<Feature> features, Problem problem, Travel travel) {
    public Sample with(Problem changed) {
        return new Sample(seed, features, changed, travel);
    }

    public Sample withOrders(List<Order> orders) {
        return with(orders, problem.routes(), problem.pairs());
    }

    public Sample withRoutes(List<Route> routes) {
        return with(problem.orders(), routes, problem.pairs());
    }

    public Sample withPairs(List<OrderPair> pairs) {
        return with(problem.orders(), problem.routes(), pairs);
    }

    public List<Fault> faultsOf(Plan plan) {
        return PlanChecker.of(problem).withTravel(travel).check(plan);
    }

    /** The order, or its pair in the order of service. */
    public List<Integer> shipmentOf(int order) {
        return problem.pairs().stream()
                .map(pair -> List.of(pair.first(), pair.second()))
                .filter(both -> both.contains(order))
                .findFirst()
                .orElse(List.of(order));
    }

    /** The time between two matrix points, delay included; empty if there is no way. */
    static Optional<Duration> drive(Route route, TravelMatrix matrix, int from, int to) {
        if (!matrix.reaches(from, to)) {
            return Optional.empty();
        }
        boolean moves = matrix.millis(from, to) > 0 || matrix.ticks(from, to) > 0;
        return Optional.of(moves ? route.arriveDepartDelay().plusMillis(matrix.millis(from, to)) : Duration.ZERO);
    }

    private Sample with(List<Order> orders, List<Route> routes, List<OrderPair> pairs) {
        return with(problem.with(orders, routes, pairs));
    }
}
