package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/**
 * The ways of one name that lie together, with their houses. Two villages' High Streets are two entries.
 *
 * @param names the usual one first
 * @param towns the town that it is mostly in, if that is known, then every other named area that it is in
 * @param neighbour a street that it meets, to tell it from its namesakes; may be empty
 * @param middle a point on it
 * @param roadway the lines of it that vehicles can use; none for a footpath, or a name that only houses carry
 * @param houses in order of number
 */
public record StreetEntry(
        List<String> names,
        List<String> towns,
        List<String> postcodes,
        String neighbour,
        GeoPoint middle,
        Roadway roadway,
        List<House> houses) {
    public String name() {
        return names.get(0);
    }

    public String town() {
        return towns.isEmpty() ? "" : towns.get(0);
    }
}
