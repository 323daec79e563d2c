package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.InsertionEvaluator;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.rules.Insertion;

/** Estimates a pair at each two positions of a route, carrying the first order forward to each place for the second. */
final class PairScanner {
    final InsertionEvaluator evaluator;
    private final InsertionEvaluator carrying;
    private final Shortlist shortlist;
    private final Insertion insertion = new Insertion();
    private final boolean windows;
    private final int workPerPosition;

    /** For each leg, the least that the second order's detour there can cost, and the least from that leg on. */
    private double[] least = new double[0];

    private double[] leastOnward = new double[0];

    private PenaltyWeights penalties = PenaltyWeights.STRICT;
    private double base;
    /** What the pair costs in this route before any driving. */
    private double floor;

    PairScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        carrying = new InsertionEvaluator(instance);
        evaluator = new InsertionEvaluator(instance);
        windows = instance.features.windows();
        workPerPosition = instance.features.traffic() ? 8 : 3;
    }

    /**
     * Offers the shortlist every two positions that could make it.
     *
     * @param jobPrice what the job adds to the route's value wherever it goes, apart from time and distance
     */
    void scan(WorkingRoute route, Job job, double jobPrice, PenaltyWeights asked, Effort effort) {
        penalties = asked;
        base = jobPrice;
        floor = base
                + (route.isIdle() ? route.sequence.vehicle.rates.fixed() : 0)
                + route.leastForService(job.lead().service + job.calls[1].node().service, penalties);
        if (floor >= shortlist.bound) {
            return;
        }
        for (Node second : job.calls[1].ways()) {
            measureDetours(route, second);
            for (Node first : job.calls[0].ways()) {
                for (int at = 0;
                        at < route.sequence.size - 1 && !isTooLate(route, at, first) && !effort.isOver();
                        at++) {
                    effort.spend(board(route, job, first, second, at));
                }
            }
        }
    }

    private void measureDetours(WorkingRoute route, Node second) {
        int size = route.sequence.size;
        if (size > least.length) {
            least = new double[2 * size];
            leastOnward = new double[2 * size];
        }
        double onward = Double.POSITIVE_INFINITY;
        leastOnward[size - 1] = onward;
        for (int at = size - 2; at >= 0; at--) {
            least[at] = isTooLate(route, at, second) || isTooEarly(route, at, second)
                    ? Double.POSITIVE_INFINITY
                    : leastCost(route, second, at);
            onward = least[at] < onward ? least[at] : onward;
            leastOnward[at] = onward;
        }
    }

    /** Waiting can absorb a detour's time. */
    private static double leastCost(WorkingRoute route, Node node, int at) {
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        long in = vehicle.legs.arriving(sequence.points[at], node.point);
        long out = vehicle.legs.leaving(node.point, sequence.points[at + 1]);
        long ticks = LegMatrix.ticks(in) + LegMatrix.ticks(out) - LegMatrix.ticks(sequence.legs[at]);
        long driving = vehicle.driving(in) + vehicle.driving(out) - sequence.drive(at);
        double longer = (double) driving * route.quickestPace - (double) route.waiting;
        return (double) ticks * vehicle.rates.perTick() + (longer > 0 ? longer * vehicle.rates.leastPerMilli() : 0);
    }

    private boolean isTooLate(WorkingRoute route, int after, Node node) {
        return windows && isTooDear(route.allowed.earliestLeave(after) - node.allowed.latest);
    }

    private boolean isTooEarly(WorkingRoute route, int after, Node node) {
        return windows && isTooDear(node.allowed.earliestEnd() - route.allowed.latestBegin(after + 1));
    }

    private boolean isTooDear(long warp) {
        return warp > 0 && (double) warp * penalties.warp() >= shortlist.bound;
    }

    /** Tries every place for the second order, with the first after a position. Returns how many it looked at. */
    private int board(WorkingRoute route, Job job, Node first, Node second, int at) {
        double atLeast = isTooEarly(route, at, first) ? Double.POSITIVE_INFINITY : floor + leastCost(route, first, at);
        if (atLeast >= shortlist.bound) {
            return 1;
        }
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        int last =
                route.rules.lastDropOff(insertion.of(first, at), (shortlist.bound - atLeast) / penalties.violation());
        carrying.start(route, at, legs.arriving(sequence.points[at], first.point), first);
        if (at <= last) {
            alight(route, job, insertion.then(second, at), legs.leaving(first.point, second.point));
        }
        for (int next = at + 1; next <= last && atLeast + leastOnward[next] < shortlist.bound; next++) {
            carrying.pass(
                    route,
                    next == at + 1 ? legs.leaving(first.point, sequence.points[next]) : sequence.legs[next - 1],
                    next);
            if (isTooDear(carrying.warpSoFar() - route.warp)) {
                break;
            }
            if (atLeast + least[next] < shortlist.bound) {
                alight(
                        route,
                        job,
                        insertion.of(first, at).then(second, next),
                        legs.arriving(sequence.points[next], second.point));
            }
        }
        return 1 + workPerPosition * Math.max(0, last - at);
    }

    private void alight(WorkingRoute route, Job job, Insertion pair, long leg) {
        Sequence sequence = route.sequence;
        Node second = pair.node(1);
        int next = pair.after(1) + 1;
        evaluator.add(carrying, route, leg, second);
        double price = base
                + evaluator.finish(
                        route,
                        job,
                        sequence.vehicle.legs.leaving(second.point, sequence.points[next]),
                        next,
                        penalties);
        if (price < shortlist.bound) {
            shortlist.offer(pair, sequence.vehicle.index, price + route.rules.bound(pair, penalties.violation()));
        }
    }
}
