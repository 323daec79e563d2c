package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.CostRates;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.InsertionEvaluator;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.Positions;
import dev.milkrun.solver.route.WorkingRoute;

/** Quotes a pair at each two positions of a route, carrying the first order's quote forward to each place for the second. */
final class PairScanner {
    /** What visiting one of the orders on each leg would add, by the position that the leg leaves. */
    private static final class Detours {
        long[] in = new long[0];
        long[] out = new long[0];
        long[] driving = new long[0];
        long[] ticks = new long[0];

        /** The least that it can cost. */
        double[] least = new double[0];

        /** The least from this leg on. */
        double[] leastOnward = new double[0];

        void measure(WorkingRoute route, Node node, Positions allowed) {
            Sequence sequence = route.sequence;
            reserve(sequence.size);
            Vehicle vehicle = sequence.vehicle;
            double onward = Double.POSITIVE_INFINITY;
            leastOnward[sequence.size - 1] = onward;
            for (int at = sequence.size - 2; at >= 0; at--) {
                in[at] = vehicle.legs.arriving(sequence.points[at], node.point);
                out[at] = vehicle.legs.leaving(node.point, sequence.points[at + 1]);
                driving[at] = vehicle.driving(in[at]) + vehicle.driving(out[at]) - sequence.drive(at);
                ticks[at] = LegMatrix.ticks(in[at]) + LegMatrix.ticks(out[at]) - LegMatrix.ticks(sequence.legs[at]);
                least[at] = at < allowed.first || at > allowed.last
                        ? Double.POSITIVE_INFINITY
                        : leastCost(route, driving[at], ticks[at]);
                onward = least[at] < onward ? least[at] : onward;
                leastOnward[at] = onward;
            }
        }

        private void reserve(int size) {
            if (size > in.length) {
                in = new long[2 * size];
                out = new long[2 * size];
                driving = new long[2 * size];
                ticks = new long[2 * size];
                least = new double[2 * size];
                leastOnward = new double[2 * size];
            }
        }
    }

    private final Shortlist shortlist;
    private final Positions firstPositions;
    private final Positions secondPositions;
    private final Detours seconds = new Detours();
    private final InsertionEvaluator carrying;
    private final InsertionEvaluator quote;
    private final boolean windows;
    private final boolean rides;
    private final double excessRideWeight;
    private PenaltyWeights penalties = PenaltyWeights.STRICT;
    private double surcharge;

    /** What the pair costs in this route before any driving. */
    private double floor;

    /** The price of the greatest overload since the first order. */
    private double load;

    PairScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        firstPositions = new Positions(instance);
        secondPositions = new Positions(instance);
        carrying = new InsertionEvaluator(instance);
        quote = new InsertionEvaluator(instance);
        windows = instance.features.windows();
        rides = instance.features.rides();
        excessRideWeight = instance.weights.excessRide();
    }

    void scan(WorkingRoute route, Job job, PenaltyWeights asked) {
        Sequence sequence = route.sequence;
        penalties = asked;
        surcharge = route.surcharges.added(sequence.vehicle, job) + penalties.ofSpread(sequence.orders, 2);
        floor = surcharge
                + (route.isIdle() ? sequence.vehicle.rates.fixed() : 0)
                + route.leastForService(job.lead().service + job.calls[1].node().service, penalties);
        if (floor >= shortlist.bound || job.contradictsItself()) {
            return;
        }
        firstPositions.find(sequence, job.calls[0].node());
        secondPositions.find(sequence, job.calls[1].node());
        for (Node second : job.calls[1].ways()) {
            seconds.measure(route, second, secondPositions);
            for (Node first : job.calls[0].ways()) {
                for (int at = firstPositions.first;
                        at <= Math.min(firstPositions.last, secondPositions.last) && !isTooLate(route, at, first);
                        at++) {
                    board(route, job, first, second, at);
                }
            }
        }
    }

    /** Waiting can absorb a detour's time. */
    private static double leastCost(WorkingRoute route, long driving, long ticks) {
        CostRates rates = route.sequence.vehicle.rates;
        return (double) ticks * rates.perTick()
                + (double) DurationSegment.positive(driving - route.waiting) * rates.leastPerMilli();
    }

    private boolean isTooLate(WorkingRoute route, int after, Node node) {
        return windows && isTooDear(route.allowed.head(after).earliestEnd() - node.allowed.latest);
    }

    private boolean isTooDear(long warp) {
        return warp > 0 && (double) warp * penalties.warp() >= shortlist.bound;
    }

    /** Tries every place for the second order, with the first after a position. */
    private void board(WorkingRoute route, Job job, Node first, Node second, int at) {
        if (windows && isTooDear(first.allowed.earliestEnd() - route.allowed.tail(at + 1).latest)) {
            return;
        }
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        long in = vehicle.legs.arriving(sequence.points[at], first.point);
        long out = vehicle.legs.leaving(first.point, sequence.points[at + 1]);
        long ticks = LegMatrix.ticks(in) + LegMatrix.ticks(out) - LegMatrix.ticks(sequence.legs[at]);
        long driving = vehicle.driving(in) + vehicle.driving(out) - sequence.drive(at);
        double least = floor + leastCost(route, driving, ticks);
        if (least >= shortlist.bound) {
            return;
        }
        long direct = vehicle.legs.leaving(first.point, second.point);
        load = route.cargo.addedByPair(first, at) * penalties.overload();
        carrying.start(route, at, vehicle.driving(in), first);
        if (at >= secondPositions.first && vehicle.driving(direct) <= job.maxRide) {
            long allDriving = vehicle.driving(in)
                    + vehicle.driving(direct)
                    + vehicle.driving(seconds.out[at])
                    - sequence.drive(at);
            long allTicks = ticks - LegMatrix.ticks(out) + LegMatrix.ticks(direct) + LegMatrix.ticks(seconds.out[at]);
            double extra = load + delayOfOthers(route, at, allDriving + first.service + second.service);
            alight(route, job, first, at, second, at, vehicle.driving(direct), allDriving, allTicks, extra);
        }
        double delay = delayOfOthers(route, at, driving + first.service);
        long ride = 0;
        for (int next = at + 1; next <= secondPositions.last; next++) {
            long drive = next == at + 1 ? vehicle.driving(out) : sequence.drive(next - 1);
            ride += drive + sequence.nodes[next].service;
            load = Math.max(load, route.cargo.addedByPair(first, next) * penalties.overload());
            double extra = load + delay;
            if (ride > job.maxRide
                    || least + extra + seconds.leastOnward[next] >= shortlist.bound
                    || isTooLate(route, next, second)) {
                return;
            }
            carrying.extend(carrying, drive, sequence.nodes[next]);
            if (isTooDear(carrying.warpSoFar() - route.warp)) {
                return;
            }
            long last = vehicle.driving(seconds.in[next]);
            if (least + extra + seconds.least[next] < shortlist.bound && ride + last <= job.maxRide) {
                extra += delayOfOthers(route, next, seconds.driving[next] + second.service)
                        + (double) DurationSegment.positive(ride + last - vehicle.driving(direct)) * excessRideWeight;
                alight(
                        route,
                        job,
                        first,
                        at,
                        second,
                        next,
                        last,
                        driving + seconds.driving[next],
                        ticks + seconds.ticks[next],
                        extra);
            }
        }
    }

    private void alight(
            WorkingRoute route,
            Job job,
            Node first,
            int firstAfter,
            Node second,
            int after,
            long drive,
            long driving,
            long ticks,
            double extra) {
        Vehicle vehicle = route.sequence.vehicle;
        quote.extend(carrying, drive, second);
        quote.finish(route, vehicle.driving(seconds.out[after]), after + 1);
        double price =
                surcharge + extra + quote.added(route, job, driving, ticks, first.service + second.service, penalties);
        if (price < shortlist.bound) {
            shortlist.enter(vehicle.index, price, load).then(first, firstAfter).then(second, after);
        }
    }

    /** The penalty for lengthening a leg on which other pairs ride. */
    private double delayOfOthers(WorkingRoute route, int leg, long delay) {
        if (!rides) {
            return 0;
        }
        return delay > route.rides.slack(leg)
                ? Double.POSITIVE_INFINITY
                : (double) (route.rides.aboard(leg) * delay) * excessRideWeight;
    }
}
