package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.milkrun.esri.document.RequestDocument;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.result.ResultTable;
import dev.milkrun.esri.result.StopRecord;
import dev.milkrun.esri.schema.NameIndex;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.model.Order;
import dev.milkrun.model.Quantities;
import dev.milkrun.model.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stops of an earlier result, by name. A request stores them under a key of its own. */
public final class EarlierPlan {
    /** Names are folded. A request that release 0.1.0 stored has no times. */
    record Visit(
            Stop.Kind kind,
            String name,
            String route,
            int sequence,
            @Nullable Times times) {}

    /** Amounts are in the request's units. */
    record Times(
            Instant arrival,
            Instant departure,
            double drive,
            double distance,
            double waiting,
            double lateness,
            boolean onTheLeft,
            Quantities delivery) {}

    /** By their names as they were written. */
    private final Map<String, Visit> orders = new LinkedHashMap<>();

    private final Map<String, List<Visit>> routes = new HashMap<>();

    private EarlierPlan(JsonNode stops) {
        for (JsonNode stop : stops) {
            StopRecord.kindOf(stop.path(0).asInt()).ifPresent(kind -> {
                Visit visit = new Visit(
                        kind,
                        Spelling.fold(stop.path(1).asText()),
                        Spelling.fold(stop.path(2).asText()),
                        stop.path(3).asInt(),
                        timesOf(stop));
                routes.computeIfAbsent(visit.route(), name -> new ArrayList<>()).add(visit);
                if (kind == Stop.Kind.ORDER) {
                    orders.put(stop.path(1).asText(), visit);
                }
            });
        }
        routes.values().forEach(visits -> visits.sort(Comparator.comparingInt(Visit::sequence)));
    }

    private static @Nullable Times timesOf(JsonNode stop) {
        return stop.path(4).isNumber()
                ? new Times(
                        Instant.ofEpochMilli(stop.path(4).asLong()),
                        Instant.ofEpochMilli(stop.path(5).asLong()),
                        stop.path(6).asDouble(),
                        stop.path(7).asDouble(),
                        stop.path(8).asDouble(),
                        stop.path(9).asDouble(),
                        stop.path(10).asBoolean(),
                        StopRecord.quantitiesOf(stop.path(11).asText()))
                : null;
    }

    public static JsonNode toJson(ResultTable stops) {
        ArrayNode json = JsonOutput.array();
        for (StopRecord stop : StopRecord.all(stops)) {
            ArrayNode row = addVisit(json, stop.kind(), stop.name(), stop.route(), stop.sequence());
            if (stop.arrival().isPresent() && stop.departure().isPresent()) {
                row.add(stop.arrival().get().toEpochMilli())
                        .add(stop.departure().get().toEpochMilli());
                stop.amounts().forEach(row::add);
                row.add(stop.isOnTheLeft()).add(stop.delivery());
            }
        }
        return json;
    }

    static @Nullable EarlierPlan of(RequestDocument document) {
        JsonNode stops = document.values().path(RequestDocument.EARLIER_PLAN);
        return stops.isArray() ? new EarlierPlan(stops) : null;
    }

    /**
     * The plan with some routes' stops replaced, to start from. It has no times, and no breaks, which go wherever they
     * then cost least.
     */
    static EarlierPlan rearranged(RequestDocument document, List<Edits.RouteStops> replaced) {
        Set<String> routes = new HashSet<>();
        Set<String> orders = new HashSet<>();
        ArrayNode stops = JsonOutput.array();
        for (Edits.RouteStops route : replaced) {
            routes.add(Spelling.fold(route.route()));
            int sequence = 1;
            addVisit(stops, Stop.Kind.DEPOT, "", route.route(), sequence++);
            for (Edits.Call call : route.calls()) {
                addVisit(stops, call.kind(), call.name(), route.route(), sequence++);
            }
            addVisit(stops, Stop.Kind.DEPOT, "", route.route(), sequence);
            route.orders().forEach(call -> orders.add(call.name()));
        }
        for (JsonNode stop : document.values().path(RequestDocument.EARLIER_PLAN)) {
            Stop.Kind kind = StopRecord.kindOf(stop.path(0).asInt()).orElse(Stop.Kind.BREAK);
            String name = stop.path(1).asText();
            String route = stop.path(2).asText();
            boolean moved = kind == Stop.Kind.ORDER && orders.contains(name);
            if (kind != Stop.Kind.BREAK && !moved && !routes.contains(Spelling.fold(route))) {
                addVisit(stops, kind, name, route, stop.path(3).asInt());
            }
        }
        return new EarlierPlan(stops);
    }

    private static ArrayNode addVisit(ArrayNode stops, Stop.Kind kind, String name, String route, int sequence) {
        return stops.addArray()
                .add(StopRecord.codeOf(kind))
                .add(name)
                .add(route)
                .add(sequence);
    }

    /** The visits to those of today's orders that had one, by their names today. */
    Map<String, Visit> visitsTo(List<Order> today) {
        NameIndex<String> names = new NameIndex<>();
        today.forEach(order -> names.add(order.name(), order.name()));
        Map<String, Visit> visits = new HashMap<>();
        // A visit under the very name beats one whose name differs in case, which may be to an order that is gone.
        orders.forEach((earlier, visit) -> names.find(earlier)
                .ifPresent(name -> visits.merge(name, visit, (first, next) -> name.equals(earlier) ? next : first)));
        return visits;
    }

    /** By the routes' folded names, each in driving order. */
    Map<String, List<Visit>> routes() {
        return routes;
    }

    /** When its first vehicle set out. */
    Optional<Instant> start() {
        return routes.values().stream()
                .map(visits -> visits.get(0).times())
                .filter(Objects::nonNull)
                .map(Times::arrival)
                .min(Comparator.naturalOrder());
    }

    /** What a route did between its two ends, in order. */
    List<Visit> onTheWay(String route, Stop.Kind kind) {
        List<Visit> visits = routes.getOrDefault(Spelling.fold(route), List.of());
        return visits.size() < 2
                ? List.of()
                : visits.subList(1, visits.size() - 1).stream()
                        .filter(visit -> visit.kind() == kind)
                        .toList();
    }
}
