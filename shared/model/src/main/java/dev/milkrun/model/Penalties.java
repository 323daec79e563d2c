package dev.milkrun.model;

/**
 * The weights of the soft goals, which steer the search and are never part of a route's cost. Each is in minutes of
 * driving, at the fleet's mean cost.
 *
 * @param lateness for each minute that a service or break begins after its window has closed
 * @param excessTransit for each minute that a pair rides beyond the direct drive
 * @param softZone for each kilometre between an order and its route's soft zone
 * @param compactness for each minute's drive, as the crow flies, between an order and the middle of its route; zero
 *     when routes need not cluster
 * @param balance times the sum of the squares of the routes' total times, over a fair share of the work; zero when
 *     they need not be even
 */
public record Penalties(double lateness, double excessTransit, double softZone, double compactness, double balance) {
    /** Esri's defaults, which cluster the routes. */
    public static final Penalties DEFAULT =
            new Penalties(Importance.MEDIUM.lateness(), Importance.MEDIUM.excessTransit(), 5, 0.3, 0);
}
