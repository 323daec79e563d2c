package dev.milkrun.solver.insert;

import dev.milkrun.solver.flat.Instance;
import dev.milkrun.solver.flat.Job;
import dev.milkrun.solver.flat.Legs;
import dev.milkrun.solver.flat.Node;
import dev.milkrun.solver.flat.Sequence;
import dev.milkrun.solver.flat.Span;
import dev.milkrun.solver.flat.Vehicle;
import dev.milkrun.solver.flat.Window;
import dev.milkrun.solver.tour.Positions;
import dev.milkrun.solver.tour.Prices;
import dev.milkrun.solver.tour.Quote;
import dev.milkrun.solver.tour.Tour;

/** Quotes a single order at each position of a tour. Cheap bounds turn most positions away before a quote is needed. */
final class OrderScanner {
    private final Shortlist shortlist;
    private final Positions positions;
    private final Quote quote;
    private final boolean windows;
    private final boolean rides;
    private final double excessRideWeight;

    OrderScanner(Instance instance, Shortlist shortlist) {
        this.shortlist = shortlist;
        positions = new Positions(instance);
        quote = new Quote(instance);
        windows = instance.features.windows();
        rides = instance.features.rides();
        excessRideWeight = instance.weights.excessRide();
    }

    void scan(Tour tour, Job job, Prices prices) {
        double load = tour.cargo.leastAdded(job.lead()) * prices.overload();
        Vehicle vehicle = tour.sequence.vehicle;
        for (int index = 0; load > 0 && index < vehicle.renewals.length; index++) {
            load = Math.min(
                    load,
                    (double) Span.positive(vehicle.renewals[index].service - tour.waiting)
                            * vehicle.tariff.leastPerMilli());
        }
        if (load >= shortlist.bound && load > 0) {
            return;
        }
        double surcharge = tour.surcharges.added(vehicle, job) + prices.ofSpread(tour.sequence.orders, 1);
        double floor = surcharge + load + (tour.isIdle() ? vehicle.tariff.fixed() : 0);
        if (floor + tour.leastForService(job.lead().service, prices) < shortlist.bound) {
            positions.find(tour.sequence, job.lead());
            for (Node order : job.calls[0].ways()) {
                scan(tour, job, order, surcharge, floor, prices);
            }
        }
    }

    private void scan(Tour tour, Job job, Node order, double surcharge, double floor, Prices prices) {
        int first = positions.first;
        int last = positions.last;
        if (windows) {
            long tolerable = (long) Math.min(Window.NEVER, (shortlist.bound - floor) / prices.warp());
            first = Math.max(first, tour.allowed.firstLeavableAt(order.allowed.earliestEnd() - tolerable));
            last = Math.min(last, tour.allowed.lastLeftBy(order.allowed.latest + tolerable));
        }
        for (int at = nextCheap(tour, order, first, last, floor);
                at <= last;
                at = nextCheap(tour, order, at + 1, last, floor)) {
            consider(tour, job, order, at, surcharge, prices);
        }
    }

    /** The innermost loop: the next position whose detour alone does not rule it out. It calls nothing that writes. */
    private int nextCheap(Tour tour, Node order, int from, int last, double floor) {
        Sequence sequence = tour.sequence;
        Legs legs = sequence.vehicle.legs;
        double perTick = sequence.vehicle.tariff.perTick();
        double perMilli = sequence.vehicle.tariff.leastPerMilli();
        long lengthening = order.service - tour.waiting;
        double affordable = shortlist.bound - floor;
        for (int at = from; at <= last; at++) {
            long in = legs.arriving(sequence.points[at], order.point);
            long out = legs.leaving(order.point, sequence.points[at + 1]);
            long old = sequence.legs[at];
            double least = (double) (Legs.ticks(in) + Legs.ticks(out) - Legs.ticks(old)) * perTick;
            if (perMilli > 0) {
                least += (double) Span.positive(Legs.millis(in) + Legs.millis(out) - Legs.millis(old) + lengthening)
                        * perMilli;
            }
            if (least < affordable) {
                return at;
            }
        }
        return last + 1;
    }

    private void consider(Tour tour, Job job, Node order, int at, double surcharge, Prices prices) {
        Vehicle vehicle = tour.sequence.vehicle;
        long in = vehicle.legs.arriving(tour.sequence.points[at], order.point);
        long out = vehicle.legs.leaving(order.point, tour.sequence.points[at + 1]);
        quote.start(tour, at, vehicle.driving(in), order);
        double price =
                surcharge + finish(tour, job, at, vehicle.driving(in), Legs.ticks(in), order.service, out, prices);
        if (price >= shortlist.bound) {
            return;
        }
        double overload = tour.cargo.added(order, at);
        double load = overload * prices.overload();
        if (price + load < shortlist.bound) {
            shortlist.enter(vehicle.index, price + load, load).then(order, at);
        }
        for (int index = 0; overload > 0 && index < vehicle.renewals.length; index++) {
            considerWithRenewal(tour, job, vehicle.renewals[index], order, at, surcharge, prices);
            considerWithRenewal(tour, job, order, vehicle.renewals[index], at, surcharge, prices);
        }
    }

    private void considerWithRenewal(
            Tour tour, Job job, Node first, Node second, int at, double surcharge, Prices prices) {
        Sequence sequence = tour.sequence;
        boolean renewalFirst = second.isOrder();
        if (!sequence.nodes[renewalFirst ? at : at + 1].isOrder()) {
            return;
        }
        Vehicle vehicle = sequence.vehicle;
        long in = vehicle.legs.arriving(sequence.points[at], first.point);
        long between = vehicle.legs.leaving(first.point, second.point);
        quote.start(tour, at, vehicle.driving(in), first);
        quote.extend(quote, vehicle.driving(between), second);
        double load = tour.cargo.addedWithRenewal(renewalFirst ? second : first, at, renewalFirst) * prices.overload();
        double price = surcharge
                + load
                + finish(
                        tour,
                        job,
                        at,
                        vehicle.driving(in) + vehicle.driving(between),
                        Legs.ticks(in) + Legs.ticks(between),
                        first.service + second.service,
                        vehicle.legs.leaving(second.point, sequence.points[at + 1]),
                        prices);
        if (price < shortlist.bound) {
            shortlist.enter(vehicle.index, price, load).then(first, at).then(second, at);
        }
    }

    /** Joins the quote, which has driven and served so much since leaving a position, to the rest of the tour. */
    private double finish(Tour tour, Job job, int at, long driving, long ticks, long service, long out, Prices prices) {
        Sequence sequence = tour.sequence;
        long drive = sequence.vehicle.driving(out);
        long detour = driving + drive - sequence.drive(at);
        if (rides && detour + service > tour.rides.slack(at)) {
            return Double.POSITIVE_INFINITY;
        }
        quote.finish(tour, drive, at + 1);
        double price = quote.added(
                tour, job, detour, ticks + Legs.ticks(out) - Legs.ticks(sequence.legs[at]), service, prices);
        return rides ? price + (double) (tour.rides.aboard(at) * (detour + service)) * excessRideWeight : price;
    }
}
