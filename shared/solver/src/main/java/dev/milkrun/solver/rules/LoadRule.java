package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.LoadScale;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;

/** The load fits at every moment. A violation is the excess, summed over trips and dimensions, in mean orders. */
abstract sealed class LoadRule implements RouteRule permits TotalLoadRule, LoadProfileRule {
    final Sequence route;
    /** For each dimension, one over the mean order. */
    final double[] weights;

    double overload;
    private final LoadScale scale;

    LoadRule(LoadScale scale, Sequence route) {
        this.scale = scale;
        this.route = route;
        weights = scale.weights;
    }

    /** Whether the peak load depends on the sequence, and not just on the orders taken. */
    static boolean needsProfile(Instance instance) {
        return (instance.orders().anyMatch(order -> !order.delivery().allZero())
                        && instance.orders().anyMatch(Order::collects))
                || Arrays.stream(instance.vehicles).anyMatch(vehicle -> vehicle.renewals.length > 0);
    }

    /** The load at the fullest moment. */
    abstract long peak(int dimension);

    @Override
    public final boolean boundsAreExact() {
        return true;
    }

    @Override
    public final double violation() {
        return overload;
    }

    @Override
    public final void explain(List<Violation> found) {
        for (int d = 0; d < weights.length; d++) {
            long excess = peak(d) - route.vehicle.capacity[d];
            if (excess > 0) {
                found.add(new Violation(
                        Constraint.CAPACITY,
                        (double) excess / (double) Math.max(excess, route.vehicle.capacity[d]),
                        "would carry %s%s, which is %s more than its capacity of %s"
                                .formatted(
                                        scale.quantity(peak(d), d).toPlainString(),
                                        weights.length > 1 ? " in dimension " + (d + 1) : "",
                                        scale.quantity(excess, d).toPlainString(),
                                        route.vehicle.route.capacity().get(d).toPlainString())));
            }
        }
    }
}
