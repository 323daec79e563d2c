package dev.milkrun.model;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * What a map shows beside its streets, so that a town can be recognised.
 *
 * @param water areas, and the lines of rivers, in longitude and latitude
 */
public record Scenery(List<Geometry> water, List<PlaceName> names) {
    public static final Scenery NONE = new Scenery(List.of(), List.of());

    /** From the largest down. Regions store these by name. */
    public enum Size {
        CITY,
        TOWN,
        DISTRICT,
        VILLAGE,
        NEIGHBOURHOOD
    }

    /** A settlement, or a part of one. */
    public record PlaceName(String name, Size size, GeoPoint point) {}
}
