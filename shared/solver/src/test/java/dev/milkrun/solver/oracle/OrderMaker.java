package dev.milkrun.solver.oracle;

import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Order;
import dev.milkrun.model.OrderPair;
import dev.milkrun.model.Preassignment;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Route;
import dev.milkrun.model.TimeWindow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the orders and their pairs. */
final class OrderMaker {
    static final int SEQUENCE_GAP = 10;
    static final List<String> SPECIALTIES = List.of("cold", "crane");

    private final Dice dice;
    private final Town town;
    private final int depots;
    private final List<Integer> includedRoutes;
    private final Map<Integer, Order> orders = new TreeMap<>();
    private final List<OrderPair> pairs = new ArrayList<>();

    OrderMaker(Dice dice, Town town, int depots, List<Route> routes, int count) {
        this.dice = dice;
        this.town = town;
        this.depots = depots;
        this.includedRoutes = IntStream.range(0, routes.size())
                .filter(route -> routes.get(route).included())
                .boxed()
                .toList();
        List<Integer> turns = dice.shuffled(count);
        while (orders.size() < count) {
            int turn = orders.size();
            if (turn + 1 < count && dice.uses(Feature.PAIRS, 50)) {
                addPair(turns.get(turn), turns.get(turn + 1));
            } else {
                addSingle(turns.get(turn));
            }
        }
    }

    List<Order> orders() {
        return List.copyOf(orders.values());
    }

    List<OrderPair> pairs() {
        return pairs;
    }

    private void addSingle(int index) {
        orders.put(
                index,
                order(index, dice.oneOf(includedRoutes), day(), dice.uses(Feature.PINS, 30))
                        .delivery(
                                dice.uses(Feature.DELIVERIES, 85) || dice.uses(Feature.RENEWALS, 70)
                                        ? dice.quantities(1, 5)
                                        : Quantities.NONE)
                        .pickup(
                                dice.uses(Feature.PICKUPS, 55) || dice.uses(Feature.END_EMPTY, 50)
                                        ? dice.quantities(1, 5)
                                        : Quantities.NONE)
                        .build());
    }

    private void addPair(int first, int second) {
        int route = dice.oneOf(includedRoutes);
        int day = day();
        boolean pinned = dice.uses(Feature.PINS, 25);
        Quantities cargo = dice.percent(70) ? dice.quantities(1, 5) : Quantities.NONE;
        orders.put(first, order(first, route, day, pinned).pickup(cargo).build());
        orders.put(second, order(second, route, day + 6, pinned).delivery(cargo).build());
        pairs.add(new OrderPair(first, second, dice.percent(55) ? dice.span(3, 14) : null));
    }

    private int day() {
        return dice.uses(Feature.SEVERAL_DAYS, 40) ? Grid.DAY : 0;
    }

    /** A pinned order is spared the rules that would most often fail the whole solve. */
    private Order.Builder order(int index, int route, int from, boolean pinned) {
        Order.Builder order = Order.named("O" + index)
                .site(town.site(depots + index))
                .serviceTime(dice.span(0, 3))
                .revenue(dice.uses(Feature.REVENUE, 60) ? dice.oneOf(List.of(5, 10, 25, 100)) : 0)
                .windows(pinned && dice.percent(50) ? List.of() : windows(from));
        Preassignment preassignment = new Preassignment(route, SEQUENCE_GAP * (orders.size() + 1));
        if (pinned) {
            return order.rule(
                            dice.percent(65)
                                    ? AssignmentRule.PRESERVE_ROUTE_AND_SEQUENCE
                                    : AssignmentRule.PRESERVE_ROUTE)
                    .preassignment(preassignment);
        }
        if (dice.uses(Feature.UNLOCATED_ORDERS, 15)) {
            town.lose(depots + index);
        }
        AssignmentRule rule = freeRule();
        return order.rule(rule)
                .preassignment(
                        rule == AssignmentRule.OVERRIDE && dice.uses(Feature.STARTING_POINTS, 60)
                                ? preassignment
                                : null)
                .specialties(SPECIALTIES.stream()
                        .filter(name -> dice.uses(Feature.SPECIALTIES, 25))
                        .collect(Collectors.toSet()))
                .goods(dice.uses(Feature.GOODS, 80) ? dice.oneOf(List.of("food", "waste", "linen")) : "")
                .release(dice.uses(Feature.RELEASE_TIMES, 40) ? Grid.moment(from + dice.between(-1, 14)) : null)
                .inbound(dice.uses(Feature.INBOUND_AND_OUTBOUND, 25) ? Grid.moment(from + dice.between(-2, 8)) : null)
                .outbound(
                        dice.uses(Feature.INBOUND_AND_OUTBOUND, 25) ? Grid.moment(from + dice.between(14, 40)) : null);
    }

    private AssignmentRule freeRule() {
        if (!orders.isEmpty() && dice.uses(Feature.EXCLUSIONS, 15)) {
            return AssignmentRule.EXCLUDE;
        }
        return dice.uses(Feature.ANCHORS, 35)
                ? dice.oneOf(List.of(AssignmentRule.ANCHOR_FIRST, AssignmentRule.ANCHOR_LAST))
                : AssignmentRule.OVERRIDE;
    }

    private List<TimeWindow> windows(int from) {
        boolean several = dice.uses(Feature.SEVERAL_WINDOWS, 60);
        if (!several
                && !dice.uses(Feature.HARD_WINDOWS, 65)
                && !dice.uses(Feature.SOFT_WINDOWS, 65)
                && from < Grid.DAY) {
            return List.of();
        }
        int count = several ? dice.between(2, 3) : 1;
        List<TimeWindow> windows = new ArrayList<>();
        int opens = from + dice.between(0, several ? 12 : 26);
        while (windows.size() < count) {
            int closes = opens + dice.between(0, several ? 5 : 12);
            boolean noStart = windows.isEmpty() && dice.percent(10);
            boolean noEnd = windows.size() == count - 1 && !noStart && dice.percent(10);
            boolean soft = dice.uses(Feature.SOFT_WINDOWS, dice.has(Feature.HARD_WINDOWS) ? 50 : 100);
            windows.add(new TimeWindow(
                    noStart ? null : Grid.moment(opens),
                    noEnd ? null : Grid.moment(closes),
                    soft ? dice.latenessCap() : Duration.ZERO));
            opens = closes + dice.between(1, 10) + (dice.uses(Feature.SEVERAL_DAYS, 25) ? Grid.DAY - 12 : 0);
        }
        return windows;
    }
}
