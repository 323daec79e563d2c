package dev.milkrun.model.check;

import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;

/** A route with {@code EndEmpty} makes no pickup after its last renewal. */
final class EndEmptyCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        if (trip.route().endsEmpty()) {
            int[] starts = trip.tripStarts();
            trip.unpairedOrdersAfter(starts[starts.length - 1]).stream()
                    .filter(Order::collects)
                    .findFirst()
                    .ifPresent(order -> faults.add(
                            Constraint.RENEWAL,
                            "must end empty, but takes the pickup of %s to its end depot"
                                    .formatted(Faults.name(order))));
        }
    }
}
