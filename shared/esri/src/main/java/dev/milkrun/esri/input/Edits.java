package dev.milkrun.esri.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.document.Parameters;
import dev.milkrun.esri.json.JsonOutput;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Keywords;
import dev.milkrun.esri.schema.Parameter;
import dev.milkrun.esri.schema.Spelling;
import dev.milkrun.esri.table.SheetOrigin;
import dev.milkrun.model.Stop;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parameter {@code edits}: what a dispatcher has changed, by the names of orders and routes.
 *
 * @param addedOrders rows, with the fields of the table of orders
 * @param sequences the stops of each route that is to differ from the earlier plan
 * @param improve whether to search for a better plan round the locks, rather than take this one as it stands
 */
record Edits(
        List<JsonNode> addedOrders,
        List<String> cancelledOrders,
        List<Done> doneOrders,
        List<String> lockedOrders,
        List<AddedRoute> addedRoutes,
        List<String> withdrawnRoutes,
        List<String> lockedRoutes,
        List<RouteStops> sequences,
        boolean improve) {
    private static final List<String> KEYS = List.of(
            "added_orders",
            "cancelled_orders",
            "done_orders",
            "locked_orders",
            "added_routes",
            "withdrawn_routes",
            "locked_routes",
            "sequences",
            "improve");

    /** An order, and its {@code ActualDepartTime}. */
    record Done(String order, String at) {}

    /** One more vehicle, which is like another in all but its name. */
    record AddedRoute(String name, String like) {}

    /** What a route does between its two ends. */
    record RouteStops(String route, List<Call> calls) {
        Stream<Call> orders() {
            return calls.stream().filter(call -> call.kind() == Stop.Kind.ORDER);
        }
    }

    /**
     * An order or a renewal.
     *
     * @param anywhere whether the order is to take its best position on the route
     */
    record Call(Stop.Kind kind, String name, boolean anywhere) {}

    static Optional<Edits> of(Parameters parameters) {
        return parameters.read(Parameter.EDITS, value -> parse(Parameters.requireObject(value)));
    }

    private static Edits parse(JsonNode json) {
        json.fieldNames().forEachRemaining(key -> {
            if (!KEYS.contains(key)) {
                throw new BadValue(
                        "has the unknown key " + JsonValues.quoted(key) + "." + Spelling.suggestion(key, KEYS));
            }
        });
        return new Edits(
                list(json, "added_orders", Parameters::requireObject),
                list(json, "cancelled_orders", JsonValues::text),
                list(json, "done_orders", done -> new Done(text(done, "order"), text(done, "at"))),
                list(json, "locked_orders", JsonValues::text),
                list(json, "added_routes", route -> new AddedRoute(text(route, "name"), text(route, "like"))),
                list(json, "withdrawn_routes", JsonValues::text),
                list(json, "locked_routes", JsonValues::text),
                list(
                        json,
                        "sequences",
                        route -> new RouteStops(text(route, "route"), list(route, "stops", Edits::call))),
                json.has("improve") && Keywords.BOOLEAN.parse(json.path("improve")));
    }

    private static Call call(JsonNode stop) {
        return stop.has("depot")
                ? new Call(Stop.Kind.DEPOT, text(stop, "depot"), false)
                : new Call(
                        Stop.Kind.ORDER,
                        text(stop, "order"),
                        stop.path("anywhere").asBoolean());
    }

    private static <T> List<T> list(JsonNode json, String key, Function<JsonNode, T> item) {
        if (json.hasNonNull(key) && !json.path(key).isArray()) {
            throw new BadValue("needs a list for " + key + ".");
        }
        return json.path(key).valueStream().map(item).toList();
    }

    private static String text(JsonNode json, String key) {
        if (JsonValues.isAbsent(json.path(key))) {
            throw new BadValue("has %s, which lacks its %s.".formatted(JsonValues.quoted(json), key));
        }
        return JsonValues.text(json.path(key));
    }

    /** The added orders as a sheet, whose other columns, such as a phone number, are carried along like any sheet's. */
    JsonNode addedSheet() {
        ObjectNode sheet = JsonOutput.object();
        sheet.putArray("features").addAll(addedOrders);
        new SheetOrigin("The added orders", 0, Map.of()).addTo(sheet);
        return sheet;
    }
}
