package dev.milkrun.solver.instance;

import dev.milkrun.model.Route;
import dev.milkrun.model.RouteLimits;
import java.util.Arrays;
import java.util.List;

/** An included route, compiled for the search. */
public final class Vehicle {
    /**
     * The nodes that belong to the vehicle.
     *
     * @param skeleton its sequence when it has no orders: the start, any renewals that are pinned, and the end
     * @param renewals the visits that it may add
     */
    record Depots(List<Node> skeleton, List<Node> renewals) {}

    public final int index;

    /** Its index in the problem's routes. */
    public final int routeIndex;

    public final Route route;

    /** Vehicles of one type differ in name alone. */
    public final int type;

    public final LegMatrix legs;
    public final CostRates rates;
    public final Paces paces;
    public final long[] capacity;

    /** Its capacity in mean orders, like a job's bulk; unlimited when it can renew. */
    public final double room;

    public final RouteBreak[] breaks;
    public final Node[] skeleton;
    public final Node[] renewals;
    public final long delay;
    public final int maxOrders;
    public final long maxDuration;

    public final long maxDriving;

    public final long maxTicks;

    Vehicle(
            int index,
            int routeIndex,
            Route route,
            int type,
            LegMatrix legs,
            CostRates rates,
            Paces paces,
            LoadScale scale,
            RouteBreak[] breaks,
            Depots depots) {
        this.index = index;
        this.routeIndex = routeIndex;
        this.route = route;
        this.type = type;
        this.legs = legs;
        this.rates = rates;
        this.paces = paces;
        capacity = scale.capacity(route.capacity());
        room = depots.renewals().isEmpty() ? scale.bulk(capacity) : Double.POSITIVE_INFINITY;
        this.breaks = breaks;
        skeleton = depots.skeleton().toArray(Node[]::new);
        renewals = depots.renewals().toArray(Node[]::new);
        delay = TimeBase.millis(route.arriveDepartDelay());
        RouteLimits limits = route.limits();
        Double meters = limits.meters();
        maxOrders = limits.orderCount();
        maxDuration = Math.min(TimeBase.limit(limits.totalTime()), TimeBase.HORIZON - start().allowed.earliest);
        maxDriving = TimeBase.limit(limits.travelTime());
        // The nudge keeps a limit that is a whole number of ticks from rounding to one less.
        maxTicks = meters == null ? Long.MAX_VALUE : (long) (meters / legs.metersPerTick() * (1 + 1e-12));
    }

    public Node start() {
        return skeleton[0];
    }

    public Node end() {
        return skeleton[skeleton.length - 1];
    }

    public boolean hasPinnedRenewals() {
        return skeleton.length > 2;
    }

    /** A quick test by count and {@linkplain Job#bulk bulk}. The rules have the last word. */
    public boolean hasRoomFor(int orders, double bulk) {
        return orders <= maxOrders && bulk <= room + 1e-9;
    }

    /** Its own renewal at the same point as another vehicle's, or failing that any of its own. */
    public Node renewalLike(Node other) {
        for (Node renewal : renewals) {
            if (renewal.point == other.point) {
                return renewal;
            }
        }
        return renewals[0];
    }

    /** Its renewal at one of its renewal depots. */
    public Node renewalAt(int depot) {
        return Arrays.stream(renewals)
                .filter(renewal -> renewal.place == depot)
                .findFirst()
                .orElseThrow();
    }

    /** The fixed time of a {@linkplain LegMatrix#leaving leg}, with the delay that places pay unless they coincide. */
    public long driving(long leg) {
        return leg == 0 ? 0 : LegMatrix.millis(leg) + delay;
    }

    /** The least that a leg can take, at any hour. */
    public long quickest(long leg) {
        return paces.atLeast(driving(leg));
    }

    /** What driving a leg costs at the regular rates. */
    public double cost(long leg) {
        return (double) driving(leg) * rates.perMilli() + (double) LegMatrix.ticks(leg) * rates.perTick();
    }

    /** When it reaches one node, having left another at a given time. The delay comes last, whatever the traffic. */
    public long arrival(Node from, Node to, long leg, long leaves) {
        return leg == 0 ? leaves : paces.of(from, to).arrival(leaves, LegMatrix.millis(leg)) + delay;
    }

    /** The last moment to leave one node so as to reach another by a given time. */
    public long departure(Node from, Node to, long leg, long arrives) {
        return leg == 0 ? arrives : paces.of(from, to).departure(arrives - delay, LegMatrix.millis(leg));
    }
}
