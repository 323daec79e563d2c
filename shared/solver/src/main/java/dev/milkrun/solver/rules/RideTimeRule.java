package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.List;
import java.util.Optional;

/**
 * A pair rides no longer than its {@code MaxTransitTime}, and pays for what it rides beyond the direct drive. The rule
 * counts driving and service, at the quickest hour. The scheduler adds waiting, breaks and traffic, and has the last word.
 */
final class RideTimeRule implements RouteRule {
    private final Instance instance;
    private final Sequence route;

    /** For each position, the driving and service from the start until the vehicle leaves it. */
    private long[] elapsed = new long[0];
    /** For each ride, the positions at which it begins and ends, and how much longer it may take. */
    private int[] boardings = new int[0];

    private int[] alightings = new int[0];
    private long[] slack = new long[0];
    private int rides;
    private long leastSlack;

    private RideTimeRule(Instance instance, Sequence route) {
        this.instance = instance;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        return Rules.when(instance.features.rides(), route -> new RideTimeRule(instance, route));
    }

    @Override
    public void summarise() {
        if (route.size > elapsed.length) {
            elapsed = new long[2 * route.size];
            boardings = new int[route.size];
            alightings = new int[route.size];
            slack = new long[route.size];
        }
        rides = 0;
        leastSlack = Window.NEVER;
        int ended = 0;
        for (int at = 1; at < route.size; at++) {
            Node node = route.nodes[at];
            elapsed[at] = elapsed[at - 1] + quickest(route.legs[at - 1]) + node.service;
            if (node.kind == Node.Kind.PAIR_FIRST) {
                boardings[rides++] = at;
            } else if (node.kind == Node.Kind.PAIR_SECOND) {
                endRide(ended++, at);
            }
        }
    }

    /** The rides that have not ended stand behind those that have. This one moves up to be the next of those. */
    private void endRide(int ride, int at) {
        Node second = route.nodes[at];
        int open = ride;
        while (route.nodes[boardings[open]].job != second.job) {
            open++;
        }
        int from = boardings[open];
        boardings[open] = boardings[ride];
        boardings[ride] = from;
        alightings[ride] = at;
        slack[ride] = instance.jobs[second.job].maxRide - (elapsed[at] - second.service - elapsed[from]);
        leastSlack = Math.min(leastSlack, slack[ride]);
    }

    @Override
    public double bound(Insertion insertion, double price) {
        int from = insertion.after(0);
        int to = insertion.after(insertion.count() - 1);
        double others = delayOfOthers(insertion, from) + (to == from ? 0 : delayOfOthers(insertion, to));
        if (!insertion.isPair()) {
            return others;
        }
        LegMatrix legs = route.vehicle.legs;
        Node first = insertion.node(0);
        Node second = insertion.node(1);
        long direct = quickest(legs.leaving(first.point, second.point));
        long ride = to == from
                ? direct
                : rideUntilLeaving(first, from, to) + quickest(legs.arriving(route.points[to], second.point));
        return ride > instance.jobs[first.job].maxRide
                ? FORBIDDEN
                : others + priced(DurationSegment.positive(ride - direct));
    }

    @Override
    public int lastDropOff(Insertion pickup, double tolerable) {
        int from = pickup.after(0);
        long limit = instance.jobs[pickup.order().job].maxRide;
        long beforeElapsed = rideUntilLeaving(pickup.order(), from, from + 1) - elapsed[from + 1];
        int last = from;
        while (last < route.size - 2 && beforeElapsed + elapsed[last + 1] <= limit) {
            last++;
        }
        return last;
    }

    /** The ride of a pair picked up after one position, by the time that the vehicle leaves a later one. */
    private long rideUntilLeaving(Node first, int from, int position) {
        long toNext = quickest(route.vehicle.legs.leaving(first.point, route.points[from + 1]));
        return toNext + route.nodes[from + 1].service + elapsed[position] - elapsed[from + 1];
    }

    /** The penalty for lengthening a leg on which other pairs ride. */
    private double delayOfOthers(Insertion insertion, int leg) {
        int aboard = 0;
        long spare = Window.NEVER;
        for (int ride = 0; ride < rides; ride++) {
            if (boardings[ride] <= leg && leg < alightings[ride]) {
                aboard++;
                spare = Math.min(spare, slack[ride]);
            }
        }
        if (aboard == 0) {
            return 0;
        }
        long delay = insertion.detour(route, leg, this::quickest);
        for (int index = 0; index < insertion.count(); index++) {
            delay += insertion.after(index) == leg ? insertion.node(index).service : 0;
        }
        return delay > spare ? FORBIDDEN : priced(aboard * delay);
    }

    private double priced(long excess) {
        return (double) excess * instance.weights.excessRide();
    }

    private long quickest(long leg) {
        return route.vehicle.quickest(leg);
    }

    @Override
    public double violation() {
        return leastSlack < 0 ? FORBIDDEN : 0;
    }

    /** By how much a ride is too long depends on the waiting, which is for the scheduler to say. */
    @Override
    public void explain(List<Violation> found) {}
}
