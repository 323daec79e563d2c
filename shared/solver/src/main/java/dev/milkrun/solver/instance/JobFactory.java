package dev.milkrun.solver.instance;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Turns a problem's orders and pairs into jobs. A pair with an excluded order makes no job. */
final class JobFactory {
    private final Problem problem;
    private final NodeFactory nodes;
    private final TimeBase clock;
    private final LoadScale scale;

    private final List<Job> jobs = new ArrayList<>();

    JobFactory(Problem problem, NodeFactory nodes, TimeBase clock, LoadScale scale) {
        this.problem = problem;
        this.nodes = nodes;
        this.clock = clock;
        this.scale = scale;
    }

    List<Job> build() {
        BitSet paired = new BitSet();
        for (OrderPair pair : problem.pairs()) {
            paired.set(pair.first());
            paired.set(pair.second());
            if (wanted(pair.first()) && wanted(pair.second())) {
                addPair(pair);
            }
        }
        for (int order = 0; order < problem.orders().size(); order++) {
            if (!paired.get(order) && wanted(order)) {
                add(List.of(call(order, Node.Kind.ORDER, Window.NEVER)), Window.NEVER);
            }
        }
        return jobs;
    }

    private boolean wanted(int order) {
        return problem.orders().get(order).rule() != AssignmentRule.EXCLUDE;
    }

    private void addPair(OrderPair pair) {
        long maxRide = TimeBase.limit(pair.maxTransitTime());
        Job.Call first = call(pair.first(), Node.Kind.PAIR_FIRST, Window.NEVER);
        long lastArrival = first.node().allowed.latest + first.node().service + maxRide;
        add(List.of(first, call(pair.second(), Node.Kind.PAIR_SECOND, lastArrival)), maxRide);
    }

    private Job.Call call(int order, Node.Kind kind, long lastArrival) {
        return new Job.Call(problem.orders().get(order), nodes.order(order, kind, jobs.size(), lastArrival));
    }

    private void add(List<Job.Call> calls, long maxRide) {
        Order order = calls.get(0).order();
        double bulk = Math.max(scale.bulk(scale.demand(order.delivery())), scale.bulk(scale.demand(order.pickup())));
        jobs.add(new Job(jobs.size(), calls, clock, maxRide, bulk));
    }
}
