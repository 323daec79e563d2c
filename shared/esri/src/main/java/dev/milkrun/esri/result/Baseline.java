package dev.milkrun.esri.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.model.Stop;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The earlier plan, as far as a report compares a new one with it.
 *
 * @param distance in the request's unit
 * @param leftOut the names of the orders that it did not serve
 */
public record Baseline(double cost, double distance, List<Visit> served, List<String> leftOut) {
    /** An order's place in that plan. */
    public record Visit(String order, String route, Instant arrival) {}

    /** As a request keeps it. */
    public static ObjectNode toJson(Result earlier) {
        ObjectNode json = JsonOutput.object()
                .put("cost", total(earlier.routes(), Columns.TOTAL_COST))
                .put("distance", total(earlier.routes(), Columns.TOTAL_DISTANCE));
        ArrayNode served = json.putArray("served");
        orders(earlier.stops())
                .forEach(stop -> stop.arrival()
                        .ifPresent(arrival -> served.addArray()
                                .add(stop.name())
                                .add(stop.route())
                                .add(arrival.toEpochMilli())));
        orders(earlier.unassigned()).map(StopRecord::name).forEach(json.putArray("left_out")::add);
        return json;
    }

    public static Baseline fromJson(JsonNode json) {
        return new Baseline(
                json.path("cost").asDouble(),
                json.path("distance").asDouble(),
                json.path("served")
                        .valueStream()
                        .map(visit -> new Visit(
                                visit.path(0).asText(),
                                visit.path(1).asText(),
                                Instant.ofEpochMilli(visit.path(2).asLong())))
                        .toList(),
                json.path("left_out").valueStream().map(JsonNode::asText).toList());
    }

    private static Stream<StopRecord> orders(ResultTable stops) {
        return StopRecord.all(stops).stream().filter(stop -> stop.kind() == Stop.Kind.ORDER);
    }

    private static double total(ResultTable routes, Column column) {
        return routes.rows().stream()
                .mapToDouble(row -> routes.cell(row, column, Double.class).orElse(0.0))
                .sum();
    }
}
