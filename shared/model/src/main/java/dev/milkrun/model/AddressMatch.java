package dev.milkrun.model;

import org.jspecify.annotations.Nullable;

/**
 * What came of looking up a place's address.
 *
 * @param address as the map has it; empty if it was not found
 * @param accessPoint at the edge of the address's own street, on the side of the house; null if any street will do
 * @param doubt a sentence on why it was not found or may be wrong, with the candidates; empty if there is no doubt
 */
public record AddressMatch(
        MatchLevel level, String address, @Nullable GeoPoint accessPoint, String doubt) {}
