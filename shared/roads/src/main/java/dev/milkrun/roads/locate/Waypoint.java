package dev.milkrun.roads.locate;

import java.util.List;

/**
 * A matrix point on the streets, with the ways in which it may be reached and left. One that is not located has none.
 *
 * @param junction the junction that it is on, or -1
 * @param turnsFreely whether a vehicle may leave in another direction than it came
 */
public record Waypoint(List<LinkPosition> arrivals, List<LinkPosition> departures, int junction, boolean turnsFreely) {
    static final Waypoint NOWHERE = new Waypoint(List.of(), List.of(), -1, false);

    boolean sharesJunctionWith(Waypoint other) {
        return junction >= 0 && junction == other.junction && (turnsFreely || other.turnsFreely);
    }
}
