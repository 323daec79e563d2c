package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * One step of a route's directions. The steps' times and lengths add up to the itinerary's.
 *
 * @param stop the position in the itinerary of the stop that this step leads to or happens at
 * @param elapsed the driving time, or on arriving the time spent at the stop
 * @param line the stretch driven; empty when the step does not move
 */
public record Direction(
        int stop,
        Maneuver maneuver,
        String text,
        Instant begins,
        Duration elapsed,
        double meters,
        List<GeoPoint> line) {}
