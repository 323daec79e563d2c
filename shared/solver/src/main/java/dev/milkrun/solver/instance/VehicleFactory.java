package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Travel;
import dev.milkrun.model.TravelMatrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Turns a problem's included routes into vehicles, sharing what they have in common. */
final class VehicleFactory {

    /** A route with pinned orders or a history is like no other, so its type also holds its index. */
    private record Type(Route unnamed, int uniqueRoute) {}

    private final Problem problem;
    private final Travel travel;
    private final NodeFactory nodes;
    private final TimeBase clock;
    private final LoadScale scale;
    private final ObjectiveWeights weights;

    VehicleFactory(
            Problem problem,
            Travel travel,
            NodeFactory nodes,
            TimeBase clock,
            LoadScale scale,
            ObjectiveWeights weights) {
        this.problem = problem;
        this.travel = travel;
        this.nodes = nodes;
        this.clock = clock;
        this.scale = scale;
        this.weights = weights;
    }

    /** A route whose depots are shut whenever it could use them makes no vehicle. */
    List<Vehicle> build(PointOrder pointOrder, Map<Integer, Underway> underway, boolean namesMatter) {
        BitSet unique = routesWith(AssignmentRule::pins);
        underway.keySet().forEach(unique::set);
        if (problem.replanning().changeWeight() > 0) {
            problem.replanning().earlier().forEach(itinerary -> unique.set(itinerary.route()));
        }
        BitSet sequenced = routesWith(rule -> rule == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE);
        Paces inTraffic =
                problem.congestion().periods().isEmpty() ? Paces.FIXED : new Paces(problem.congestion(), clock);
        IdentityHashMap<TravelMatrix, LegMatrix> matrices = new IdentityHashMap<>();

        Map<Type, Integer> types = new HashMap<>();
        List<Vehicle> vehicles = new ArrayList<>();
        for (int index = 0; index < problem.routes().size(); index++) {
            Route route = problem.routes().get(index);
            Vehicle.Depots depots =
                    route.included() ? nodes.depots(route, sequenced.get(index), underway.get(index)) : null;
            if (depots == null) {
                continue;
            }
            LegMatrix legs =
                    matrices.computeIfAbsent(travel.of(route).matrix(), matrix -> new LegMatrix(matrix, pointOrder));

            int type = types.computeIfAbsent(
                    new Type(unnamed(route), namesMatter || unique.get(index) ? index : Node.NONE),
                    key -> types.size());
            vehicles.add(new Vehicle(
                    vehicles.size(),
                    index,
                    route,
                    type,
                    legs,
                    CostRates.of(route.costs(), legs, weights.squaredTime()),
                    route.inTraffic() ? inTraffic : Paces.FIXED,
                    scale,
                    RouteBreak.of(
                            route,
                            clock,
                            sequenced.get(index),
                            underway.containsKey(index) ? underway.get(index).sinceBreak() : 0),
                    depots));
        }
        return vehicles;
    }

    private BitSet routesWith(Predicate<AssignmentRule> rule) {
        BitSet routes = new BitSet();
        for (Order order : problem.orders()) {
            Preassignment preassignment = order.preassignment();
            if (preassignment != null && rule.test(order.rule())) {
                routes.set(preassignment.route());
            }
        }
        return routes;
    }

    private static Route unnamed(Route route) {
        return route.toBuilder().name("").description("").build();
    }
}
