package dev.milkrun.roads.locate;

import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.List;

/**
 * A matrix point on the streets, with the ways in which it may be reached and left. One that is not located has none.
 *
 * @param junction the junction that it is on, or -1
 * @param turnsFreely whether a vehicle may leave in another direction than it came
 */
public record Waypoint(List<LinkPosition> arrivals, List<LinkPosition> departures, int junction, boolean turnsFreely) {
    static final Waypoint NOWHERE = new Waypoint(List.of(), List.of(), -1, false);

    /** One that may be reached and left in any direction. */
    static Waypoint turningFreely(LinkPosition spot, Streets streets) {
        int junction = spot.junction(streets);
        if (junction < 0) {
            List<LinkPosition> both = List.of(spot, spot.turned(streets));
            return new Waypoint(both, both, junction, true);
        }
        List<LinkPosition> arrivals = new ArrayList<>();
        List<LinkPosition> departures = new ArrayList<>();
        for (int exit : streets.exits(junction)) {
            departures.add(new LinkPosition(exit, 0));
            arrivals.add(new LinkPosition(exit, 0).turned(streets));
        }
        return new Waypoint(arrivals, departures, junction, true);
    }

    boolean sharesJunctionWith(Waypoint other) {
        return junction >= 0 && junction == other.junction && (turnsFreely || other.turnsFreely);
    }
}
