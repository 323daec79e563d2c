package dev.milkrun.addresses.match;

import dev.milkrun.addresses.index.House;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import org.jspecify.annotations.Nullable;

/**
 * Where on a street an address lies.
 *
 * @param number as it is to be shown; empty if the place is not that of a number
 * @param house the house itself, or the one that it was placed by
 * @param doubt worded to go on from the address; empty if there is none
 * @param numberMissing whether the map has so many of the street's numbers that this one cannot be on it
 */
record Placement(
        MatchLevel level,
        GeoPoint point,
        String number,
        @Nullable House house,
        String doubt,
        boolean numberMissing) {
    static Placement onStreet(GeoPoint point, String doubt) {
        return new Placement(MatchLevel.STREET, point, "", null, doubt, false);
    }
}
