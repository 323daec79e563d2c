package dev.milkrun.addresses.index;

import dev.milkrun.model.GeoPoint;
import java.util.List;

/**
 * A town, district or postcode, as far as the map shows where it is. Few maps have every boundary, so it is known by
 * samples. Areas whose names are spelt alike are one.
 *
 * @param names as streets and houses give them
 * @param kin the names of the areas that it lies in or holds. Manhattan is not another town than New York
 * @param discs none if the map only names it
 */
public record Area(List<String> names, List<String> kin, List<Disc> discs) {
    /** Whatever lies within it may well be in the area. */
    public record Disc(GeoPoint centre, int meters) {}

    /** How far a point lies outside the area: negative within it, infinite if the map does not show where it is. */
    public double metersOutside(GeoPoint point) {
        LocalPlane plane = new LocalPlane(point);
        double least = Double.POSITIVE_INFINITY;
        for (Disc disc : discs) {
            least = Math.min(least, plane.metersTo(disc.centre()) - disc.meters());
        }
        return least;
    }
}
