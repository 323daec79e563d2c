package dev.milkrun.solver.insert;

import dev.milkrun.solver.instance.DurationSegment;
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

/** Estimates a single order at each position of a route. Cheap bounds turn most positions away before that is needed. */
final class OrderScanner {
    final InsertionEvaluator evaluator;
    private final Shortlist shortlist;
    private final Insertion insertion = new Insertion();
    private final boolean windows;

    OrderScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        evaluator = new InsertionEvaluator(instance);
        windows = instance.features.windows();
    }

    /**
     * Offers the shortlist every position that could make it.
     *
     * @param base what the job adds to the route's value wherever it goes, apart from time and distance
     */
    void scan(WorkingRoute route, Job job, double base, PenaltyWeights penalties) {
        double floor = base + (route.isIdle() ? route.sequence.vehicle.rates.fixed() : 0);
        if (floor + route.leastForService(job.lead().service, penalties) < shortlist.bound) {
            for (Node order : job.calls[0].ways()) {
                scan(route, job, order, base, floor, penalties);
            }
        }
    }

    private void scan(WorkingRoute route, Job job, Node order, double base, double floor, PenaltyWeights penalties) {
        int first = 0;
        int last = route.sequence.size - 2;
        if (windows) {
            long tolerable = (long) Math.min(Window.NEVER, (shortlist.bound - floor) / penalties.warp());
            first = route.allowed.firstLeavableAt(order.allowed.earliestEnd() - tolerable);
            last = route.allowed.lastLeftBy(order.allowed.latest + tolerable);
        }
        for (int at = nextCheap(route, order, first, last, floor);
                at <= last;
                at = nextCheap(route, order, at + 1, last, floor)) {
            consider(route, job, order, at, base, penalties);
        }
    }

    /** The innermost loop: the next position whose detour alone does not rule it out. It calls nothing that writes. */
    private int nextCheap(WorkingRoute route, Node order, int from, int last, double floor) {
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        double perTick = sequence.vehicle.rates.perTick();
        // Waiting can absorb a detour's time. In traffic all three are counted in fixed time, at the quickest pace.
        double perMilli = sequence.vehicle.rates.leastPerMilli() * route.quickestPace;
        long lengthening = order.service - route.waiting;
        if (route.quickestPace != 1) {
            lengthening = (long) ((double) lengthening / route.quickestPace);
        }
        double affordable = shortlist.bound - floor;
        for (int at = from; at <= last; at++) {
            long in = legs.arriving(sequence.points[at], order.point);
            long out = legs.leaving(order.point, sequence.points[at + 1]);
            long old = sequence.legs[at];
            double least = (double) (LegMatrix.ticks(in) + LegMatrix.ticks(out) - LegMatrix.ticks(old)) * perTick;
            if (perMilli > 0) {
                least += (double) DurationSegment.positive(
                                LegMatrix.millis(in) + LegMatrix.millis(out) - LegMatrix.millis(old) + lengthening)
                        * perMilli;
            }
            if (least < affordable) {
                return at;
            }
        }
        return last + 1;
    }

    private void consider(WorkingRoute route, Job job, Node order, int at, double base, PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        evaluator.start(route, at, vehicle.legs.arriving(sequence.points[at], order.point), order);
        double price = base
                + evaluator.finish(
                        route, job, vehicle.legs.leaving(order.point, sequence.points[at + 1]), at + 1, penalties);
        if (price >= shortlist.bound) {
            return;
        }
        double ruled = route.rules.bound(insertion.of(order, at), penalties.violation());
        shortlist.offer(insertion, vehicle.index, price + ruled);
        for (int index = 0; ruled > 0 && index < vehicle.renewals.length; index++) {
            Node renewal = vehicle.renewals[index];
            // Two depot calls in a row relieve nothing, but the last before the end depot lets a route end empty.
            if (sequence.nodes[at].isOrder()) {
                considerWithRenewal(route, job, insertion.of(renewal, at).then(order, at), base, penalties);
            }
            if (sequence.nodes[at + 1].kind != Node.Kind.RENEWAL) {
                considerWithRenewal(route, job, insertion.of(order, at).then(renewal, at), base, penalties);
            }
        }
    }

    private void considerWithRenewal(
            WorkingRoute route, Job job, Insertion both, double base, PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        Node first = both.node(0);
        Node second = both.node(1);
        int at = both.after(0);
        evaluator.start(route, at, legs.arriving(sequence.points[at], first.point), first);
        evaluator.add(evaluator, route, legs.leaving(first.point, second.point), second);
        double price = base
                + evaluator.finish(route, job, legs.leaving(second.point, sequence.points[at + 1]), at + 1, penalties);
        // Only a route that breaks a rule already can gain from the renewal.
        if (price - route.violation * penalties.violation() < shortlist.bound) {
            shortlist.offer(both, sequence.vehicle.index, price + route.rules.bound(both, penalties.violation()));
        }
    }
}
