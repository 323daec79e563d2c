package dev.milkrun.jobs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditResourcesTest extends OnAPlan {
    private final String morning = plan(day());
    private final Map<String, List<String>> planned = ordersOf(morning);

    private ApiResponse preview(String edits) {
        return call("POST", "/edits/preview", "from_job=" + morning, edits);
    }

    private static String sequence(String route, List<String> orders) {
        return orders.stream()
                .map(order -> "{'order': '%s'}".formatted(order))
                .collect(Collectors.joining(", ", "'sequences': [{'route': '%s', 'stops': [".formatted(route), "]}]"));
    }

    @Test
    void aMovedOrderMovesNoOtherAndIsSavedAsItWasShown() {
        String order = planned.get("Van 0").get(2);
        String edits = "{%s}".formatted(sequence("Van 2", List.of(order)));
        List<String> stored = store.keys("jobs/", "", Integer.MAX_VALUE);

        JsonNode shown = json(preview(edits));
        assertThat(store.keys("jobs/", "", Integer.MAX_VALUE)).isEqualTo(stored);
        String saved = save(morning, "", edits);

        assertThat(ordersOf(morning)).isEqualTo(planned);
        planned.get("Van 0").remove(order);
        planned.put("Van 2", List.of(order));
        assertThat(ordersOf(saved)).isEqualTo(planned);
        assertThat(shown.path("brokenRules")).isEmpty();
        assertThat(shown.findValues("costs").stream()
                        .flatMap(JsonNode::valueStream)
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isEqualTo(status(saved).at("/plan/cost").asDouble(), within(1e-6))
                .isGreaterThan(shown.at("/before/cost").asDouble());
        assertThat(shown.at("/before/cost").asDouble())
                .isEqualTo(status(morning).at("/plan/cost").asDouble(), within(1e-6));
    }

    @Test
    void anEditThatBreaksARuleIsShownWithTheAmountAndIsNotSavedAsAPlan() {
        List<String> thirteen =
                planned.values().stream().flatMap(List::stream).limit(13).toList();
        String edits = "{%s}".formatted(sequence("Van 2", thirteen));

        JsonNode shown = json(preview(edits));
        JsonNode saved = status(save(morning, "", edits));

        assertThat(shown.path("brokenRules")).singleElement().asString().contains("Van 2", "13", "MaxOrderCount");
        assertThat(shown.at("/routes/1/stops")).hasSize(15);
        assertThat(saved.path("solved").asBoolean()).isFalse();
        assertThat(saved.path("messages").toString())
                .contains(shown.at("/brokenRules/0").asText());
        assertThat(saved.has("plan")).isFalse();
    }

    @Test
    void improvingTheRestKeepsALockedOrderAndALockedRoute() {
        List<String> first = planned.get("Van 0");
        List<String> zigzag = List.of(first.get(4), first.get(0), first.get(6), first.get(2));
        String moved = sequence("Van 2", zigzag) + ", 'improve': true";

        Map<String, List<String>> free = ordersOf(save(morning, "", "{%s}".formatted(moved)));
        Map<String, List<String>> route =
                ordersOf(save(morning, "", "{%s, 'locked_routes': ['Van 2']}".formatted(moved)));
        Map<String, List<String>> order =
                ordersOf(save(morning, "", "{%s, 'locked_orders': ['%s']}".formatted(moved, first.get(4))));

        assertThat(free).doesNotContainKey("Van 2");
        assertThat(route.get("Van 2")).isEqualTo(zigzag);
        assertThat(order.get("Van 2")).contains(first.get(4));
    }

    @Test
    void aVanThatIsTakenOutKeepsItsPastAndAnAddedOneTakesItsRestOnTheSameDate() {
        String edits =
                "{'withdrawn_routes': ['Van 0', 'Van 2'], 'added_routes': [{'name': 'Spare', 'like': 'Van 0'}], 'locked_routes': ['Van 1']}";
        clock.advance(Duration.ofDays(1));

        String later = save(morning, "&now=08:15", edits);

        Map<String, List<String>> routes = ordersOf(later);
        assertThat(planned.get("Van 0")).startsWith(routes.get("Van 0").toArray(String[]::new));
        assertThat(routes.get("Van 1")).isEqualTo(planned.get("Van 1"));
        assertThat(routes.get("Spare"))
                .hasSize(planned.get("Van 0").size() - routes.get("Van 0").size());
        assertThat(ordersOf(save(later, "&now=08:25", edits))).isEqualTo(routes);
        assertThat(json(call("GET", "/jobs", "", "")).path("jobs"))
                .extracting(
                        job -> job.at("/plan/date").asText(),
                        job -> job.at("/plan/replannedAt").asText(),
                        job -> job.path("versionOf").asText())
                .containsExactlyInAnyOrder(
                        tuple("2027-01-15", "08:25", morning),
                        tuple("2027-01-15", "08:15", morning),
                        tuple("2027-01-15", "", ""));
    }

    @Test
    void anOrderThatIsMarkedDoneLateHoldsUpTheRestOfItsRouteAlone() {
        String order = planned.get("Van 0").get(0);

        JsonNode shown = json(call(
                "POST",
                "/edits/preview",
                "now=10:00&from_job=" + morning,
                "{'done_orders': [{'order': '%s', 'at': '10:00'}]}".formatted(order)));

        assertThat(shown.at("/routes/0/stops/1/depart").asText()).isEqualTo("10:00");
        assertThat(shown.at("/routes/0/stops/2/arrive").asText()).startsWith("10:");
        assertThat(shown.at("/routes/1/stops/2/arrive").asText()).startsWith("08:");
    }

    @Test
    void aCancelledOrdersGoodsAreRememberedFromVersionToVersion() {
        ObjectNode loaded = day();
        loaded.path("orders")
                .findValues("attributes")
                .forEach(order -> ((ObjectNode) order).put("DeliveryQuantities", "2"));
        loaded.path("routes").findValues("attributes").forEach(van -> ((ObjectNode) van).put("Capacities", "24"));
        String first = plan(loaded);
        List<String> orders = ordersOf(first).get("Van 0");
        String edits = "{'cancelled_orders': ['%s']}".formatted(orders.get(orders.size() - 1));

        String third = save(save(first, "&now=08:10", edits), "&now=08:20", edits);

        assertThat(result(third).path("surplus"))
                .extracting(
                        goods -> goods.path("route").asText(),
                        goods -> goods.path("goods").asText())
                .containsExactly(tuple("Van 0", "2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'cancelled_orders': ['Order 99']} | names the order \"Order 99\"",
                "{'locked_routes': ['Lorry']} | names the route \"Lorry\"",
                "{'canceled_orders': []} | cancelled_orders",
                "{'locked_orders': 'Order 1'} | needs a list for locked_orders",
                "{'done_orders': [{'order': 'Order 1'}]} | lacks its at",
                "{'sequences': [{'route': 'Van 0', 'stops': [{'order': 'Order 1'}, {'order': 'Order 1'}]}]} | two places",
                "{'added_routes': [{'name': 'van 1', 'like': 'Van 0'}]} | there is one already",
                "{'withdrawn_routes': ['Van 0', 'Van 1', 'Van 2']} | every vehicle",
                "{'added_orders': [{'Name': 'New'}]} | travel_matrix",
                "[] | not a JSON object",
                "{'improve | edits"
            })
    void editsThatCannotBeMadeAreRefusedWithTheCause(String edits, String cause) {
        ApiResponse refusal = preview(edits);

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(json(refusal).at("/error/message").asText()).contains(cause);
    }

    @Test
    void anotherHolderCanNeitherEditAPlanNorSeeIt() {
        for (String path : List.of("/edits", "/edits/preview")) {
            assertThat(send("POST", path, "from_job=" + morning + "&token=" + OTHERS_TOKEN, Map.of(), "{}")
                            .status())
                    .isEqualTo(404);
        }
    }
}
