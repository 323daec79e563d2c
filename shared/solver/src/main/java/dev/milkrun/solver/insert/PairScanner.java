package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.route.InsertionEvaluator;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.rules.Insertion;

/**
 * Estimates a pair at each two positions of a route, carrying the first order forward to each place for the second. Each
 * order's own detour, in cost and in time, turns most positions away before that is needed.
 */
final class PairScanner {
    private static final double HOPELESS = Double.POSITIVE_INFINITY;

    final InsertionEvaluator evaluator;
    private final InsertionEvaluator carrying;
    private final Shortlist shortlist;
    private final Insertion insertion = new Insertion();
    private final boolean windows;
    private final int workPerPosition;

    /** For each leg, the least that the second order's detour there can cost, and the least from that leg on. */
    private double[] least = new double[0];

    private double[] leastOnward = new double[0];
    private boolean measured;

    private PenaltyWeights penalties = PenaltyWeights.STRICT;
    private double base;

    /** What the pair costs in this route before any driving. */
    private double floor;

    /** How late the route could be anywhere, and the pair still make the shortlist. */
    private long tolerable;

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
        tolerable = route.warp + (long) Math.min(Window.NEVER, (shortlist.bound - floor) / penalties.warp());
        for (Node second : job.calls[1].ways()) {
            measured = false;
            for (Node first : job.calls[0].ways()) {
                int last = lastPosition(route, first, second);
                for (int at = firstPosition(route, first); at <= last && !effort.isOver(); at++) {
                    effort.spend(board(route, job, first, second, at));
                }
            }
        }
    }

    private int firstPosition(WorkingRoute route, Node order) {
        return windows ? route.allowed.firstLeavableAt(order.allowed.earliestEnd() - tolerable) : 0;
    }

    private int lastPosition(WorkingRoute route, Node first, Node second) {
        return windows
                ? route.allowed.lastLeftBy(Math.min(first.allowed.latest, second.allowed.latest) + tolerable)
                : route.sequence.size - 2;
    }

    /** Tries every place for the second order, with the first after a position. Returns the work that it took. */
    private int board(WorkingRoute route, Job job, Node first, Node second, int at) {
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        long in = legs.arriving(sequence.points[at], first.point);
        long out = legs.leaving(first.point, sequence.points[at + 1]);
        double atLeast = floor + leastCost(route, at, in, 0, out);
        if (atLeast >= shortlist.bound) {
            return 1;
        }
        long leaves = windows ? soonestLeave(route, route.allowed.earliestLeave(at), in, first) : 0;
        long direct = legs.leaving(first.point, second.point);
        long onward = legs.leaving(second.point, sequence.points[at + 1]);
        if (floor + leastCost(route, at, in, direct, onward) < shortlist.bound
                && (!windows || rejoins(route, at, soonestLeave(route, leaves, direct, second), onward))) {
            carrying.start(route, at, in, first);
            alight(route, job, insertion.of(first, at).then(second, at), direct);
        }
        if (windows && !rejoins(route, at, leaves, out)) {
            return workPerPosition;
        }
        measureDetours(route, second);
        return workPerPosition * (1 + carry(route, job, first, second, at, atLeast));
    }

    /** Tries the second order after each later stop. Returns how many it passed. */
    private int carry(WorkingRoute route, Job job, Node first, Node second, int at, double atLeast) {
        if (atLeast + leastOnward[at + 1] >= shortlist.bound) {
            return 0;
        }
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        int last =
                route.rules.lastDropOff(insertion.of(first, at), (shortlist.bound - atLeast) / penalties.violation());
        carrying.start(route, at, legs.arriving(sequence.points[at], first.point), first);
        for (int next = at + 1; next <= last && atLeast + leastOnward[next] < shortlist.bound; next++) {
            carrying.pass(
                    route,
                    next == at + 1 ? legs.leaving(first.point, sequence.points[next]) : sequence.legs[next - 1],
                    next);
            if (carrying.warpSoFar() > tolerable) {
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
        return Math.max(0, last - at);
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

    /** Once for each route, and only if some place for the first order calls for it. */
    private void measureDetours(WorkingRoute route, Node second) {
        if (measured) {
            return;
        }
        measured = true;
        int size = route.sequence.size;
        if (size > least.length) {
            least = new double[2 * size];
            leastOnward = new double[2 * size];
        }
        int first = firstPosition(route, second);
        int last = lastPosition(route, second, second);
        double onward = HOPELESS;
        for (int at = size - 1; at > 0; at--) {
            least[at] = at < first || at > last ? HOPELESS : leastCost(route, second, at);
            onward = least[at] < onward ? least[at] : onward;
            leastOnward[at] = onward;
        }
    }

    private double leastCost(WorkingRoute route, Node order, int at) {
        Sequence sequence = route.sequence;
        long in = sequence.vehicle.legs.arriving(sequence.points[at], order.point);
        long out = sequence.vehicle.legs.leaving(order.point, sequence.points[at + 1]);
        return !windows || rejoins(route, at, soonestLeave(route, route.allowed.earliestLeave(at), in, order), out)
                ? leastCost(route, at, in, 0, out)
                : HOPELESS;
    }

    /** Of up to three legs, in place of the one that leaves a position. Waiting can absorb a detour's time. */
    private static double leastCost(WorkingRoute route, int at, long in, long between, long out) {
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        long ticks = LegMatrix.ticks(in)
                + LegMatrix.ticks(between)
                + LegMatrix.ticks(out)
                - LegMatrix.ticks(sequence.legs[at]);
        double cost = (double) ticks * vehicle.rates.perTick();
        double perMilli = vehicle.rates.leastPerMilli();
        if (perMilli == 0) {
            return cost;
        }
        long driving = vehicle.driving(in) + vehicle.driving(between) + vehicle.driving(out) - sequence.drive(at);
        double longer = (double) driving * route.quickestPace - (double) route.waiting;
        return longer > 0 ? cost + longer * perMilli : cost;
    }

    /** The soonest that an order at the end of a leg can be left, or a time that is never reached if that is too late. */
    private long soonestLeave(WorkingRoute route, long leaves, long leg, Node order) {
        long arrives = leaves + route.sequence.vehicle.quickest(leg);
        if (arrives > order.allowed.latest) {
            return arrives - order.allowed.latest > tolerable ? 4 * Window.NEVER : order.allowed.latest + order.service;
        }
        return Math.max(arrives, order.allowed.earliest) + order.service;
    }

    /** Whether a leg back to the stop after a position leaves time for the rest of the route. */
    private boolean rejoins(WorkingRoute route, int at, long leaves, long leg) {
        return leaves + route.sequence.vehicle.quickest(leg) - route.allowed.latestBegin(at + 1) <= tolerable;
    }
}
