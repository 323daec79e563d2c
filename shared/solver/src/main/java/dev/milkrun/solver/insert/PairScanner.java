package dev.milkrun.solver.insert;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Tariff;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.tour.Positions;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Quote;
import dev.milkrun.solver.tour.Tour;

/** Quotes a pair at each two positions of a tour, carrying the first order's quote forward to each place for the second. */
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

        void measure(Tour tour, Node node, Positions allowed) {
            Sequence sequence = tour.sequence;
            reserve(sequence.size);
            Vehicle vehicle = sequence.vehicle;
            double onward = Double.POSITIVE_INFINITY;
            leastOnward[sequence.size - 1] = onward;
            for (int at = sequence.size - 2; at >= 0; at--) {
                in[at] = vehicle.legs.arriving(sequence.points[at], node.point);
                out[at] = vehicle.legs.leaving(node.point, sequence.points[at + 1]);
                driving[at] = vehicle.driving(in[at]) + vehicle.driving(out[at]) - sequence.drive(at);
                ticks[at] = Legs.ticks(in[at]) + Legs.ticks(out[at]) - Legs.ticks(sequence.legs[at]);
                least[at] = at < allowed.first || at > allowed.last
                        ? Double.POSITIVE_INFINITY
                        : leastCost(tour, driving[at], ticks[at]);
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
    private final Quote carrying;
    private final Quote quote;
    private final boolean windows;
    private final boolean rides;
    private final double excessRideWeight;
    private Prices prices = Prices.STRICT;
    private double surcharge;

    /** What the pair costs in this tour before any driving. */
    private double floor;

    /** The price of the greatest overload since the first order. */
    private double load;

    PairScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        firstPositions = new Positions(instance);
        secondPositions = new Positions(instance);
        carrying = new Quote(instance);
        quote = new Quote(instance);
        windows = instance.features.windows();
        rides = instance.features.rides();
        excessRideWeight = instance.weights.excessRide();
    }

    void scan(Tour tour, Job job, Prices asked) {
        Sequence sequence = tour.sequence;
        prices = asked;
        surcharge = tour.surcharges.added(sequence.vehicle, job) + prices.ofSpread(sequence.orders, 2);
        floor = surcharge
                + (tour.isIdle() ? sequence.vehicle.tariff.fixed() : 0)
                + tour.leastForService(job.lead().service + job.calls[1].node().service, prices);
        if (floor >= shortlist.bound || job.contradictsItself()) {
            return;
        }
        firstPositions.find(sequence, job.calls[0].node());
        secondPositions.find(sequence, job.calls[1].node());
        for (Node second : job.calls[1].ways()) {
            seconds.measure(tour, second, secondPositions);
            for (Node first : job.calls[0].ways()) {
                for (int at = firstPositions.first;
                        at <= Math.min(firstPositions.last, secondPositions.last) && !isTooLate(tour, at, first);
                        at++) {
                    board(tour, job, first, second, at);
                }
            }
        }
    }

    /** Waiting can absorb a detour's time. */
    private static double leastCost(Tour tour, long driving, long ticks) {
        Tariff tariff = tour.sequence.vehicle.tariff;
        return (double) ticks * tariff.perTick()
                + (double) Span.positive(driving - tour.waiting) * tariff.leastPerMilli();
    }

    private boolean isTooLate(Tour tour, int after, Node node) {
        return windows && isTooDear(tour.allowed.head(after).earliestEnd() - node.allowed.latest);
    }

    private boolean isTooDear(long warp) {
        return warp > 0 && (double) warp * prices.warp() >= shortlist.bound;
    }

    /** Tries every place for the second order, with the first after a position. */
    private void board(Tour tour, Job job, Node first, Node second, int at) {
        if (windows && isTooDear(first.allowed.earliestEnd() - tour.allowed.tail(at + 1).latest)) {
            return;
        }
        Sequence sequence = tour.sequence;
        Vehicle vehicle = sequence.vehicle;
        long in = vehicle.legs.arriving(sequence.points[at], first.point);
        long out = vehicle.legs.leaving(first.point, sequence.points[at + 1]);
        long ticks = Legs.ticks(in) + Legs.ticks(out) - Legs.ticks(sequence.legs[at]);
        long driving = vehicle.driving(in) + vehicle.driving(out) - sequence.drive(at);
        double least = floor + leastCost(tour, driving, ticks);
        if (least >= shortlist.bound) {
            return;
        }
        long direct = vehicle.legs.leaving(first.point, second.point);
        load = tour.cargo.addedByPair(first, at) * prices.overload();
        carrying.start(tour, at, vehicle.driving(in), first);
        if (at >= secondPositions.first && vehicle.driving(direct) <= job.maxRide) {
            long allDriving = vehicle.driving(in)
                    + vehicle.driving(direct)
                    + vehicle.driving(seconds.out[at])
                    - sequence.drive(at);
            long allTicks = ticks - Legs.ticks(out) + Legs.ticks(direct) + Legs.ticks(seconds.out[at]);
            double extra = load + delayOfOthers(tour, at, allDriving + first.service + second.service);
            alight(tour, job, first, at, second, at, vehicle.driving(direct), allDriving, allTicks, extra);
        }
        double delay = delayOfOthers(tour, at, driving + first.service);
        long ride = 0;
        for (int next = at + 1; next <= secondPositions.last; next++) {
            long drive = next == at + 1 ? vehicle.driving(out) : sequence.drive(next - 1);
            ride += drive + sequence.nodes[next].service;
            load = Math.max(load, tour.cargo.addedByPair(first, next) * prices.overload());
            double extra = load + delay;
            if (ride > job.maxRide
                    || least + extra + seconds.leastOnward[next] >= shortlist.bound
                    || isTooLate(tour, next, second)) {
                return;
            }
            carrying.extend(carrying, drive, sequence.nodes[next]);
            if (isTooDear(carrying.warpSoFar() - tour.warp)) {
                return;
            }
            long last = vehicle.driving(seconds.in[next]);
            if (least + extra + seconds.least[next] < shortlist.bound && ride + last <= job.maxRide) {
                extra += delayOfOthers(tour, next, seconds.driving[next] + second.service)
                        + (double) Span.positive(ride + last - vehicle.driving(direct)) * excessRideWeight;
                alight(
                        tour,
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
            Tour tour,
            Job job,
            Node first,
            int firstAfter,
            Node second,
            int after,
            long drive,
            long driving,
            long ticks,
            double extra) {
        Vehicle vehicle = tour.sequence.vehicle;
        quote.extend(carrying, drive, second);
        quote.finish(tour, vehicle.driving(seconds.out[after]), after + 1);
        double price =
                surcharge + extra + quote.added(tour, job, driving, ticks, first.service + second.service, prices);
        if (price < shortlist.bound) {
            shortlist.enter(vehicle.index, price, load).then(first, firstAfter).then(second, after);
        }
    }

    /** The penalty for lengthening a leg on which other pairs ride. */
    private double delayOfOthers(Tour tour, int leg, long delay) {
        if (!rides) {
            return 0;
        }
        return delay > tour.rides.slack(leg)
                ? Double.POSITIVE_INFINITY
                : (double) (tour.rides.aboard(leg) * delay) * excessRideWeight;
    }
}
