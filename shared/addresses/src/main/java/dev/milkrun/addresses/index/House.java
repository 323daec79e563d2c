package dev.milkrun.addresses.index;

import dev.milkrun.addresses.text.HouseNumber;
import dev.milkrun.model.GeoPoint;

/**
 * A number on a street. Its postcode and town may be empty.
 *
 * @param interpolated whether the map gives only a row of houses that it is one of
 */
public record House(HouseNumber number, GeoPoint point, String postcode, String town, boolean interpolated) {}
