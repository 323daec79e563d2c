package dev.milkrun.solver.rules;

import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.LoadScale;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Optional;
import java.util.stream.IntStream;

/** The loads of a problem that mixes pickups with deliveries, or has renewals. */
final class LoadProfileRule extends LoadRule {
    private final LoadProfile[] profiles;

    private LoadProfileRule(LoadScale scale, Sequence route) {
        super(scale, route);
        profiles = IntStream.range(0, weights.length).mapToObj(LoadProfile::new).toArray(LoadProfile[]::new);
    }

    static Optional<Rules.Factory> of(Instance instance) {
        return Rules.when(
                instance.loadScale.dimensions() > 0 && needsProfile(instance),
                route -> new LoadProfileRule(instance.loadScale, route));
    }

    @Override
    public void summarise() {
        overload = 0;
        for (int d = 0; d < profiles.length; d++) {
            overload += (double) profiles[d].summarise(route) * weights[d];
        }
    }

    @Override
    public double bound(Job job, double price) {
        double added = 0;
        for (int d = 0; d < profiles.length; d++) {
            added += (double) leastAdded(job.lead(), d) * weights[d];
        }
        return added * price;
    }

    /** A vehicle that can renew may make room for anything. */
    private long leastAdded(Node order, int dimension) {
        return route.vehicle.renewals.length > 0 ? 0 : profiles[dimension].leastAdded(order);
    }

    @Override
    public double bound(Insertion insertion, double price) {
        Node order = insertion.order();
        int after = insertion.after(0);
        double added = 0;
        if (insertion.isPair()) {
            for (int leg = after; leg <= insertion.after(1); leg++) {
                added = Math.max(added, addedByPair(order, leg));
            }
            return added * price;
        }
        for (int d = 0; d < profiles.length; d++) {
            long excess = insertion.count() == 1
                    ? profiles[d].added(order, after) - leastAdded(order, d)
                    : profiles[d].addedWithRenewal(order, after, insertion.renewsFirst());
            added += (double) excess * weights[d];
        }
        return added * price;
    }

    @Override
    public int lastDropOff(Insertion pickup, double tolerable) {
        int leg = pickup.after(0);
        while (leg < route.size - 1 && addedByPair(pickup.order(), leg) <= tolerable) {
            leg++;
        }
        return leg - 1;
    }

    private double addedByPair(Node first, int leg) {
        double added = 0;
        for (int d = 0; d < profiles.length; d++) {
            added += (double) profiles[d].addedByPair(first, leg) * weights[d];
        }
        return added;
    }

    @Override
    long peak(int dimension) {
        return profiles[dimension].peak();
    }
}
