package dev.milkrun.solver.rounds;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Vehicle;
import dev.milkrun.solver.route.RouteSet;
import java.util.Arrays;
import java.util.List;

/** A plan seen as the link from each order to the next. Orders are numbered two to a job, and called stops here. */
final class Links {
    /** What comes before a route's first stop, and after its last. */
    static final int DEPOT = -1;

    /** What comes before and after a stop that is on none of the routes. */
    static final int ABSENT = -2;

    final int[] next;
    final int[] previous;

    private final RouteSet plan;
    private final Vehicle[] vehicles;
    private final int[] positions;

    /** Of the routes of some vehicles. */
    Links(Instance instance, RouteSet plan, int[] share) {
        this.plan = plan;
        next = new int[2 * instance.jobs.length];
        Arrays.fill(next, ABSENT);
        previous = next.clone();
        vehicles = new Vehicle[next.length];
        positions = new int[next.length];
        for (int vehicle : share) {
            link(instance.vehicles[vehicle]);
        }
    }

    static int stopOf(Node order) {
        return 2 * order.job + (order.kind == Node.Kind.PAIR_SECOND ? 1 : 0);
    }

    static int jobOf(int stop) {
        return stop / 2;
    }

    private void link(Vehicle vehicle) {
        Node[] nodes = plan.of(vehicle.index);
        int last = DEPOT;
        for (int at = 1; at < nodes.length - 1; at++) {
            if (nodes[at].isOrder()) {
                int stop = stopOf(nodes[at]);
                vehicles[stop] = vehicle;
                positions[stop] = at;
                previous[stop] = last;
                next[stop] = DEPOT;
                if (last != DEPOT) {
                    next[last] = stop;
                }
                last = stop;
            }
        }
    }

    Vehicle vehicleOf(int stop) {
        return vehicles[stop];
    }

    /** Adds a stop's node to a vehicle's route, with the renewals that follow it. */
    void append(int stop, Vehicle to, List<Node> route) {
        Node[] nodes = plan.of(vehicles[stop].index);
        route.add(nodes[positions[stop]]);
        for (int at = positions[stop] + 1; nodes[at].kind == Node.Kind.RENEWAL && to.renewals.length > 0; at++) {
            route.add(to.renewalLike(nodes[at]));
        }
    }

    /** What it costs to drive from a stop to the next, or to the end of its route. */
    double costAfter(int stop) {
        Vehicle vehicle = vehicles[stop];
        Node[] nodes = plan.of(vehicle.index);
        double cost = 0;
        int at = positions[stop];
        do {
            cost += vehicle.cost(vehicle.legs.leaving(nodes[at].point, nodes[++at].point));
        } while (nodes[at].kind == Node.Kind.RENEWAL);
        return cost;
    }

    /** What it would cost to send out the vehicle of a stop, and drive straight there. */
    double costOfStarting(int stop) {
        Vehicle vehicle = vehicles[stop];
        return vehicle.rates.fixed()
                + vehicle.cost(
                        vehicle.legs.leaving(vehicle.start().point, plan.of(vehicle.index)[positions[stop]].point));
    }
}
