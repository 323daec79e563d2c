package dev.milkrun.esri.input;

import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Depot;
import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.Order;
import dev.milkrun.model.Place;
import dev.milkrun.model.Renewal;
import dev.milkrun.model.Route;
import dev.milkrun.model.RouteCosts;
import dev.milkrun.model.RouteLimits;
import dev.milkrun.model.RouteZone;
import dev.milkrun.model.Terminal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the routes. */
final class RouteReader {
    private static final LocalTime DEFAULT_EARLIEST_START = LocalTime.of(8, 0);
    private static final LocalTime DEFAULT_LATEST_START = LocalTime.of(10, 0);

    private final NamedTables roster;
    private final List<Depot> depots;
    private final RequestClock timeline;
    private final TravelModes modes;
    private final boolean oneZone;

    RouteReader(NamedTables roster, List<Depot> depots, List<Order> orders, RequestClock timeline, TravelModes modes) {
        this.roster = roster;
        this.depots = depots;
        this.timeline = timeline;
        this.modes = modes;
        Stream<Order> included = orders.stream().filter(order -> order.rule() != AssignmentRule.EXCLUDE);
        oneZone = timeline.agree(Stream.<Place>concat(depots.stream(), included)
                .map(place -> place.site().zone())
                .collect(Collectors.toSet()));
    }

    static boolean isIncluded(Row route) {
        return route.choice(Field.ASSIGNMENT_RULE, Keywords.ROUTE_INCLUDED, true);
    }

    List<Route> read(BreakReader breaks, Map<Integer, List<Renewal>> renewals, Map<Integer, RouteZone> zones) {
        List<Route> routes = new ArrayList<>();
        for (Row row : roster.routes().rows()) {
            int index = routes.size();
            Terminal start = terminal(row, Field.START_DEPOT, Field.START_SERVICE_TIME);
            ZoneId zone = depots.get(Objects.requireNonNullElse(start.depot(), 0))
                    .site()
                    .zone();
            requireADepot(row);

            routes.add(startTimes(Route.named(roster.routes().name(index)), row, zone)
                    .description(row.text(Field.DESCRIPTION))
                    .included(isIncluded(row))
                    .start(start)
                    .end(terminal(row, Field.END_DEPOT, Field.END_SERVICE_TIME))
                    .arriveDepartDelay(row.timeTaken(Field.ARRIVE_DEPART_DELAY))
                    .capacity(row.quantities(Field.CAPACITIES))
                    .costs(costs(row))
                    .limits(limits(row))
                    .specialties(OrderReader.specialties(row))
                    .breaks(breaks.of(index, zone, earliestStart(row, timeline, zone)))
                    .renewals(renewals.getOrDefault(index, List.of()))
                    .zone(zones.get(index))
                    .travelMode(modes.of(row))
                    .endsEmpty(row.choice(Field.END_EMPTY, Keywords.BOOLEAN, false))
                    .inTraffic(modes.isInTraffic(row))
                    .build());
        }
        return routes;
    }

    private Terminal terminal(Row row, Field depot, Field serviceTime) {
        return new Terminal(roster.depots().optional(row, depot).orElse(null), row.timeTaken(serviceTime));
    }

    private void requireADepot(Row row) {
        if (!row.has(Field.START_DEPOT) && !row.has(Field.END_DEPOT)) {
            row.fault(Field.START_DEPOT, "and EndDepotName are both empty. A route needs a depot at one end at least.");
        } else if (!row.has(Field.START_DEPOT) && !oneZone) {
            row.fault(
                    Field.START_DEPOT,
                    "is empty, and the orders and depots lie in several time zones, so the start times have none. Name a depot.");
        }
    }

    static Instant earliestStart(Row route, RequestClock clock, ZoneId zone) {
        return Objects.requireNonNullElse(
                clock.read(route, Field.EARLIEST_START, zone), clock.onDefaultDate(DEFAULT_EARLIEST_START, zone));
    }

    private Route.Builder startTimes(Route.Builder route, Row row, ZoneId zone) {
        Instant earliest = earliestStart(row, timeline, zone);
        Instant latest = Objects.requireNonNullElse(
                timeline.read(row, Field.LATEST_START, zone), timeline.onDefaultDate(DEFAULT_LATEST_START, zone));
        if (latest.isBefore(earliest) && row.isSound(Field.EARLIEST_START)) {
            row.fault(
                    Field.LATEST_START,
                    "%s %s, before EarliestStartTime, %s%s. Give both, in that order."
                            .formatted(
                                    row.has(Field.LATEST_START) ? "is" : "is empty and so means",
                                    timeline.describe(latest, zone),
                                    row.has(Field.EARLIEST_START) ? "" : "which is empty and so means ",
                                    timeline.describe(earliest, zone)));
        }
        return route.earliestStart(earliest).latestStart(latest);
    }

    private static RouteCosts costs(Row row) {
        double unitsPerHour = row.units().time().amountOf(Duration.ofHours(1));
        double perUnit = row.amount(Field.TIME_COST).orElse(1.0);
        return new RouteCosts(
                row.amount(Field.FIXED_COST).orElse(0.0),
                perUnit * unitsPerHour,
                row.amount(Field.DISTANCE_COST).orElse(0.0)
                        * row.units().distance().amountOf(DistanceUnit.KILOMETERS.toMeters(1)),
                row.timeLimit(Field.OVERTIME_START),
                row.amount(Field.OVERTIME_COST).orElse(perUnit) * unitsPerHour);
    }

    private static RouteLimits limits(Row row) {
        Optional<Duration> total = row.duration(Field.MAX_TOTAL_TIME);
        if (row.duration(Field.MAX_TRAVEL_TIME)
                .filter(travel -> travel.compareTo(total.orElse(travel)) > 0)
                .isPresent()) {
            row.fault(
                    Field.MAX_TRAVEL_TIME,
                    "is more than MaxTotalTime, %s, which includes it. Lower it, or leave it empty."
                            .formatted(row.text(Field.MAX_TOTAL_TIME)));
        }
        return new RouteLimits(
                row.integer(Field.MAX_ORDER_COUNT, 0).orElse(RouteLimits.DEFAULT.orderCount()),
                row.timeLimit(Field.MAX_TOTAL_TIME),
                row.timeLimit(Field.MAX_TRAVEL_TIME),
                row.meters(Field.MAX_DISTANCE).orElse(null));
    }
}
