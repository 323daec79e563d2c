package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LegMatrix;
import dev.milkrun.solver.instance.Sequence;
import dev.milkrun.solver.instance.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A route keeps its {@code MaxTotalDistance} and {@code MaxTotalTravelTime}. In traffic the rule knows only the driving at
 * the quickest hour, and the scheduler checks the real one.
 */
record DrivingLimitRule(Units units, Sequence route) implements RouteRule {
    static Optional<Rules.Factory> of(Instance instance) {
        boolean limited = Arrays.stream(instance.vehicles)
                .map(vehicle -> vehicle.route.limits())
                .anyMatch(limits -> limits.meters() != null || limits.travelTime() != null);
        return Rules.when(limited, route -> new DrivingLimitRule(instance.problem.units(), route));
    }

    @Override
    public void summarise() {}

    @Override
    public double bound(Insertion insertion, double price) {
        return violation(insertion.detour(route, route.vehicle::driving), insertion.detour(route, LegMatrix::ticks));
    }

    @Override
    public boolean boundsAreExact() {
        return true;
    }

    @Override
    public double violation() {
        return violation(0, 0);
    }

    private double violation(long moreDriving, long moreTicks) {
        Vehicle vehicle = route.vehicle;
        return vehicle.paces.atLeast(route.driving + moreDriving) > vehicle.maxDriving
                        || route.ticks + moreTicks > vehicle.maxTicks
                ? FORBIDDEN
                : 0;
    }

    /** How long the driving takes is for the scheduler to say. */
    @Override
    public void explain(List<Violation> found) {
        long over = route.ticks - route.vehicle.maxTicks;
        if (over > 0 && route.hasPath()) {
            found.add(new Violation(
                    Constraint.DISTANCE,
                    (double) over / (double) route.ticks,
                    "would drive %s further than its MaxTotalDistance"
                            .formatted(units.describeMeters((double) over * route.vehicle.legs.metersPerTick()))));
        }
    }
}
