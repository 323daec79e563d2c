package dev.milkrun.model.check;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Constraint;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Units;
import java.util.List;

/** A pinned order stays on its route, and an anchored one is the first or last order of whichever route has it. */
final class PinCheck implements RouteCheck {
    @Override
    public void check(CheckedRoute trip, Faults faults) {
        List<Order> orders = trip.orders();
        for (int position = orders.size() - trip.openOrders().size(); position < orders.size(); position++) {
            Order order = orders.get(position);
            Preassignment pin = order.preassignment();
            if (order.rule().pins()
                    && pin != null
                    && pin.route() != trip.itinerary().route()) {
                faults.add("serves %s, which is pinned to route \"%s\""
                        .formatted(
                                Faults.name(order),
                                trip.problem().routes().get(pin.route()).name()));
            }
            int after = orders.size() - 1 - position;
            if (order.rule() == AssignmentRule.ANCHOR_FIRST && position > 0) {
                faults.add(
                        Constraint.ANCHOR,
                        "serves %s before %s, which is anchored first"
                                .formatted(Units.counted(position, "order"), Faults.name(order)));
            } else if (order.rule() == AssignmentRule.ANCHOR_LAST && after > 0) {
                faults.add(
                        Constraint.ANCHOR,
                        "serves %s after %s, which is anchored last"
                                .formatted(Units.counted(after, "order"), Faults.name(order)));
            }
        }
    }
}
