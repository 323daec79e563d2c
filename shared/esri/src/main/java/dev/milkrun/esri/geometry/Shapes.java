package dev.milkrun.esri.geometry;

import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns one request's outlines into valid JTS geometries in WGS 84. */
public final class Shapes {
    private static final int MAX_REFERENCES = 16;
    private static final int MAX_RINGS = 1_000;

    /** Mending a ring takes time for each crossing, and a ring can have as many as its corners squared. */
    private static final int MAX_MENDED_CORNERS = 1_000;

    private final GeometryFactory factory = new GeometryFactory();
    private final Map<Integer, SpatialReference> references = new HashMap<>();
    private final Map<Integer, BadValue> unknown = new HashMap<>();

    public Geometry build(Outline outline, Table.Shape wanted, int wkid) {
        if (outline.shape() != wanted) {
            throw new BadValue("is a %s, but this table holds %ss.".formatted(word(outline.shape()), word(wanted)));
        }
        SpatialReference reference = reference(wkid);
        List<List<Coordinate>> parts = outline.parts().stream()
                .map(part -> part.stream()
                        .map(position -> located(position, reference))
                        .toList())
                .toList();
        return switch (wanted) {
            case POLYGON -> area(parts);
            case POLYLINE ->
                factory.buildGeometry(parts.stream().map(this::line).toList());
            default -> point(parts);
        };
    }

    private static String word(Table.Shape shape) {
        return shape.name().toLowerCase(Locale.ROOT);
    }

    /** Each look-up reads through a registry, so both its answers are kept and their number is capped. */
    private SpatialReference reference(int wkid) {
        if (unknown.containsKey(wkid)) {
            throw unknown.get(wkid);
        }
        if (!references.containsKey(wkid) && references.size() + unknown.size() >= MAX_REFERENCES) {
            throw new BadValue("is in yet another spatial reference. A request may use " + MAX_REFERENCES + ".");
        }
        try {
            return references.computeIfAbsent(wkid, SpatialReference::of);
        } catch (BadValue e) {
            unknown.put(wkid, e);
            throw e;
        }
    }

    private static Coordinate located(Coordinate position, SpatialReference reference) {
        Coordinate degrees = reference.toWgs84(position);
        if (onEarth(degrees.x, degrees.y)) {
            return new Coordinate(degrees.x, degrees.y);
        }
        if (reference.wkid() != SpatialReference.WGS84) {
            throw new BadValue("lies outside spatial reference " + reference.wkid() + ". Is that the right one?");
        }
        throw new BadValue(
                onEarth(degrees.y, degrees.x)
                        ? "has a latitude beyond 90. Are longitude and latitude swapped?"
                        : "is not in degrees. Give longitude and latitude, or name the spatial reference (in a sheet, with a WKID column).");
    }

    private static boolean onEarth(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    }

    private Geometry point(List<List<Coordinate>> parts) {
        if (parts.size() != 1 || parts.get(0).size() != 1) {
            throw new BadValue("is not a single point. Give each point its own row.");
        }
        return factory.createPoint(parts.get(0).get(0));
    }

    private Geometry line(List<Coordinate> path) {
        if (path.stream().distinct().limit(2).count() < 2) {
            throw new BadValue("has a path with fewer than two points.");
        }
        return factory.createLineString(path.toArray(Coordinate[]::new));
    }

    /** A ring inside another is a hole, whichever way it winds: few senders keep Esri's rule for that. */
    private Geometry area(List<List<Coordinate>> rings) {
        if (rings.size() > MAX_RINGS) {
            throw new BadValue("has more than " + MAX_RINGS + " rings. Simplify it.");
        }
        Geometry area = evenOdd(rings);
        if (area.getArea() == 0) {
            throw new BadValue("encloses no area.");
        }
        return area;
    }

    private Geometry evenOdd(List<List<Coordinate>> rings) {
        if (rings.size() == 1) {
            return enclosed(rings.get(0));
        }
        int half = rings.size() / 2;
        return OverlayNGRobust.overlay(
                evenOdd(rings.subList(0, half)), evenOdd(rings.subList(half, rings.size())), OverlayNG.SYMDIFFERENCE);
    }

    private Geometry enclosed(List<Coordinate> ring) {
        if (ring.stream().distinct().limit(3).count() < 3) {
            throw new BadValue("has a ring with fewer than three corners.");
        }
        List<Coordinate> closed = new ArrayList<>(ring);
        if (!ring.get(0).equals2D(ring.get(ring.size() - 1))) {
            closed.add(ring.get(0));
        }
        Polygon polygon = factory.createPolygon(closed.toArray(Coordinate[]::new));
        if (polygon.isValid()) {
            return polygon;
        }
        if (ring.size() > MAX_MENDED_CORNERS) {
            throw new BadValue("has a long ring that crosses or touches itself. Repair or simplify it.");
        }
        return GeometryFixer.fix(polygon);
    }
}
