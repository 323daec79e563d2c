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
    public final Admission admission;
    public final long[] capacity;

    /** Its capacity in mean orders, like a job's bulk; unlimited when it can renew. */
    public final double room;

    public final RouteBreak[] breaks;
    public final Node[] skeleton;
    public final Node[] renewals;
    public final long delay;
    public final int maxOrders;
    public final long maxDuration;

    /** Never above the horizon, so that a leg with no path always breaks it. */
    public final long maxDriving;

    public final long maxTicks;

    Vehicle(
            int index,
            int routeIndex,
            Route route,
            int type,
            LegMatrix legs,
            CostRates rates,
            Admission admission,
            LoadScale scale,
            RouteBreak[] breaks,
            Depots depots) {
        this.index = index;
        this.routeIndex = routeIndex;
        this.route = route;
        this.type = type;
        this.legs = legs;
        this.rates = rates;
        this.admission = admission;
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
        maxDriving = Math.min(TimeBase.limit(limits.travelTime()), TimeBase.HORIZON);
        // The nudge keeps a limit that is a whole number of ticks from rounding to one less.
        maxTicks = meters == null ? Long.MAX_VALUE : (long) (meters / legs.metersPerTick() * (1 + 1e-12));
    }

    public Node start() {
        return skeleton[0];
    }

    public Node end() {
        return skeleton[skeleton.length - 1];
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

    /** The time of a {@linkplain LegMatrix#leaving leg}, with the delay that places pay unless they coincide. */
    public long driving(long leg) {
        return leg == 0 ? 0 : LegMatrix.millis(leg) + delay;
    }

    /** What driving a leg costs at the regular rates. */
    public double cost(long leg) {
        return (double) driving(leg) * rates.perMilli() + (double) LegMatrix.ticks(leg) * rates.perTick();
    }

    /** The penalty for taking a job, wherever it goes in the route: infinite when the vehicle may not take it. */
    public double surcharge(Job job) {
        return job.isPinned() && job.pinnedRoute != routeIndex ? Double.POSITIVE_INFINITY : admission.surcharge(job);
    }
}
