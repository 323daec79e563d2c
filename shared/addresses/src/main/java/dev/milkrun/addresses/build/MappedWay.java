package dev.milkrun.addresses.build;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/** A piece of a street, as the map has it. Its postcode and town may be empty. */
public record MappedWay(List<String> names, List<GeoPoint> line, boolean drivable, String postcode, String town) {}
