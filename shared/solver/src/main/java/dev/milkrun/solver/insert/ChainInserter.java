package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.route.IntList;
import dev.milkrun.solver.route.WorkingSolution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;

/** Serves an order that a matrix with gaps connects to a route only by way of other left-out orders, together with those. */
public final class ChainInserter {
    private final WorkingSolution solution;
    private final Effort effort;

    public ChainInserter(WorkingSolution solution) {
        this.solution = solution;
        effort = solution.evaluator.effort;
    }

    /** Commits the first chain that keeps every rule. */
    public void insert(Job job) {
        for (int vehicle : solution.vehicles) {
            Sequence route = solution.route(vehicle).sequence;
            LegMatrix legs = route.vehicle.legs;
            Node order = job.lead();
            boolean direct = LegMatrix.exists(legs.leaving(route.points[0], order.point))
                    && LegMatrix.exists(legs.leaving(order.point, route.points[route.size - 1]));
            for (int after = 0; !direct && after < route.size - 1 && !effort.isOver(); after++) {
                if (insert(order, vehicle, after)) {
                    return;
                }
            }
        }
    }

    private boolean insert(Node order, int vehicle, int after) {
        Sequence route = solution.route(vehicle).sequence;
        LegMatrix legs = route.vehicle.legs;
        List<Node> before =
                way(order, route.nodes[after], List.of(), (near, far) -> legs.arriving(far.point, near.point));
        List<Node> beyond = before.isEmpty()
                ? before
                : way(order, route.nodes[after + 1], before, (near, far) -> legs.leaving(near.point, far.point));
        if (beyond.isEmpty()) {
            return false;
        }
        List<Node> chain = new ArrayList<>(before);
        for (int at = beyond.size() - 2; at >= 0; at--) {
            chain.add(beyond.get(at));
        }
        for (int at = 0; at < chain.size(); at++) {
            solution.edit(vehicle).insert(chain.get(at), after + at);
            solution.assign(chain.get(at).job, vehicle);
        }
        solution.refresh(vehicle);
        boolean feasible = solution.editsAreFeasible();
        if (feasible) {
            solution.commit();
        } else {
            solution.rollback();
        }
        return feasible;
    }

    /** The fewest left-out orders that link one to a goal, from the goal's end to the order itself; none if there is no way. */
    private List<Node> way(Node order, Node goal, List<Node> taken, ToLongBiFunction<Node, Node> leg) {
        Map<Node, Node> cameFrom = new HashMap<>(Map.of(order, order));
        Deque<Node> queue = new ArrayDeque<>(List.of(order));
        IntList leftOut = solution.unassigned.jobs();
        while (!queue.isEmpty() && !effort.isOver()) {
            Node near = queue.remove();
            if (LegMatrix.exists(leg.applyAsLong(near, goal))) {
                return Stream.concat(
                                Stream.iterate(
                                        near,
                                        node -> node.id != order.id,
                                        node -> Objects.requireNonNull(cameFrom.get(node))),
                                Stream.of(order))
                        .toList();
            }
            effort.spend(leftOut.size());
            for (int at = 0; at < leftOut.size(); at++) {
                Node far = solution.instance.jobs[leftOut.get(at)].lead();
                if (far.kind == Node.Kind.ORDER
                        && LegMatrix.exists(leg.applyAsLong(near, far))
                        && !taken.contains(far)
                        && cameFrom.putIfAbsent(far, near) == null) {
                    queue.add(far);
                }
            }
        }
        return List.of();
    }
}
