package dev.milkrun.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of looking up a place's address.
 *
 * @param address as the map has it; empty if it was not found
 * @param point null if it was not found
 * @param accessPoint at the edge of the address's own street, on the side of the house; null if any street will do
 * @param doubt why it was not found or may be wrong, worded to go on from the address: "is in 2 places: ...". Empty if
 *     there is no doubt
 * @param candidates for a person to choose from when there is doubt, the likeliest first
 */
public record AddressMatch(
        MatchLevel level,
        String address,
        @Nullable GeoPoint point,
        @Nullable GeoPoint accessPoint,
        String doubt,
        List<Suggestion> candidates) {
    /** A place that may be meant. */
    public record Suggestion(String address, GeoPoint point) {}

    public AddressMatch {
        candidates = List.copyOf(candidates);
    }

    public static AddressMatch notFound(String doubt, List<Suggestion> candidates) {
        return new AddressMatch(MatchLevel.NONE, "", null, null, doubt, candidates);
    }
}
