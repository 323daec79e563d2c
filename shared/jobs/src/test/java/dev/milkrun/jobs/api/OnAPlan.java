package dev.milkrun.jobs.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.jobs.Requests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A solved day of twenty orders on a grid, in a service with two holders. Each van can take twelve. */
abstract class OnAPlan extends OnTheApi {
    static final String TOKEN = "north's";
    static final String OTHERS_TOKEN = "south's";

    OnAPlan() {
        api = new HttpApi(jobs, Tokens.anyOf(() -> List.of(TOKEN, OTHERS_TOKEN)), ApiLimits.LOCAL, clock);
    }

    static ObjectNode day() {
        return Requests.day(20, "iterations", 200);
    }

    ApiResponse call(String method, String path, String query, String body) {
        return send(method, path, query, Map.of("Authorization", "Bearer " + TOKEN), body);
    }

    String plan(ObjectNode request) {
        return finished(call("POST", "/upload", "name=day.json", request.toString()));
    }

    /** The edits are JSON with single quotes. */
    String save(String job, String query, String edits) {
        return finished(call("POST", "/edits", "from_job=" + job + query, edits));
    }

    private String finished(ApiResponse submitted) {
        workflow.runQueued();
        return json(submitted).required("jobId").asText();
    }

    JsonNode status(String job) {
        return json(call("GET", "/jobs/" + job, "", ""));
    }

    JsonNode result(String job) {
        return json(call("GET", "/jobs/" + job + "/files/result.json", "", ""));
    }

    /** Each used route's orders, in driving order. */
    Map<String, List<String>> ordersOf(String job) {
        Map<String, List<String>> routes = new TreeMap<>();
        for (JsonNode stop : result(job).path("out_stops").findValues("attributes")) {
            if (stop.path("StopType").asInt() == 0) {
                routes.computeIfAbsent(stop.path("RouteName").asText(), name -> new ArrayList<>())
                        .add(stop.path("Name").asText());
            }
        }
        return routes;
    }
}
