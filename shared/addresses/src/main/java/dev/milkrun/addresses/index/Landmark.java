package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shop, office or building with a name. The parts of its address may be empty.
 *
 * @param names the usual one first
 * @param street its own, or else the nearest
 * @param accessPoint null unless the map says which street is its own
 */
public record Landmark(
        List<String> names,
        String street,
        String postcode,
        List<String> towns,
        GeoPoint point,
        @Nullable GeoPoint accessPoint) {
    /** The same, reached from a street that it stands by. */
    public Landmark on(StreetEntry by) {
        return new Landmark(
                names, by.name(), postcode, towns, point, by.roadway().accessPoint(point));
    }
}
