package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.Terminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an instance's nodes and numbers them. The numbers are stored in drafts, so they follow from the problem alone. */
final class NodeFactory {
    private final Problem problem;
    private final MatrixPoints points;
    private final PointOrder pointOrder;
    private final TimeBase clock;
    private final LoadScale scale;
    private final Node.Goods nothing;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Integer, int[]> standInPoints = new HashMap<>();

    NodeFactory(
            Problem problem,
            MatrixPoints points,
            PointOrder pointOrder,
            TimeBase clock,
            LoadScale scale,
            Map<Integer, Underway> underway) {
        this.problem = problem;
        this.points = points;
        this.pointOrder = pointOrder;
        this.clock = clock;
        this.scale = scale;
        long[] zeros = new long[scale.dimensions()];
        nothing = new Node.Goods(zeros, zeros, zeros);
        underway.values()
                .forEach(vehicle ->
                        vehicle.standIns().forEach(order -> standInPoints.put(order, new int[] {vehicle.point()})));
    }

    List<Node> made() {
        return nodes;
    }

    /** @param lastArrival the latest that the order can be reached, for all that its windows say */
    Node[] order(int orderIndex, Node.Kind kind, int job, long lastArrival) {
        Order order = problem.orders().get(orderIndex);
        long[] delivery = scale.demand(order.delivery());
        long[] pickup = scale.demand(order.pickup());
        long[] change = new long[delivery.length];
        Arrays.setAll(change, d -> pickup[d] - delivery[d]);
        Node.Goods goods = kind == Node.Kind.ORDER
                ? new Node.Goods(delivery, pickup, change)
                : new Node.Goods(nothing.delivery(), nothing.pickup(), change);
        Preassignment preassignment = order.preassignment();
        Integer sequence = preassignment == null || order.rule() != AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE
                ? null
                : preassignment.sequence();
        int place = problem.placeOfOrder(orderIndex);
        List<Window> windows = clock.windows(order);
        return Node.ways(Arrays.stream(standInPoints.getOrDefault(orderIndex, points.passing(place)))
                .mapToObj(point -> add(
                                kind,
                                place,
                                point,
                                job,
                                order.serviceTime(),
                                windows,
                                goods,
                                sequence == null ? 0 : sequence)
                        .reachedBy(lastArrival))
                .toArray(Node[]::new));
    }

    /** Null when the route's depots are never open at a time that it could use. */
    Vehicle.@Nullable Depots depots(Route route, boolean keepsSequence, @Nullable Underway underway) {
        long earliest = clock.at(route.earliestStart(), 0);
        List<Window> starts =
                within(route.start(), earliest, Math.min(TimeBase.HORIZON, clock.at(route.latestStart(), 0)));
        List<Window> ends = within(
                underway != null && underway.overdue() ? Terminal.VIRTUAL : route.end(),
                earliest,
                TimeBase.HORIZON - TimeBase.millis(route.end().serviceTime()));
        if (starts.isEmpty() || ends.isEmpty()) {
            return null;
        }
        List<Node> renewals = new ArrayList<>();
        List<Node> pinned = new ArrayList<>();
        for (Renewal renewal : route.renewals()) {
            Collections.addAll(renewals, renewal(renewal, 0));
            for (int sequence : keepsSequence ? renewal.sequences() : List.<Integer>of()) {
                pinned.add(renewal(renewal, sequence)[0]);
            }
        }
        pinned.sort(Comparator.comparingInt(node -> node.rank));
        pinned.add(0, terminal(route.start(), underway == null ? placeOf(route.start()) : underway.point(), starts));
        pinned.add(terminal(route.end(), placeOf(route.end()), ends));
        return new Vehicle.Depots(pinned, renewals);
    }

    private Node[] renewal(Renewal renewal, int rank) {
        List<Window> windows = clock.windows(problem.depots().get(renewal.depot()));
        return Node.ways(Arrays.stream(points.passing(renewal.depot()))
                .mapToObj(point -> add(
                        Node.Kind.RENEWAL,
                        renewal.depot(),
                        point,
                        Node.NONE,
                        renewal.serviceTime(),
                        windows,
                        nothing,
                        rank))
                .toArray(Node[]::new));
    }

    private Node terminal(Terminal terminal, int point, List<Window> windows) {
        return add(
                Node.Kind.TERMINAL, placeOf(terminal), point, Node.NONE, terminal.serviceTime(), windows, nothing, 0);
    }

    private static int placeOf(Terminal terminal) {
        return Objects.requireNonNullElse(terminal.depot(), Node.NONE);
    }

    private List<Window> within(Terminal terminal, long from, long to) {
        Integer depot = terminal.depot();
        return (depot == null
                        ? List.of(Window.ALWAYS)
                        : clock.windows(problem.depots().get(depot)))
                .stream()
                        .map(open -> new Window(
                                Math.max(from, open.opens()), Math.min(to, open.closes()), Math.min(to, open.closes())))
                        .filter(window -> window.opens() <= window.closes())
                        .toList();
    }

    private Node add(
            Node.Kind kind,
            int place,
            int point,
            int job,
            Duration service,
            List<Window> windows,
            Node.Goods goods,
            int rank) {
        Node node = new Node(
                nodes.size(),
                kind,
                place,
                pointOrder.ownPoint(point),
                job,
                TimeBase.millis(service),
                windows,
                goods,
                rank);
        nodes.add(node);
        return node;
    }
}
