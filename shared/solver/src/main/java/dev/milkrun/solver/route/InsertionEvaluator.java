package dev.milkrun.solver.route;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.TimeBase;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.instance.Window;
import dev.milkrun.solver.rules.RouteRule;

/**
 * Prices the time and distance of a changed route in constant time, from a head of the route, the nodes that follow it and
 * a tail. The price is exact where {@link WorkingRoute#segmentsAreExact()}. Elsewhere it is an estimate, which ranks the
 * insertions that the scheduler then prices.
 */
public final class InsertionEvaluator {
    private final boolean windows;
    private final boolean softWindows;
    private final boolean cargoTimes;
    private final boolean traffic;
    private final double latenessWeight;
    private final DurationSegment allowed = new DurationSegment();
    private final DurationSegment punctual;
    private final DurationSegment moment = new DurationSegment();

    /** What the change adds to the route's totals so far. */
    private long fixedDriving;

    private long driving;
    private long ticks;
    private long service;

    /** In traffic: the last node, when it is expected to be left, the soonest that it can be, and the warp even so. */
    private Node last;

    private long clock;
    private long soonest;
    private long certainWarp;
    private boolean lenient;

    /** Of the route last priced. */
    long warp;

    long duration;
    /** If it were as late as it may be wherever that saves time. */
    private long shortest;

    public InsertionEvaluator(Instance instance) {
        windows = instance.features.windows();
        softWindows = instance.features.softWindows();
        cargoTimes = instance.features.cargoTimes();
        traffic = instance.features.traffic();
        latenessWeight = instance.weights.lateness();
        punctual = softWindows ? new DurationSegment() : allowed;
        last = instance.vehicles[0].start();
    }

    /** A lenient evaluator rules out only what is certain to fail, and not what it expects to. */
    public void setLenient(boolean onlyCertainties) {
        lenient = onlyCertainties;
    }

    /** Begins with a route's nodes through a position, and a new one. */
    public void start(WorkingRoute route, int through, long leg, Node node) {
        fixedDriving = 0;
        driving = 0;
        ticks = 0;
        service = node.service;
        dropLeg(route, through);
        if (traffic) {
            leave(route, through, leg, node);
        }
        join(
                route,
                windows ? route.allowed.head(through) : allowed,
                softWindows ? route.punctual.head(through) : punctual,
                leg,
                node);
    }

    /** Becomes another evaluator's nodes, or its own, and a new one. */
    public void add(InsertionEvaluator from, WorkingRoute route, long leg, Node node) {
        fixedDriving = from.fixedDriving;
        driving = from.driving;
        ticks = from.ticks;
        service = from.service + node.service;
        last = from.last;
        clock = from.clock;
        soonest = from.soonest;
        certainWarp = from.certainWarp;
        join(route, from.allowed, from.punctual, leg, node);
    }

    /** Goes on to one of the route's own nodes. */
    public void pass(WorkingRoute route, long leg, int position) {
        dropLeg(route, position);
        join(route, allowed, punctual, leg, route.sequence.nodes[position]);
    }

    /** The warp so far, which nothing that follows can undo. */
    public long warpSoFar() {
        return traffic ? certainWarp : allowed.warp;
    }

    /** Ends with the route's nodes from a position on, and returns what the change adds to the route's value. */
    public double finish(WorkingRoute route, Job job, long leg, int from, PenaltyWeights penalties) {
        Sequence sequence = route.sequence;
        long drive = drive(sequence.vehicle, leg, sequence.nodes[from]);
        if (sequence.driving + fixedDriving > TimeBase.HORIZON) {
            return RouteRule.FORBIDDEN;
        }
        if (windows) {
            allowed.join(allowed, drive, route.allowed.tail(from));
        }
        if (softWindows) {
            punctual.join(punctual, drive, route.punctual.tail(from));
        }
        if (cargoTimes) {
            confine(Math.max(route.inbound, job.inbound), Math.min(route.outbound, job.outbound));
        }
        double cost = price(route, route.driving() + driving + sequence.service + service, sequence.ticks + ticks);
        if (traffic) {
            warp = trafficWarp(route, from);
        }
        return cost - route.estimate + (double) (warp - route.warp) * penalties.warp();
    }

