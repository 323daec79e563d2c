package dev.milkrun.model;

import java.time.Duration;

/**
 * The heading of a vehicle that is already moving.
 *
 * @param degrees clockwise from true north
 * @param toleranceDegrees the full width of the accepted cone
 * @param latency how far along its street the vehicle will have driven when the plan reaches it
 */
public record Bearing(double degrees, double toleranceDegrees, Duration latency) {}
