package dev.milkrun.solver.rules;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Units;
import dev.milkrun.solver.instance.Instance;
import dev.milkrun.solver.instance.Job;
import dev.milkrun.solver.instance.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A route serves no more than its {@code MaxOrderCount}. The sequence's own count is summary enough. */
record OrderCountRule(Sequence route) implements RouteRule {
    static Optional<Rules.Factory> of(Instance instance) {
        long orders = instance.orders().count();
        return Rules.when(
                Arrays.stream(instance.vehicles).anyMatch(vehicle -> vehicle.maxOrders < orders), OrderCountRule::new);
    }

    @Override
    public void summarise() {}

    @Override
    public double bound(Job job, double price) {
        return route.orders + job.calls.length > route.vehicle.maxOrders ? FORBIDDEN : 0;
    }

    @Override
    public boolean boundsAreExact() {
        return true;
    }

    @Override
    public double violation() {
        return route.orders > route.vehicle.maxOrders ? FORBIDDEN : 0;
    }

    @Override
    public void explain(List<Violation> found) {
        int most = route.vehicle.maxOrders;
        if (route.orders > most) {
            found.add(new Violation(
                    Constraint.ORDER_COUNT,
                    (double) (route.orders - most) / Math.max(1, most),
                    "would have %s, and its MaxOrderCount is %d"
                            .formatted(Units.counted(route.orders, "order"), most)));
        }
    }
}
