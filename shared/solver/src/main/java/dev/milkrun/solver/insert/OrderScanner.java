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
import dev.milkrun.solver.route.Positions;
import dev.milkrun.solver.route.WorkingRoute;

/** Quotes a single order at each position of a route. Cheap bounds turn most positions away before a quote is needed. */
final class OrderScanner {
    private final Shortlist shortlist;
    private final Positions positions;
    private final InsertionEvaluator quote;
    private final boolean windows;
    private final boolean rides;
    private final double excessRideWeight;

    OrderScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        positions = new Positions(instance);
        quote = new InsertionEvaluator(instance);
        windows = instance.features.windows();
        rides = instance.features.rides();
        excessRideWeight = instance.weights.excessRide();
    }

    void scan(WorkingRoute route, Job job, PenaltyWeights penalties) {
        double load = route.cargo.leastAdded(job.lead()) * penalties.overload();
        Vehicle vehicle = route.sequence.vehicle;
        for (int index = 0; load > 0 && index < vehicle.renewals.length; index++) {
            load = Math.min(
                    load,
                    (double) DurationSegment.positive(vehicle.renewals[index].service - route.waiting)
                            * vehicle.rates.leastPerMilli());
        }
        if (load >= shortlist.bound && load > 0) {
            return;
        }
        double surcharge = route.surcharges.added(vehicle, job) + penalties.ofSpread(route.sequence.orders, 1);
        double floor = surcharge + load + (route.isIdle() ? vehicle.rates.fixed() : 0);
        if (floor + route.leastForService(job.lead().service, penalties) < shortlist.bound) {
            positions.find(route.sequence, job.lead());
            for (Node order : job.calls[0].ways()) {
                scan(route, job, order, surcharge, floor, penalties);
            }
        }
    }

    private void scan(
            WorkingRoute route, Job job, Node order, double surcharge, double floor, PenaltyWeights penalties) {
        int first = positions.first;
        int last = positions.last;
        if (windows) {
            long tolerable = (long) Math.min(Window.NEVER, (shortlist.bound - floor) / penalties.warp());
            first = Math.max(first, route.allowed.firstLeavableAt(order.allowed.earliestEnd() - tolerable));
            last = Math.min(last, route.allowed.lastLeftBy(order.allowed.latest + tolerable));
        }
        for (int at = nextCheap(route, order, first, last, floor);
                at <= last;
                at = nextCheap(route, order, at + 1, last, floor)) {
            consider(route, job, order, at, surcharge, penalties);
        }
    }

    /** The innermost loop: the next position whose detour alone does not rule it out. It calls nothing that writes. */
    private int nextCheap(WorkingRoute route, Node order, int from, int last, double floor) {
        Sequence sequence = route.sequence;
        LegMatrix legs = sequence.vehicle.legs;
        double perTick = sequence.vehicle.rates.perTick();
        double perMilli = sequence.vehicle.rates.leastPerMilli();
        long lengthening = order.service - route.waiting;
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

    private void consider(WorkingRoute route, Job job, Node order, int at, double surcharge, PenaltyWeights penalties) {
        Vehicle vehicle = route.sequence.vehicle;
        long in = vehicle.legs.arriving(route.sequence.points[at], order.point);
        long out = vehicle.legs.leaving(order.point, route.sequence.points[at + 1]);
        quote.start(route, at, vehicle.driving(in), order);
        double price = surcharge
                + finish(route, job, at, vehicle.driving(in), LegMatrix.ticks(in), order.service, out, penalties);
        if (price >= shortlist.bound) {
            return;
        }
        double overload = route.cargo.added(order, at);
        double load = overload * penalties.overload();
        if (price + load < shortlist.bound) {
            shortlist.enter(vehicle.index, price + load, load).then(order, at);
        }
        for (int index = 0; overload > 0 && index < vehicle.renewals.length; index++) {
            considerWithRenewal(route, job, vehicle.renewals[index], order, at, surcharge, penalties);
            considerWithRenewal(route, job, order, vehicle.renewals[index], at, surcharge, penalties);
        }
    }

    private void considerWithRenewal(
            WorkingRoute route, Job job, Node first, Node second, int at, double surcharge, PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        boolean renewalFirst = second.isOrder();
        if (!sequence.nodes[renewalFirst ? at : at + 1].isOrder()) {
            return;
        }
        Vehicle vehicle = sequence.vehicle;
        long in = vehicle.legs.arriving(sequence.points[at], first.point);
        long between = vehicle.legs.leaving(first.point, second.point);
        quote.start(route, at, vehicle.driving(in), first);
        quote.extend(quote, vehicle.driving(between), second);
        double load =
                route.cargo.addedWithRenewal(renewalFirst ? second : first, at, renewalFirst) * penalties.overload();
        double price = surcharge
                + load
                + finish(
                        route,
                        job,
                        at,
                        vehicle.driving(in) + vehicle.driving(between),
                        LegMatrix.ticks(in) + LegMatrix.ticks(between),
                        first.service + second.service,
                        vehicle.legs.leaving(second.point, sequence.points[at + 1]),
                        penalties);
        if (price < shortlist.bound) {
            shortlist.enter(vehicle.index, price, load).then(first, at).then(second, at);
        }
    }

    /** Joins the quote, which has driven and served so much since leaving a position, to the rest of the route. */
    private double finish(
            WorkingRoute route,
            Job job,
            int at,
            long driving,
            long ticks,
            long service,
            long out,
            PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        long drive = sequence.vehicle.driving(out);
        long detour = driving + drive - sequence.drive(at);
        if (rides && detour + service > route.rides.slack(at)) {
            return Double.POSITIVE_INFINITY;
        }
        quote.finish(route, drive, at + 1);
        double price = quote.added(
                route,
                job,
                detour,
                ticks + LegMatrix.ticks(out) - LegMatrix.ticks(sequence.legs[at]),
                service,
                penalties);
        return rides ? price + (double) (route.rides.aboard(at) * (detour + service)) * excessRideWeight : price;
    }
}
