package dev.milkrun.solver.oracle;

import dev.milkrun.model.Itinerary;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Plan;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteTotals;
import dev.milkrun.model.Stop;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a plan is worth, from the plan alone: most revenue, then most orders, then least cost. Compactness and balance
 * are left out.
 *
 * @param cost with the penalties for lateness, excess transit and soft zones
 */
public record Score(double revenue, int orders, double cost) {
    static final Score ZERO = new Score(0, 0, 0);

    public static Score of(Sample sample, Plan plan) {
        Prices prices = Prices.of(sample);
        return plan.itineraries().stream()
                .map(itinerary -> of(sample, prices, itinerary))
                .reduce(ZERO, Score::plus);
    }

    static Score of(Sample sample, Prices prices, Itinerary itinerary) {
        Problem problem = sample.problem();
        Route route = problem.routes().get(itinerary.route());
        Map<Integer, Stop> visits =
                itinerary.stopsOf(Stop.Kind.ORDER).stream().collect(Collectors.toMap(Stop::index, stop -> stop));
        List<Order> orders = visits.keySet().stream().map(problem.orders()::get).toList();
        RouteTotals totals = RouteTotals.of(problem, itinerary);
        double cost = totals.cost()
                + prices.ofLateness(totals.lateness())
                + orders.stream()
                        .mapToDouble(order -> prices.ofZone(route, order))
                        .sum();
        for (OrderPair pair : problem.pairs()) {
            Stop first = visits.get(pair.first());
            Stop second = visits.get(pair.second());
            if (first != null && second != null) {
                cost += prices.ofRide(
                        Duration.between(first.departure(), second.serviceStart()),
                        Sample.drive(route, sample.travel().of(route).matrix(), first.point(), second.point()));
            }
        }
        return new Score(orders.stream().mapToDouble(Order::revenue).sum(), orders.size(), cost);
    }

    Score plus(Score other) {
        return new Score(revenue + other.revenue, orders + other.orders, cost + other.cost);
    }

    /** Whether this is better by more than rounding. */
    public boolean beats(Score other) {
        if (revenue != other.revenue) {
            return revenue > other.revenue;
        }
        return orders != other.orders ? orders > other.orders : cost < other.cost - 1e-3 - 1e-6 * other.cost;
    }
}
