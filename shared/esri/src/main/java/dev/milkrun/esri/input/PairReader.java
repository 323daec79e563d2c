package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Preassignment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the order pairs. */
final class PairReader {
    private final Names names;
    private final List<Order> orders;
    private final Map<Integer, Row> pairOfOrder = new HashMap<>();

    PairReader(Names names, List<Order> orders) {
        this.names = names;
        this.orders = orders;
    }

    List<OrderPair> read(List<Row> rows) {
        List<OrderPair> pairs = new ArrayList<>();
        for (Row row : rows) {
            int first = member(row, Field.FIRST_ORDER);
            int second = member(row, Field.SECOND_ORDER);
            Duration maxTransitTime = row.timeLimit(Field.MAX_TRANSIT_TIME);
            if (row.isSound(Field.FIRST_ORDER, Field.SECOND_ORDER)) {
                if (names.rows().get(first).isSound(Field.PICKUP)
                        && names.rows().get(second).isSound(Field.DELIVERY)) {
                    checkCargo(row, orders.get(first), orders.get(second));
                }
                checkPins(row, orders.get(first), orders.get(second));
                pairs.add(new OrderPair(first, second, maxTransitTime));
            }
        }
        return pairs;
    }

    private int member(Row row, Field field) {
        int order = names.required(row, field).orElse(Names.UNKNOWN);
        Row other = order == Names.UNKNOWN ? null : pairOfOrder.putIfAbsent(order, row);
        if (other != null) {
            row.fault(
                    field,
                    other.equals(row)
                            ? "is the first order too. A pair is a pickup and a delivery: make them two orders."
                            : "is in the pair in row %d too. Make one order for each pair.".formatted(other.number()));
        }
        return order;
    }

    private static void checkCargo(Row row, Order first, Order second) {
        if (!first.delivery().allZero()) {
            row.fault(
                    Field.FIRST_ORDER,
                    "has DeliveryQuantities %s, but a pair's first order only picks up. Use PickupQuantities."
                            .formatted(first.delivery()));
        }
        if (!second.pickup().allZero()) {
            row.fault(
                    Field.SECOND_ORDER,
                    "has PickupQuantities %s, but a pair's second order only delivers. Use DeliveryQuantities."
                            .formatted(second.pickup()));
        }
        if (!first.pickup().minus(second.delivery()).allZero()) {
            row.fault(
                    Field.SECOND_ORDER,
                    "has DeliveryQuantities %s, but %s has PickupQuantities %s. Make them equal."
                            .formatted(
                                    JsonValues.quoted(second.delivery().toString()),
                                    JsonValues.quoted(first.name()),
                                    JsonValues.quoted(first.pickup().toString())));
        }
    }

    private static void checkPins(Row row, Order first, Order second) {
        Preassignment one = first.preassignment();
        Preassignment two = second.preassignment();
        if (one == null || two == null || !first.rule().pins() || !second.rule().pins()) {
            return;
        }
        boolean inSequence =
                first.rule() == AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE && second.rule() == first.rule();
        if (one.route() != two.route()) {
            row.fault(
                    MessageCode.PREASSIGNMENT_BROKEN,
                    Field.SECOND_ORDER,
                    "is pinned to another route than %s. Give the pair one RouteName."
                            .formatted(JsonValues.quoted(first.name())));
        } else if (inSequence
                && Objects.requireNonNullElse(one.sequence(), 0)
                        > Objects.requireNonNullElse(two.sequence(), Integer.MAX_VALUE)) {
            row.fault(
                    MessageCode.PREASSIGNMENT_BROKEN,
                    Field.SECOND_ORDER,
                    "is pinned ahead of its pickup, %s. Give it a higher Sequence."
                            .formatted(JsonValues.quoted(first.name())));
        }
    }
}
