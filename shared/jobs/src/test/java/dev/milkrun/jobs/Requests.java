package dev.milkrun.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.store.Content;
import java.awt.Point;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Requests on a grid of streets, which bring their own matrix and so need no region. */
public final class Requests {
    public static final ObjectMapper JSON = new ObjectMapper();

    private Requests() {}

    /** Orders named "Order 1" and so on, and a van for each ten of them. */
    public static ObjectNode day(int orders) {
        ObjectNode request = JSON.createObjectNode();
        row(request, "depots").put("Name", "Depot");
        for (int order = 1; order <= orders; order++) {
            row(request, "orders").put("Name", "Order " + order);
        }
        for (int van = 0; van <= orders / 10; van++) {
            row(request, "routes")
                    .put("Name", "Van " + van)
                    .put("StartDepotName", "Depot")
                    .put("EndDepotName", "Depot")
                    .put("MaxOrderCount", 12);
        }
        Random random = new Random(orders);
        List<Point> places = Stream.generate(() -> new Point(random.nextInt(30), random.nextInt(30)))
                .limit(orders + 1L)
                .toList();
        ArrayNode blocks = JSON.createArrayNode();
        for (Point from : places) {
            ArrayNode row = blocks.addArray();
            places.forEach(to -> row.add(Math.abs(from.x - to.x) + Math.abs(from.y - to.y)));
        }
        request.putObject("travel_matrix").<ObjectNode>set("time", blocks).set("distance", blocks);
        return request;
    }

    public static ObjectNode day(int orders, String override, double value) {
        ObjectNode request = day(orders);
        request.putObject("overrides").put(override, value);
        return request;
    }

    public static Content file(ObjectNode request) {
        return Content.of(request.toString().getBytes(UTF_8));
    }

    private static ObjectNode row(ObjectNode request, String table) {
        return request.withObjectProperty(table)
                .withArrayProperty("features")
                .addObject()
                .putObject("attributes");
    }
}
