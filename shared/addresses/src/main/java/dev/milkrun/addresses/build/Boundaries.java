package dev.milkrun.addresses.build;

import dev.milkrun.model.GeoPoint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** The outlines that the map has whole. They are asked only once all have been added. */
public final class Boundaries {
    /** What an outline is of. */
    public enum Kind {
        TOWN,
        OTHER,
        POSTCODE
    }

    private record Boundary(List<String> names, Kind kind, double size, IndexedPointInAreaLocator locator) {}

    private final STRtree tree = new STRtree();

    public void add(List<String> names, Geometry outline, Kind kind) {
        tree.insert(
                outline.getEnvelopeInternal(),
                new Boundary(names, kind, outline.getArea(), new IndexedPointInAreaLocator(outline)));
    }

    /** Every name of every area that holds a point: the town's first, then the others', from the smallest. */
    public List<String> areasAt(GeoPoint point) {
        return holding(point)
                .filter(boundary -> boundary.kind() != Kind.POSTCODE)
                .flatMap(boundary -> boundary.names().stream())
                .toList();
    }

    /** The name of the smallest area of a kind that holds a point, or nothing. */
    String nameAt(GeoPoint point, Kind kind) {
        return holding(point)
                .filter(boundary -> boundary.kind() == kind)
                .map(boundary -> boundary.names().get(0))
                .findFirst()
                .orElse("");
    }

    private Stream<Boundary> holding(GeoPoint point) {
        List<?> near = tree.query(new Envelope(point.toCoordinate()));
        return near.stream()
                .map(Boundary.class::cast)
                .filter(boundary -> boundary.locator().locate(point.toCoordinate()) != Location.EXTERIOR)
                .sorted(Comparator.comparing(Boundary::kind).thenComparingDouble(Boundary::size));
    }
}
