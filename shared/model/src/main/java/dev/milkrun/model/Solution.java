package dev.milkrun.model;

import java.time.Duration;
import java.util.List;

/**
 * A finished job: what the result, the report and the exports are written from.
 *
 * @param locations for each place, under the first travel mode that locates it
 * @param drawings one for each itinerary, or none when the request brought its own matrix
 */
public record Solution(
        Problem problem,
        Plan plan,
        List<Location> locations,
        List<RouteDrawing> drawings,
        List<Message> messages,
        Statistics statistics) {

    /**
     * Where the time went.
     *
     * @param matrixTime snapping and per-request preparation included
     */
    public record Statistics(Duration matrixTime, Duration searchTime, long iterations) {}
}
