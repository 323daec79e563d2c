package dev.milkrun.solver.rules;

import dev.milkrun.model.GeoPoint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A route pays for the scatter of its orders: their number times their root-mean-square distance from their middle. With
 * {@code n} points, that is {@code sqrt(n * sum(|p|^2) - |sum(p)|^2)}, so three running sums give it in constant time.
 */
final class ClusteringRule implements RouteRule {
    /** Metres on a plane that touches the earth at the first order. */
    private record Spot(double east, double north) {}

    private final Sequence route;
    private final double weight;
    /** By node. */
    private final Spot[] spots;

    private double east;
    private double north;
    private double squares;
    private double scatter;

    private ClusteringRule(double weight, Spot[] spots, Sequence route) {
        this.weight = weight;
        this.spots = spots;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        double weight = instance.weights.scatter();
        GeoPoint origin =
                instance.orders().findFirst().map(order -> order.site().point()).orElse(null);
        if (weight == 0 || origin == null) {
            return Optional.empty();
        }
        Spot[] spots = Arrays.stream(instance.nodes)
                .map(node -> node.isOrder() ? instance.orderOf(node).site().point() : null)
                .map(point -> project(Objects.requireNonNullElse(point, origin), origin))
                .toArray(Spot[]::new);
        return Optional.of(route -> new ClusteringRule(weight, spots, route));
    }

    private static Spot project(GeoPoint point, GeoPoint origin) {
        double east = Math.IEEEremainder(point.longitude() - origin.longitude(), 360)
                * Math.cos(Math.toRadians(origin.latitude()));
        return new Spot(
                east * GeoPoint.METERS_PER_DEGREE, (point.latitude() - origin.latitude()) * GeoPoint.METERS_PER_DEGREE);
    }

    /** A depot lies at the origin here, and so adds nothing to the sums. */
    @Override
    public void summarise() {
        east = 0;
        north = 0;
        squares = 0;
        for (int at = 1; at < route.size - 1; at++) {
            add(spots[route.nodes[at].id]);
        }
        scatter = scatter(route.orders, east, north, squares);
    }

    @Override
    public void summariseAdded(Node order) {
        add(spots[order.id]);
        scatter = scatter(route.orders, east, north, squares);
    }

    private void add(Spot spot) {
        east += spot.east();
        north += spot.north();
        squares += spot.east() * spot.east() + spot.north() * spot.north();
    }

    @Override
    public double bound(Job job, double price) {
        double x = east;
        double y = north;
        double sum = squares;
        for (Job.Call call : job.calls) {
            Spot spot = spots[call.node().id];
            x += spot.east();
            y += spot.north();
            sum += spot.east() * spot.east() + spot.north() * spot.north();
        }
        return scatter(route.orders + job.calls.length, x, y, sum) - scatter;
    }

    private double scatter(int orders, double x, double y, double sum) {
        return weight * Math.sqrt(Math.max(0, orders * sum - x * x - y * y));
    }

    @Override
    public boolean boundsAreExact() {
        return true;
    }

    @Override
    public double violation() {
        return 0;
    }

    @Override
    public double penalty() {
        return scatter;
    }

    @Override
    public void explain(List<Violation> found) {}
}
