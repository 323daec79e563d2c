package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Turns a problem's orders and pairs into jobs. A pair with an excluded order makes no job. */
final class JobFactory {
    private final Problem problem;
    private final NodeFactory nodes;
    private final TimeBase clock;
    private final LoadScale scale;
    private final GeoPoint origin;
    private final List<Job> jobs = new ArrayList<>();

    JobFactory(Problem problem, NodeFactory nodes, TimeBase clock, LoadScale scale) {
        this.problem = problem;
        this.nodes = nodes;
        this.clock = clock;
        this.scale = scale;
        origin = problem.orders().stream()
                .map(order -> order.site().point())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new GeoPoint(0, 0));
    }

    List<Job> build() {
        BitSet paired = new BitSet();
        for (OrderPair pair : problem.pairs()) {
            paired.set(pair.first());
            paired.set(pair.second());
            if (wanted(pair.first()) && wanted(pair.second())) {
                add(
                        List.of(call(pair.first(), Node.Kind.PAIR_FIRST), call(pair.second(), Node.Kind.PAIR_SECOND)),
                        TimeBase.limit(pair.maxTransitTime()));
            }
        }
        for (int order = 0; order < problem.orders().size(); order++) {
            if (!paired.get(order) && wanted(order)) {
                add(List.of(call(order, Node.Kind.ORDER)), Window.NEVER);
            }
        }
        return jobs;
    }

    private boolean wanted(int order) {
        return problem.orders().get(order).rule() != AssignmentRule.EXCLUDE;
    }

    private Job.Call call(int orderIndex, Node.Kind kind) {
        Order order = problem.orders().get(orderIndex);
        GeoPoint point = Objects.requireNonNullElse(order.site().point(), origin);
        double east = Math.IEEEremainder(point.longitude() - origin.longitude(), 360)
                * Math.cos(Math.toRadians(origin.latitude()));
        return new Job.Call(
                order,
                nodes.order(orderIndex, kind, jobs.size()),
                east * GeoPoint.METERS_PER_DEGREE,
                (point.latitude() - origin.latitude()) * GeoPoint.METERS_PER_DEGREE);
    }

    private void add(List<Job.Call> calls, long maxRide) {
        Order order = calls.get(0).order();
        double bulk = Math.max(scale.bulk(scale.demand(order.delivery())), scale.bulk(scale.demand(order.pickup())));
        jobs.add(new Job(jobs.size(), calls, clock, maxRide, bulk));
    }
}
