package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Table;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Row;
import dev.milkrun.esri.table.Tables;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Congestion;
import dev.milkrun.model.Depot;
import dev.milkrun.model.Locating;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Penalties;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Site;
import dev.milkrun.model.Units;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the tables into a problem. The problem is valid only if no row is left with a fault. */
record ProblemReader(Tables tables, NamedTables roster, Sites sites, RequestClock timeline, Findings findings) {
    Problem read(
            TravelModes modes,
            @Nullable EarlierPlan earlier,
            @Nullable Editor editor,
            Penalties penalties,
            Locating locating,
            Units units,
            Congestion.@Nullable LegProfiles legs) {
        Sequences sequences = new Sequences();
        Instant firstStart = roster.routes().rows().stream()
                .filter(RouteReader::isIncluded)
                .map(route -> RouteReader.earliestStart(route, timeline, sites.homeZone()))
                .min(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        RequestClock shift = timeline.forShiftFrom(firstStart);
        List<Depot> depots = depots(shift);
        List<Order> orders = new OrderReader(roster, sites, shift, sequences, earlier != null).read();
        List<Route> routes = new RouteReader(roster, depots, orders, timeline, modes)
                .read(
                        new BreakReader(tables, roster, timeline, sequences, findings),
                        RenewalReader.read(tables, roster, sequences),
                        ZoneReader.read(tables, roster));
        Limits.checkFleet(routes, tables.rows(Table.ROUTES), findings);
        if (editor != null) {
            orders = editor.orders(orders);
            routes = editor.routes(routes);
        }
        EarlierPlan start = editor == null ? earlier : editor.start();
        if (start != null) {
            Resequencing resequencing = new Resequencing(start, depots, orders, routes, findings);
            orders = resequencing.orders();
            routes = resequencing.routes();
        }
        if (orders.stream().allMatch(order -> order.rule() == AssignmentRule.EXCLUDE)) {
            findings.refuse(
                    MessageCode.NO_ORDERS,
                    "Every order has AssignmentRule 0, which excludes it. Use 3, or leave the field empty.");
        }
        List<OrderPair> pairs = new PairReader(roster.orders(), orders).read(tables.rows(Table.ORDER_PAIRS));
        CargoReader.checkOrders(roster.orders().rows(), orders, pairs, findings);
        Problem problem = new Problem(
                depots,
                orders,
                routes,
                pairs,
                BarrierReader.read(tables, findings),
                penalties,
                locating,
                units,
                CargoReader.conflicts(tables, orders, findings),
                new TrafficReader(timeline, sites.homeZone(), firstStart, legs)
                        .read(tables.rows(Table.TRAFFIC), findings),
                CargoReader.spellings(tables),
                Replanning.NONE);
        ClosedWindows.warn(problem, findings);
        return problem;
    }

    private List<Depot> depots(RequestClock shift) {
        List<Depot> depots = new ArrayList<>();
        for (Row row : roster.depots().rows()) {
            Site site = sites.of(row);
            depots.add(new Depot(
                    roster.depots().name(depots.size()),
                    row.text(Field.DESCRIPTION),
                    site,
                    new Windows(shift).numbered(row, site.zone())));
        }
        return depots;
    }
}
