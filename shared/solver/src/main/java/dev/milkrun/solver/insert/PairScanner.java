package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.Effort;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.route.InsertionEvaluator;
import dev.milkrun.solver.route.PenaltyWeights;
import dev.milkrun.solver.route.WorkingRoute;
import dev.milkrun.solver.rules.Insertion;

/**
 * Estimates a pair at each two positions of a route, carrying the first order forward to each place for the second. Each
 * order's own {@link Detours} turn most positions away before that is needed.
 */
final class PairScanner {
    private final InsertionEvaluator evaluator;
    private final InsertionEvaluator carrying;
    private final Shortlist shortlist;
    private final ScanMemory memory;
    private final Detours pickups;
    private final Detours dropOffs;
    private final Insertion insertion = new Insertion();
    private final boolean windows;
    private final int workPerPosition;
    private boolean lenient;

    /** For each leg, the least of the second order's detours from there on. */
    private double[] leastOnward = new double[0];

    private PenaltyWeights penalties = PenaltyWeights.STRICT;
    private double base;

    /** What the pair costs in this route before any driving. */
    private double floor;

    /** How late the route could be anywhere, and the pair still make the shortlist. */
    private long tolerable;

    /** The lowest estimate in this route, even if the shortlist has overlooked it. */
    private double lowest;

    PairScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        carrying = new InsertionEvaluator(instance);
        evaluator = new InsertionEvaluator(instance);
        memory = new ScanMemory(instance.ordersPerJob > 1);
        pickups = new Detours(instance);
        dropOffs = new Detours(instance);
        windows = instance.features.windows();
        workPerPosition = instance.features.traffic() ? 8 : 3;
    }

    /** A lenient scan rules out only what is certain to fail. */
    void setLenient(boolean onlyCertainties) {
        lenient = onlyCertainties;
        evaluator.setLenient(onlyCertainties);
    }

    /**
     * Offers the shortlist every two positions that could make it.
     *
     * @param jobPrice what the job adds to the route's value wherever it goes, apart from time and distance
     */
    void scan(WorkingRoute route, Job job, double jobPrice, PenaltyWeights asked, Effort effort) {
        penalties = asked;
        base = jobPrice;
        long key = memory.keyOf(route, job, penalties);
        if (lenient) {
            scanAfresh(route, job, effort);
        } else if (base + memory.least(key) < shortlist.bound) {
            lowest = Double.POSITIVE_INFINITY;
            scanAfresh(route, job, effort);
            memory.put(key, Math.min(lowest, shortlist.bound) - base);
        }
    }

    private void scanAfresh(WorkingRoute route, Job job, Effort effort) {
        floor = base
                + (route.isIdle() ? route.sequence.vehicle.rates.fixed() : 0)
                + route.leastForService(job.lead().service + job.calls[1].node().service, penalties);
        if (floor >= shortlist.bound) {
            return;
        }
        tolerable = route.warp + (long) Math.min(Window.NEVER, (shortlist.bound - floor) / penalties.warp());
        for (Node second : job.calls[1].ways()) {
            for (Node first : job.calls[0].ways()) {
                if (measure(route, first, second)) {
                    for (int at = pickups.first; at <= pickups.last && !effort.isOver(); at++) {
                        effort.spend(board(route, job, first, second, at));
                    }
                }
            }
        }
    }

    /** Returns false when either order is too dear by itself. */
    private boolean measure(WorkingRoute route, Node first, Node second) {
        int end = lastPosition(route, second);
        int lastPickup = first.allowed.latest < second.allowed.latest ? lastPosition(route, first) : end;
        if (isTooDear(pickups.measure(route, first, firstPosition(route, first), lastPickup, penalties.warp()))) {
            return false;
        }
        while (pickups.first < lastPickup && isTooDear(pickups.after(pickups.first))) {
            pickups.first++;
        }
        int firstDropOff = Math.max(pickups.first, firstPosition(route, second));
        if (isTooDear(dropOffs.measure(route, second, firstDropOff, end, penalties.warp()))) {
            return false;
        }
        if (route.sequence.size > leastOnward.length) {
            leastOnward = new double[2 * route.sequence.size];
        }
        leastOnward[end + 1] = Double.POSITIVE_INFINITY;
        for (int at = end; at > pickups.first; at--) {
            leastOnward[at] = Math.min(leastOnward[at + 1], dropOffs.after(at));
        }
        return true;
    }

    /** Where a detour can be a short cut, two orders in a row may fit although one alone would not. */
    private boolean isTooDear(double detour) {
        return floor + detour >= shortlist.bound && !lenient;
    }

    private int firstPosition(WorkingRoute route, Node order) {
        return windows ? route.allowed.firstLeavableAt(order.allowed.earliestEnd() - tolerable) : 0;
    }

    private int lastPosition(WorkingRoute route, Node order) {
        return windows ? route.allowed.lastLeftBy(order.allowed.latest + tolerable) : route.sequence.size - 2;
    }

    /** Tries every place for the second order, with the first after a position. Returns the work that it took. */
    private int board(WorkingRoute route, Job job, Node first, Node second, int at) {
        if (isTooDear(pickups.after(at))) {
            return 1;
        }
        if (!isTooDear(dropOffs.after(at))) {
            driveStraight(route, job, first, second, at);
        }
        double atLeast = floor + pickups.after(at);
        return workPerPosition
                * (atLeast + leastOnward[at + 1] < shortlist.bound
                        ? 1 + carry(route, job, first, second, at, atLeast)
                        : 1);
    }

    private void driveStraight(WorkingRoute route, Job job, Node first, Node second, int at) {
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        long in = legs.arriving(sequence.points[at], first.point);
        long direct = legs.leaving(first.point, second.point);
        long out = legs.leaving(second.point, sequence.points[at + 1]);
        if (floor + Detours.leastCost(route, at, in, direct, out) < shortlist.bound) {
            carrying.start(route, at, in, first);
            alight(route, job, insertion.of(first, at).then(second, at), direct);
        }
    }

    /** Tries the second order after each later stop. Returns how many it passed. */
    private int carry(WorkingRoute route, Job job, Node first, Node second, int at, double atLeast) {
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
            if (atLeast + dropOffs.after(next) < shortlist.bound) {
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
            price += route.rules.bound(pair, penalties.violation());
            lowest = Math.min(lowest, price);
            shortlist.offer(pair, sequence.vehicle.index, price);
        }
    }
}
