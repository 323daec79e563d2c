package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.GoodsConflict;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads which goods may not ride together, and says where a field about goods has no effect. */
final class CargoReader {
    private CargoReader() {}

    static String goods(Row row, Field field) {
        return Spelling.fold(row.text(field).strip());
    }

    static List<GoodsConflict> conflicts(Tables tables, List<Order> orders, Findings findings) {
        List<GoodsConflict> conflicts = new ArrayList<>();
        Set<String> kinds = new HashSet<>();
        for (Row row : tables.rows(Table.GOODS_CONFLICTS)) {
            for (Field field : List.of(Field.FIRST_GOODS, Field.SECOND_GOODS)) {
                if (!row.has(field)) {
                    row.fault(field, "is empty. Name two kinds of Goods that may not ride together.");
                } else if (kinds.add(goods(row, field))) {
                    checkNewKind(row, field, kinds.size(), orders, findings);
                }
            }
            GoodsConflict conflict = new GoodsConflict(goods(row, Field.FIRST_GOODS), goods(row, Field.SECOND_GOODS));
            if (conflict.first().equals(conflict.second())) {
                row.fault(Field.SECOND_GOODS, "is the same as FirstGoods. Goods of one kind may always ride together.");
            }
            conflicts.add(conflict);
        }
        return conflicts;
    }

    /** A kind that is not on today's orders is no fault, unless it looks like a slip for one that is. */
    private static void checkNewKind(Row row, Field field, int kinds, List<Order> orders, Findings findings) {
        if (kinds > GoodsConflict.MAX_KINDS) {
            row.fault(
                    field,
                    "is one kind too many: the conflicts may name %d between them.".formatted(GoodsConflict.MAX_KINDS));
        }
        List<String> carried = orders.stream().map(Order::goods).distinct().toList();
        String suggestion = Spelling.suggestion(goods(row, field), carried);
        if (!carried.contains(goods(row, field)) && !suggestion.isEmpty()) {
            findings.warn(row.describe(field) + " is not the Goods of any order." + suggestion);
        }
    }

    /** A pair has one kind of goods, and nothing of it, or of a pickup, is loaded at a depot. */
    static void checkOrders(List<Row> rows, List<Order> orders, List<OrderPair> pairs, Findings findings) {
        Set<Integer> paired = OrderPair.ordersOf(pairs);
        for (OrderPair pair : pairs) {
            String first = orders.get(pair.first()).goods();
            String second = orders.get(pair.second()).goods();
            if (!first.isEmpty() && !second.isEmpty() && !first.equals(second)) {
                rows.get(pair.second())
                        .fault(
                                Field.GOODS,
                                "differs from the Goods of its pickup, %s. Make them the same."
                                        .formatted(JsonValues.quoted(
                                                orders.get(pair.first()).name())));
            }
        }
        for (int index = 0; index < orders.size(); index++) {
            if (orders.get(index).release() != null
                    && (paired.contains(index) || !orders.get(index).delivers())) {
                findings.warn(
                        rows.get(index).describe(Field.RELEASE)
                                + " has no effect, since nothing is loaded at a depot for this order. Give it a window instead.");
            }
        }
    }

    /** Each specialty and kind of goods as it was first written. */
    static Map<String, String> spellings(Tables tables) {
        Map<String, String> spellings = new HashMap<>();
        for (Row order : tables.rows(Table.ORDERS)) {
            Numbers.words(order.text(Field.SPECIALTIES))
                    .forEach(word -> spellings.putIfAbsent(Spelling.fold(word), word));
            if (order.has(Field.GOODS)) {
                spellings.putIfAbsent(
                        goods(order, Field.GOODS), order.text(Field.GOODS).strip());
            }
        }
        return spellings;
    }
}
