package dev.milkrun.addresses.match;

import dev.milkrun.model.GeoPoint;
import java.util.List;
import java.util.Set;

/**
 * What the rest of a day's places say about an address.
 *
 * @param centres the depots, or else the middle of the stops; none if nothing is known
 * @param reachMeters most stops lie within this of a centre
 * @param acceptedTowns words that the map does not know as towns, but whose addresses it has nearly all of
 */
public record Surroundings(List<GeoPoint> centres, boolean hasDepots, double reachMeters, Set<String> acceptedTowns) {
    public static final Surroundings UNKNOWN = new Surroundings(List.of(), false, 0, Set.of());

    private static final double MOST_STOPS = 0.8;
    private static final int ENOUGH_STOPS = 5;
    private static final double CLEARLY_FURTHER_RATIO = 2.5;
    private static final double CLEARLY_FURTHER_METERS = 1_000;

    public static Surroundings of(List<GeoPoint> depots, List<GeoPoint> stops, Set<String> acceptedTowns) {
        List<GeoPoint> centres = depots.isEmpty() && !stops.isEmpty() ? List.of(median(stops)) : depots;
        Surroundings around = new Surroundings(centres, !depots.isEmpty(), 0, acceptedTowns);
        if (stops.size() < ENOUGH_STOPS) {
            return around;
        }
        double[] meters = stops.stream().mapToDouble(around::metersTo).sorted().toArray();
        return new Surroundings(
                centres, !depots.isEmpty(), meters[(int) (MOST_STOPS * (meters.length - 1))], acceptedTowns);
    }

    private static GeoPoint median(List<GeoPoint> points) {
        int middle = points.size() / 2;
        return new GeoPoint(
                points.stream().mapToDouble(GeoPoint::longitude).sorted().toArray()[middle],
                points.stream().mapToDouble(GeoPoint::latitude).sorted().toArray()[middle]);
    }

    /** To the nearest centre; 0 if there is none. */
    double metersTo(GeoPoint point) {
        return centres.stream().mapToDouble(point::metersTo).min().orElse(0);
    }

    /** Whether one place lies so much further out than another, and than the day's stops, that it is hardly meant. */
    boolean rulesOut(GeoPoint further, GeoPoint nearer) {
        double far = metersTo(further);
        double near = metersTo(nearer);
        return far > reachMeters && far >= CLEARLY_FURTHER_RATIO * near && far >= near + CLEARLY_FURTHER_METERS;
    }
}
