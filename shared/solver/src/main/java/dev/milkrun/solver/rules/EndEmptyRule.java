package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Node;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A route with {@code EndEmpty} drops its pickups at a renewal. A violation is the number that it would take home. */
final class EndEmptyRule implements RouteRule {
    private final Instance instance;
    private final Sequence route;
    /** By job: whether it leaves goods aboard. A pair's cargo is off again by its second order. */
    private final BitSet pickups;

    private int lastDepot;
    private int takenHome;

    private EndEmptyRule(Instance instance, BitSet pickups, Sequence route) {
        this.instance = instance;
        this.pickups = pickups;
        this.route = route;
    }

    static Optional<Rules.Factory> of(Instance instance) {
        BitSet pickups = new BitSet();
        Arrays.stream(instance.jobs)
                .forEach(job -> pickups.set(
                        job.index, !job.isPair() && job.calls[0].order().collects()));
        return Rules.when(
                !pickups.isEmpty() && Arrays.stream(instance.vehicles).anyMatch(vehicle -> vehicle.route.endsEmpty()),
                route -> new EndEmptyRule(instance, pickups, route));
    }

    @Override
    public void summarise() {
        lastDepot = route.tripStart(route.size - 2);
        takenHome = 0;
        for (int at = lastDepot + 1; at < route.size - 1; at++) {
            takenHome += mustBeDropped(route.nodes[at]) ? 1 : 0;
        }
    }

    @Override
    public double bound(Insertion insertion, double price) {
        boolean inLastTrip = insertion.after(0) >= lastDepot && !insertion.renewsAfter();
        return inLastTrip && mustBeDropped(insertion.order()) ? price : 0;
    }

    private boolean mustBeDropped(Node order) {
        return route.vehicle.route.endsEmpty() && pickups.get(order.job);
    }

    @Override
    public double violation() {
        return takenHome;
    }

    @Override
    public void explain(List<Violation> found) {
        if (takenHome > 0) {
            boolean canRenew = route.vehicle.renewals.length > 0;
            found.add(new Violation(
                    canRenew ? Constraint.RENEWAL : Constraint.CAPACITY,
                    1,
                    canRenew
                            ? "must end empty, and could not fit in a renewal before "
                                    + instance.nameOf(route.vehicle.end())
                            : "must end empty, and has no renewal at which to drop a pickup"));
        }
    }
}