    /** Prices a route as it stands. */
    double of(WorkingRoute route) {
        Sequence sequence = route.sequence;
        if (windows) {
            allowed.copy(route.allowed.head(sequence.size - 1));
            punctual.copy(route.punctual.head(sequence.size - 1));
        }
        if (cargoTimes) {
            confine(route.inbound, route.outbound);
        }
        return price(route, route.driving() + sequence.service, sequence.ticks);
    }

    private void dropLeg(WorkingRoute route, int from) {
        fixedDriving -= route.sequence.drive(from);
        driving -= route.drive(from);
        ticks -= LegMatrix.ticks(route.sequence.legs[from]);
    }

    /** An idle route has no start yet, and would take the one that suits its first stop. */
    private void leave(WorkingRoute route, int position, long leg, Node next) {
        last = route.sequence.nodes[position];
        clock = route.traffic.leaves[position];
        if (position == 0) {
            clock = Math.max(
                    clock, Math.min(next.allowed.earliest - LegMatrix.millis(leg), last.allowed.latest + last.service));
        }
        soonest = windows ? route.allowed.earliestLeave(position) : 0;
        certainWarp = 0;
    }

    private void join(
            WorkingRoute route, DurationSegment allowedSoFar, DurationSegment punctualSoFar, long leg, Node node) {
        long drive = drive(route.sequence.vehicle, leg, node);
        if (windows) {
            allowed.join(allowedSoFar, drive, node.allowed);
        }
        if (softWindows) {
            punctual.join(punctualSoFar, drive, node.punctual);
        }
        if (traffic) {
            certainWarp += DurationSegment.positive(soonest - node.allowed.latest);
            soonest = Math.max(soonest, node.allowed.earliest) + node.service;
            clock = Math.max(clock, node.allowed.earliest) + node.service;
            last = node;
        }
    }

    /** Counts a leg, and returns the time that it is expected to take. */
    private long drive(Vehicle vehicle, long leg, Node to) {
        long drive = vehicle.driving(leg);
        fixedDriving += drive;
        ticks += LegMatrix.ticks(leg);
        if (traffic && LegMatrix.exists(leg)) {
            drive = vehicle.arrival(last, to, leg, clock) - clock;
            soonest = windows ? vehicle.arrival(last, to, leg, soonest) : 0;
            clock += drive;
        }
        driving += drive;
        return drive;
    }

    /** The windows are judged exactly, and the limits on time and driving by what is expected or by what is certain. */
    private long trafficWarp(WorkingRoute route, int from) {
        Sequence sequence = route.sequence;
        Vehicle vehicle = sequence.vehicle;
        long late = windows ? certainWarp + DurationSegment.positive(soonest - route.allowed.latestBegin(from)) : 0;
        long longest = lenient
                ? vehicle.paces.atLeast(sequence.driving + fixedDriving) + sequence.service + service
                : shortest;
        return late
                + DurationSegment.positive(longest - vehicle.maxDuration)
                + (lenient ? 0 : DurationSegment.positive(route.driving() + driving - vehicle.maxDriving));
    }

    /** Puts a moment before the route that it may not start sooner than, and one after it that it must end by. */
    private void confine(long inbound, long outbound) {
        moment.set(0, inbound, Window.NEVER);
        allowed.join(moment, 0, allowed);
        moment.set(0, -Window.NEVER, outbound);
        allowed.join(allowed, 0, moment);
    }

    /**
     * A route lasts as long as its work and breaks, or as its segment if that is longer: breaks are expected to use up
     * waiting. What warps against the closing times, but not against the deadlines, is lateness.
     */
    private double price(WorkingRoute route, long work, long allTicks) {
        Vehicle vehicle = route.sequence.vehicle;
        long least = work + route.breakTime;
        duration = least + DurationSegment.positive(punctual.duration - least);
        shortest = least + DurationSegment.positive(allowed.duration - least);
        warp = allowed.warp + DurationSegment.positive(shortest - vehicle.maxDuration);
        return vehicle.rates.ofDistance(allTicks)
                + vehicle.rates.ofTime(duration, route.unpaid)
                + (double) DurationSegment.positive(punctual.warp - allowed.warp) * latenessWeight;
    }
}
