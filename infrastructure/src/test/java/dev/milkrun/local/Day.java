package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parcels for vans in central Monaco, and what a sound plan for them looks like. */
record Day(int orders, int parcelsPerVan, int searchSeconds) {
    /** More than one matrix block, so that it takes the long way through the workflow. */
    static final Day USUAL = new Day(110, 25, 1);

    /** Solved by the first step alone. */
    static final Day TINY = new Day(4, 25, 1);

    Day searchedFor(int seconds) {
        return new Day(orders, parcelsPerVan, seconds);
    }

    ObjectNode request() {
        ObjectNode request = JsonNodeFactory.instance.objectNode().put("populate_directions", true);
        request.putObject("route_line_simplification_tolerance")
                .put("distance", 0)
                .put("units", "esriMeters");
        request.putObject("overrides").put("time_limit_seconds", searchSeconds);
        add(request.withArray("/depots/features"), "Depot", 7.4155, 43.7285);
        Random random = new Random(orders);
        for (String name : names()) {
            double along = random.nextDouble();
            add(
                            request.withArray("/orders/features"),
                            name,
                            7.416 + 0.012 * along,
                            43.735 + 0.009 * along + 0.002 * random.nextDouble())
                    .put("DeliveryQuantities", "1");
        }
        for (int van = 0; van <= orders / parcelsPerVan; van++) {
            request.withArray("/routes/features")
                    .addObject()
                    .putObject("attributes")
                    .put("Name", "Van " + van)
                    .put("StartDepotName", "Depot")
                    .put("EndDepotName", "Depot")
                    .put("Capacities", String.valueOf(parcelsPerVan));
        }
        return request;
    }

    private static ObjectNode add(ArrayNode table, String name, double longitude, double latitude) {
        ObjectNode feature = table.addObject();
        feature.putObject("geometry").put("x", longitude).put("y", latitude);
        return feature.putObject("attributes").put("Name", name);
    }

    /** With the characters at which frameworks cut values. */
    private List<String> names() {
        return IntStream.range(0, orders)
                .mapToObj(order -> "Café; a+b, 100% & no. " + order)
                .toList();
    }

    /** Every order is served once, no van is overloaded, and the routes follow streets. */
    void assertSound(JsonNode result) {
        assertThat(result.path("solve_succeeded").asBoolean())
                .as("%s", result.path("messages"))
                .isTrue();
        List<JsonNode> visits = result.at("/out_stops/features")
                .valueStream()
                .map(stop -> stop.path("attributes"))
                .filter(stop -> stop.path("StopType").asInt() == 0)
                .toList();
        assertThat(visits)
                .extracting(visit -> visit.path("Name").asText())
                .containsExactlyInAnyOrderElementsOf(names());
        assertThat(visits.stream()
                        .collect(Collectors.groupingBy(visit -> visit.path("RouteName"), Collectors.counting())))
                .allSatisfy((van, parcels) -> assertThat(parcels).isLessThanOrEqualTo(parcelsPerVan));
        assertThat(result.at("/out_routes/features"))
                .filteredOn(route -> route.at("/attributes/OrderCount").asInt() > 0)
                .allSatisfy(route -> assertThat(route.at("/geometry/paths/0")).hasSizeGreaterThan(10));
    }
}
