package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.DurationSegment;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A trip is loaded no sooner than the {@code ReleaseTime} of each delivery that it carries. */
final class ReleaseRule implements RouteRule.Timed {
    private final Instance instance;
    private final Sequence route;
    /** By job. */
    private final long[] releases;

    /** For each depot's position, when its trip can be loaded. */
    private long[] ready = new long[0];
    /** For each position, the first and the last moment at which service could begin, at the quickest hour. */
    private long[] earliest = new long[0];

    private long[] latest = new long[0];
    private boolean neverLoaded;

    private ReleaseRule(Instance instance, long[] releases, Sequence route) {
        this.instance = instance;
        this.releases = releases;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        long[] releases = Arrays.stream(instance.jobs)
                .mapToLong(job -> job.isPair() || !job.calls[0].order().delivers()
                        ? -Window.NEVER
                        : instance.clock.at(job.calls[0].order().release(), -Window.NEVER))
                .toArray();
        return Rules.when(
                Arrays.stream(releases).anyMatch(release -> release > 0),
                route -> new ReleaseRule(instance, releases, route));
    }

    @Override
    public void summarise() {
        int end = route.size - 1;
        if (route.size > ready.length) {
            ready = new long[2 * route.size];
            earliest = new long[2 * route.size];
            latest = new long[2 * route.size];
        }
        latest[end] = route.nodes[end].allowed.latest;
        long release = -Window.NEVER;
        for (int at = end - 1; at >= 0; at--) {
            Node node = route.nodes[at];
            // The start depot's own window is the route's start times, which do not bind the loading.
            latest[at] = Math.min(
                    at == 0 ? Window.NEVER : node.allowed.latest, latest[at + 1] - leastDrive(at) - node.service);
            ready[at] = node.isOrder() ? -Window.NEVER : release;
            release = node.isOrder() ? Math.max(release, releases[node.job]) : -Window.NEVER;
        }
        ready[0] = ready[0] > route.nodes[0].allowed.earliest ? nextOpening(route.nodes[0], ready[0]) : -Window.NEVER;
        neverLoaded = ready[0] == Window.NEVER;
        for (int at = 0; at < end; at++) {
            long arrives = at == 0 ? ready[0] : earliest[at - 1] + route.nodes[at - 1].service + leastDrive(at - 1);
            earliest[at] = Math.max(arrives, Math.max(ready[at], route.nodes[at].allowed.earliest));
        }
    }

    private long leastDrive(int leg) {
        return route.vehicle.paces.atLeast(route.drive(leg));
    }

    /** The first moment from a given one at which a start depot is open. */
    private long nextOpening(Node start, long time) {
        if (start.place != Node.NONE) {
            for (Window hours : instance.clock.windows(instance.problem.place(start.place))) {
                if (time <= hours.closes()) {
                    return Math.max(time, hours.opens());
                }
            }
            return Window.NEVER;
        }
        return time;
    }

    /** The wait that the goods would cause, at the route's rate. It is an estimate: a later start may be free. */
    @Override
    public double bound(Insertion insertion, double price) {
        long release = releases[insertion.order().job];
        int after = insertion.after(0);
        int depot = route.tripStart(after);
        long loaded = insertion.renewsFirst() ? earliest[after] + route.nodes[after].service : earliest[depot];
        if (release <= loaded) {
            return 0;
        }
        long free = depot == 0 ? loaded + route.nodes[0].allowed.latest - route.nodes[0].allowed.earliest : loaded;
        return release > (insertion.renewsFirst() ? latest[after + 1] : latest[depot]) && route.hasPath()
                ? FORBIDDEN
                : (double) DurationSegment.positive(release - free) * route.vehicle.rates.leastPerMilli();
    }

    @Override
    public void holdBack(long[] notBefore) {
        for (int at = 0; at < route.size - 1; at++) {
            notBefore[at] = Math.max(notBefore[at], ready[at]);
        }
    }

    @Override
    public String awaited() {
        return "a ReleaseTime";
    }

    @Override
    public double violation() {
        return neverLoaded ? FORBIDDEN : 0;
    }

    @Override
    public void explain(List<Violation> found) {
        if (neverLoaded) {
            found.add(new Violation(
                    Constraint.TIME_WINDOW,
                    10,
                    "could not load at %s, which is shut from the ReleaseTime on"
                            .formatted(instance.nameOf(route.nodes[0]))));
        }
    }
}
