package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Numbers;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Site;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the orders.
 *
 * @param fromEarlierPlan whether an earlier plan will give a route to pinned orders that name none
 */
record OrderReader(
        NamedTables roster, Sites sites, RequestClock timeline, Sequences sequences, boolean fromEarlierPlan) {
    List<Order> read() {
        List<Order> orders = new ArrayList<>();
        roster.orders()
                .rows()
                .forEach(row -> orders.add(read(row, roster.orders().name(orders.size()))));
        return orders;
    }

    private Order read(Row row, String name) {
        Site site = sites.of(row);
        AssignmentRule rule = row.choice(Field.ASSIGNMENT_RULE, Keywords.ORDER_RULE, AssignmentRule.OVERRIDE);
        Instant inbound = timeline.read(row, Field.INBOUND, site.zone());
        Instant outbound = timeline.readEnd(row, Field.OUTBOUND, site.zone());
        if (inbound != null && outbound != null && !outbound.isAfter(inbound)) {
            row.fault(
                    Field.OUTBOUND,
                    "must be later than InboundArriveTime, " + timeline.describe(inbound, site.zone()) + ".");
        }
        return Order.named(name)
                .description(row.text(
                        row.has(Field.DESCRIPTION) || !row.has(Field.NAME) ? Field.DESCRIPTION : Field.ADDRESS))
                .site(site)
                .serviceTime(row.timeTaken(Field.SERVICE_TIME))
                .windows(new Windows(timeline).numbered(row, site.zone()))
                .delivery(row.quantities(Field.DELIVERY))
                .pickup(row.quantities(Field.PICKUP))
                .revenue(row.amount(Field.REVENUE).orElse(0.0))
                .specialties(specialties(row))
                .rule(rule)
                .preassignment(rule.pins() || rule == AssignmentRule.OVERRIDE ? preassignment(row, rule) : null)
                .inbound(inbound)
                .outbound(outbound)
                .goods(CargoReader.goods(row, Field.GOODS))
                .release(timeline.read(row, Field.RELEASE, site.zone()))
                .build();
    }

    static Set<String> specialties(Row row) {
        return Set.copyOf(Numbers.words(Spelling.fold(row.text(Field.SPECIALTIES))));
    }

    private @Nullable Preassignment preassignment(Row row, AssignmentRule rule) {
        if (!row.has(Field.ROUTE_NAME)) {
            if (row.has(Field.SEQUENCE)) {
                row.fault(Field.SEQUENCE, "is a position on a route, but RouteName is empty. Give both or neither.");
            } else if (rule.pins() && !fromEarlierPlan) {
                row.fault(
                        Field.ASSIGNMENT_RULE,
                        "keeps the order on its route, but RouteName is empty. Give RouteName and Sequence, or use rule 3.");
            }
            return null;
        }
        if (!row.has(Field.SEQUENCE)) {
            row.fault(
                    Field.SEQUENCE,
                    "is empty, and an order with a RouteName needs one. Number the route's orders; only rule 1 keeps them so.");
        }
        int route = roster.routes().optional(row, Field.ROUTE_NAME).orElse(Names.UNKNOWN);
        Integer sequence = sequences.read(row, route);
        boolean usable = route != Names.UNKNOWN
                && RouteReader.isIncluded(roster.routes().rows().get(route));
        if (route != Names.UNKNOWN && !usable && rule.pins()) {
            row.fault(
                    MessageCode.PREASSIGNMENT_BROKEN,
                    Field.ROUTE_NAME,
                    "is excluded, but the order must stay on it. Include the route, or use rule 3.");
        }
        return usable ? new Preassignment(route, sequence) : null;
    }
}
