package dev.milkrun.solver.oracle;

import dev.milkrun.model.Break;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.StockMode;
import dev.milkrun.model.Terminal;
import dev.milkrun.model.TimeWindow;
import dev.milkrun.model.TravelMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws routes. Orders are preassigned at multiples of {@link OrderMaker#SEQUENCE_GAP}, so breaks and renewals take
 * the numbers in between.
 */
record FleetMaker(Dice dice, Town town, int depots, int orders) {
    Route route(int index) {
        int earliest =
                (dice.uses(Feature.SEVERAL_DAYS, 40) ? Grid.DAY : 0) + (dice.percent(20) ? dice.between(1, 12) : 0);
        boolean open = dice.uses(Feature.OPEN_ROUTES, 70);
        boolean openStart = open && dice.percent(50);
        int home = dice.between(0, depots - 1);
        return Route.named("R" + index)
                .included(index == 0 || !dice.uses(Feature.EXCLUSIONS, 30))
                .start(terminal(openStart ? null : home))
                .end(terminal(open && !openStart ? null : endDepot(home)))
                .earliestStart(Grid.moment(earliest))
                .latestStart(Grid.moment(earliest + (dice.uses(Feature.START_CHOICE, 85) ? dice.between(1, 16) : 0)))
                .arriveDepartDelay(dice.uses(Feature.DELAY, 70) ? Grid.STEP : Duration.ZERO)
                .capacity(dice.quantities(5, dice.has(Feature.RENEWALS) ? 9 : 16))
                .costs(costs())
                .limits(limits())
                .specialties(specialties())
                .breaks(breaks(earliest))
                .renewals(renewals())
                .zone(zone())
                .travelMode(dice.uses(Feature.TWO_MODES, 50) ? StockMode.TRUCKING.mode() : TravelMode.DEFAULT)
                .endsEmpty(dice.uses(Feature.END_EMPTY, 70))
                .inTraffic(dice.uses(Feature.TRAFFIC, 90))
                .build();
    }

    private int endDepot(int home) {
        return dice.percent(60) ? home : dice.between(0, depots - 1);
    }

    private Terminal terminal(@Nullable Integer depot) {
        return new Terminal(depot, dice.has(Feature.DEPOT_SERVICE) ? dice.span(0, 3) : Duration.ZERO);
    }

    private RouteCosts costs() {
        boolean mixed = dice.has(Feature.MIXED_COSTS);
        double perHour = mixed ? dice.oneOf(List.of(0, 24, 45, 60, 90)) : 60;
        boolean overtime = dice.uses(Feature.OVERTIME, 80);
        return new RouteCosts(
                mixed ? dice.oneOf(List.of(0, 10, 40, 150)) : 0,
                perHour,
                mixed ? dice.oneOf(List.of(0.0, 0.7, 2.0, 6.0)) : 0,
                overtime ? dice.span(6, 24) : null,
                overtime ? dice.oneOf(List.of(perHour / 2, perHour * 1.5, perHour * 2, perHour + 200)) : perHour);
    }

    private RouteLimits limits() {
        int total = dice.between(14, 40);
        return new RouteLimits(
                dice.uses(Feature.ORDER_COUNT, 80) ? dice.between(1, 5) : RouteLimits.DEFAULT.orderCount(),
                dice.uses(Feature.TOTAL_TIME, 80) ? Grid.span(total) : null,
                dice.uses(Feature.TRAVEL_TIME, 80) ? dice.span(8, Math.min(total, 22)) : null,
                dice.uses(Feature.DISTANCE, 80) ? Double.valueOf(1_000.0 * dice.between(6, 15)) : null);
    }

    private Set<String> specialties() {
        return OrderMaker.SPECIALTIES.stream()
                .filter(name -> dice.uses(Feature.SPECIALTIES, 60))
                .collect(Collectors.toSet());
    }

    private List<Break> breaks(int earliest) {
        List<Feature> kinds = Stream.of(
                        Feature.WINDOW_BREAKS, Feature.DRIVING_BREAKS, Feature.WORK_BREAKS, Feature.FREE_BREAKS)
                .filter(dice::has)
                .toList();
        int count = kinds.isEmpty() ? 0 : dice.oneOf(List.of(0, 1, 1, 1, 2, 2, 3));
        List<Break> breaks = new ArrayList<>();
        int elapsed = dice.percent(10) ? -12 : 0;
        int stretch = 0;
        for (int index = 0; index < count; index++) {
            Feature kind = dice.oneOf(kinds);
            int opens = elapsed + dice.between(4, 14);
            elapsed = opens + dice.between(0, 6);
            stretch = dice.between(stretch, orders);
            breaks.add(new Break(
                    dice.span(dice.percent(5) ? 0 : 1, 5),
                    kind == Feature.WINDOW_BREAKS
                            ? breakWindow(earliest + opens, earliest + elapsed, index == 0, index == count - 1)
                            : TimeWindow.ALWAYS,
                    kind == Feature.DRIVING_BREAKS ? dice.span(5, 14) : null,
                    kind == Feature.WORK_BREAKS ? Grid.span(Math.max(4, elapsed)) : null,
                    dice.percent(65),
                    isPreassigned() ? stretch * OrderMaker.SEQUENCE_GAP + 1 + index : null));
        }
        return breaks;
    }

    private TimeWindow breakWindow(int opens, int closes, boolean first, boolean last) {
        boolean noStart = first && dice.percent(12);
        boolean noEnd = last && !noStart && dice.percent(12);
        return new TimeWindow(
                noStart ? null : Grid.moment(opens),
                noEnd ? null : Grid.moment(closes),
                dice.percent(60) ? Duration.ZERO : dice.latenessCap());
    }

    private List<Renewal> renewals() {
        List<Renewal> renewals = new ArrayList<>();
        for (int depot = 0; depot < depots; depot++) {
            if (dice.uses(Feature.RENEWALS, 75)
                    || dice.uses(Feature.END_EMPTY, 70)
                    || dice.uses(Feature.RELEASE_TIMES, 50)) {
                int sequence = dice.between(1, orders) * OrderMaker.SEQUENCE_GAP + 5 + depot;
                renewals.add(new Renewal(depot, dice.span(0, 3), isPreassigned() ? List.of(sequence) : List.of()));
            }
        }
        return renewals;
    }

    private boolean isPreassigned() {
        return dice.uses(Feature.PINS, 30) || dice.uses(Feature.STARTING_POINTS, 20);
    }

    private @Nullable RouteZone zone() {
        if (dice.uses(Feature.HARD_ZONES, 55)) {
            return new RouteZone(town.district(), true);
        }
        return dice.uses(Feature.SOFT_ZONES, 75) ? new RouteZone(town.district(), false) : null;
    }
}
