package dev.milkrun.esri.input;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.result.BreakNumbers;
import dev.milkrun.esri.schema.Field;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.Findings;
import dev.milkrun.esri.table.Moment;
import dev.milkrun.esri.table.Row;
import dev.milkrun.model.AssignmentRule;
import dev.milkrun.model.Itinerary;
import dev.milkrun.model.MatrixPoints;
import dev.milkrun.model.MessageCode;
import dev.milkrun.model.Order;
import dev.milkrun.model.Problem;
import dev.milkrun.model.Replanning;
import dev.milkrun.model.Route;
import dev.milkrun.model.Stop;
import dev.milkrun.model.Units;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts an earlier plan into today's rows, and reads how far the day has got. */
record ReplanningReader(
        Problem problem, List<Row> orderRows, RequestClock clock, ZoneId zone, boolean onRoads, Findings findings) {

    /** @param earlierSurplus what the earlier plan knew to be aboard for cancelled orders */
    Replanning read(
            @Nullable EarlierPlan earlier,
            List<Replanning.Surplus> earlierSurplus,
            @Nullable Moment givenNow,
            double changeWeight,
            boolean byHand) {
        Instant now = givenNow == null ? null : clock.inShift(givenNow, zone);
        if (earlier == null && now != null) {
            findings.refuse(
                    MessageCode.INVALID_INPUT,
                    "now needs the plan that is being driven. Give from_job, or --from on the command line.");
        } else if (earlier == null && changeWeight > 0) {
            findings.warn("overrides: change_weight has no effect without an earlier plan.");
        }
        List<Itinerary> itineraries =
                earlier == null || (now == null && changeWeight == 0) ? List.of() : itineraries(earlier, now);
        Map<Integer, Instant> departures = actualDepartures(itineraries, now);
        if (earlier == null) {
            return new Replanning(null, List.of(), Map.of(), 0, List.of(), byHand);
        }
        List<Replanning.Surplus> surplus = new ArrayList<>();
        if (now != null) {
            surplus.addAll(earlierSurplus);
            SurplusFinder finder = new SurplusFinder(problem, earlier, now);
            itineraries.forEach(itinerary -> finder.on(itinerary).ifPresent(surplus::add));
        }
        return new Replanning(now, itineraries, departures, changeWeight, surplus, byHand);
    }

    private List<Itinerary> itineraries(EarlierPlan earlier, @Nullable Instant now) {
        Map<EarlierPlan.Visit, Integer> orders = new HashMap<>();
        Map<String, EarlierPlan.Visit> visits = earlier.visitsTo(problem.orders());
        for (int order = 0; order < problem.orders().size(); order++) {
            Order today = problem.orders().get(order);
            if (today.rule() != AssignmentRule.EXCLUDE && visits.containsKey(today.name())) {
                orders.put(visits.get(today.name()), order);
            }
        }
        MatrixPoints points = onRoads ? MatrixPoints.directed(problem) : MatrixPoints.undirected(problem);
        Map<String, List<EarlierPlan.Visit>> unclaimed = new TreeMap<>(earlier.routes());
        List<Itinerary> itineraries = new ArrayList<>();
        for (int route = 0; route < problem.routes().size(); route++) {
            List<EarlierPlan.Visit> day =
                    unclaimed.remove(Spelling.fold(problem.routes().get(route).name()));
            if (day != null && (day.size() < 2 || day.stream().anyMatch(visit -> visit.times() == null))) {
                findings.refuse(
                        MessageCode.INVALID_INPUT,
                        "The earlier plan lacks stops or times of %s."
                                .formatted(JsonValues.quoted(
                                        problem.routes().get(route).name())));
            } else if (day != null) {
                itineraries.add(new Itinerary(route, stops(problem.routes().get(route), day, orders, points)));
            }
        }
        if (now != null) {
            unclaimed
                    .keySet()
                    .forEach(name -> findings.warn(
                            "The earlier plan's route %s is gone, so all its orders are planned anew. To keep what it has done, give it AssignmentRule 0 instead."
                                    .formatted(JsonValues.quoted(name))));
            earlier.start()
                    .filter(start -> Duration.between(start, now).abs().compareTo(Duration.ofDays(1)) > 0
                            && itineraries.stream()
                                    .allMatch(day -> day.end().isBefore(now)
                                            || day.start().isAfter(now)))
                    .ifPresent(start -> findings.warn("now is %s, but the earlier plan starts at %s. Check their dates."
                            .formatted(clock.describe(now, zone), clock.describe(start, zone))));
        }
        return itineraries;
    }

    private List<Stop> stops(
            Route route, List<EarlierPlan.Visit> day, Map<EarlierPlan.Visit, Integer> orders, MatrixPoints points) {
        BreakNumbers breaks = new BreakNumbers(
                route, Objects.requireNonNull(day.get(0).times()).arrival());
        Units units = problem.units();
        List<Stop> stops = new ArrayList<>();
        for (EarlierPlan.Visit visit : day) {
            EarlierPlan.Times times = Objects.requireNonNull(visit.times());
            boolean terminal = stops.isEmpty() || stops.size() == day.size() - 1;
            int index =
                    switch (visit.kind()) {
                        case ORDER -> orders.getOrDefault(visit, Stop.NONE);
                        case DEPOT -> depot(visit.name(), route, terminal);
                        case BREAK -> breaks.next(times.lateness() > 0).orElse(Stop.NONE);
                    };
            int point = index == Stop.NONE || visit.kind() == Stop.Kind.BREAK
                    ? Stop.NONE
                    : visit.kind() == Stop.Kind.ORDER ? problem.placeOfOrder(index) : index;
            if (point != Stop.NONE && !terminal) {
                int[] ways = points.passing(point);
                point = ways[times.onTheLeft() ? ways.length - 1 : 0];
            }
            stops.add(new Stop(
                    visit.kind(),
                    index,
                    point,
                    units.time().toDuration(times.drive()),
                    units.distance().toMeters(times.distance()),
                    times.arrival(),
                    units.time().toDuration(times.waiting()),
                    times.departure(),
                    units.time().toDuration(times.lateness())));
        }
        return stops;
    }

    private int depot(String name, Route route, boolean terminal) {
        return IntStream.range(0, problem.depots().size())
                .filter(depot ->
                        Spelling.fold(problem.depots().get(depot).name()).equals(name))
                .filter(depot -> terminal || route.renewals().stream().anyMatch(renewal -> renewal.depot() == depot))
                .findFirst()
                .orElse(Stop.NONE);
    }

    private Map<Integer, Instant> actualDepartures(List<Itinerary> earlier, @Nullable Instant now) {
        Set<Integer> planned = earlier.stream()
                .flatMap(day -> day.stopsOf(Stop.Kind.ORDER).stream())
                .map(Stop::index)
                .collect(Collectors.toSet());
        Map<Integer, Instant> departures = new HashMap<>();
        for (int order = 0; order < orderRows.size(); order++) {
            Row row = orderRows.get(order);
            Instant left = clock.readEnd(
                    row,
                    Field.ACTUAL_DEPARTURE,
                    problem.orders().get(order).site().zone());
            if (left == null || problem.orders().get(order).rule() == AssignmentRule.EXCLUDE) {
                continue;
            }
            if (now == null) {
                findings.warn("ActualDepartTime has no effect unless the day is replanned with now.");
            } else if (left.isAfter(now)) {
                row.fault(Field.ACTUAL_DEPARTURE, "is later than now, " + clock.describe(now, zone) + ".");
            } else if (!planned.contains(order)) {
                row.fault(
                        Field.ACTUAL_DEPARTURE,
                        "is given, but no route of the earlier plan has this order. If it is done, exclude it.");
            } else {
                departures.put(order, left);
            }
        }
        return departures;
    }
}
