package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Locating;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Route;
import dev.milkrun.model.Site;
import dev.milkrun.model.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the tables into a problem. The problem is valid only if no row is left with a fault. */
record ProblemReader(Tables tables, NamedTables roster, Sites sites, RequestClock timeline, Findings findings) {
    Problem read(
            TravelModes modes, @Nullable EarlierPlan earlier, Penalties penalties, Locating locating, Units units) {
        Sequences sequences = new Sequences();
        List<Depot> depots = depots();
        List<Order> orders = new OrderReader(roster, sites, timeline, sequences, earlier != null).read();
        List<Route> routes = new RouteReader(roster, depots, orders, timeline, modes)
                .read(
                        new BreakReader(tables, roster, timeline, sequences, findings),
                        RenewalReader.read(tables, roster, sequences),
                        ZoneReader.read(tables, roster));
        if (earlier != null) {
            Resequencing resequencing = new Resequencing(earlier, depots, orders, routes, findings);
            orders = resequencing.orders();
            routes = resequencing.routes();
        }
        Limits.checkFleet(routes, tables.rows(Table.ROUTES), findings);
        if (orders.stream().allMatch(order -> order.rule() == AssignmentRule.EXCLUDE)) {
            findings.refuse(
                    MessageCode.NO_ORDERS,
                    "Every order has AssignmentRule 0, which excludes it. Use 3, or leave the field empty.");
        }
        List<OrderPair> pairs = new PairReader(roster.orders(), orders).read(tables.rows(Table.ORDER_PAIRS));
        return new Problem(
                depots, orders, routes, pairs, BarrierReader.read(tables, findings), penalties, locating, units);
    }

    private List<Depot> depots() {
        List<Depot> depots = new ArrayList<>();
        for (Row row : roster.depots().rows()) {
            Site site = sites.of(row);
            depots.add(new Depot(
                    roster.depots().name(depots.size()),
                    row.text(Field.DESCRIPTION),
                    site,
                    new Windows(timeline).numbered(row, site.zone())));
        }
        return depots;
    }
}
