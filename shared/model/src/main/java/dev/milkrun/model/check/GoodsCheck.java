package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Goods that conflict are never aboard together. A delivery is aboard from the depot before it, a pickup until the depot
 * after it, and a pair's cargo between its orders.
 */
final class GoodsCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        Problem problem = trip.problem();
        List<String> ofTrip = new ArrayList<>();
        List<String> ofPairs = new ArrayList<>();
        for (int row = 0;
                row < trip.stops().size() - 1 && !problem.goodsConflicts().isEmpty();
                row++) {
            Stop stop = trip.stops().get(row);
            if (stop.kind() == Stop.Kind.DEPOT) {
                ofTrip.clear();
                trip.unpairedOrdersAfter(row).stream()
                        .filter(Order::delivers)
                        .forEach(order -> ofTrip.add(order.goods()));
            } else if (stop.kind() == Stop.Kind.ORDER && trip.paired().contains(stop.index())) {
                handlePair(problem, stop.index(), ofPairs);
            } else if (stop.kind() == Stop.Kind.ORDER) {
                handle(trip.order(stop), ofTrip);
            }
            Set<String> aboard =
                    Stream.concat(ofTrip.stream(), ofPairs.stream()).collect(Collectors.toSet());
            for (GoodsConflict conflict : problem.goodsConflicts()) {
                if (aboard.contains(conflict.first()) && aboard.contains(conflict.second())) {
                    faults.add(
                            Constraint.CAPACITY,
                            "leaves %s carrying \"%s\" and \"%s\", which may not ride together"
                                    .formatted(
                                            trip.name(stop),
                                            problem.spelling(conflict.first()),
                                            problem.spelling(conflict.second())));
                    return;
                }
            }
        }
    }

    private static void handle(Order order, List<String> aboard) {
        if (order.delivers()) {
            aboard.remove(order.goods());
        }
        if (order.collects()) {
            aboard.add(order.goods());
        }
    }

    private static void handlePair(Problem problem, int order, List<String> aboard) {
        OrderPair pair = problem.pairs().stream()
                .filter(each -> each.first() == order || each.second() == order)
                .findFirst()
                .orElseThrow();
        String named = problem.orders().get(pair.first()).goods();
        String goods = named.isEmpty() ? problem.orders().get(pair.second()).goods() : named;
        if (order == pair.first()) {
            aboard.add(goods);
        } else {
            aboard.remove(goods);
        }
    }
}
