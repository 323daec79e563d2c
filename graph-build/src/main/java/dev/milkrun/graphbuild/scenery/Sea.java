package dev.milkrun.graphbuild.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Makes areas of the sea, which OpenStreetMap has only as coastlines with the water on their right. The coastlines and
 * a frame cut the map into faces, and a face is sea if the coast has it on its right.
 */
final class Sea {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** The frame reaches this far past the streets, so that a map of a plan never shows its edge. */
    private static final double MARGIN_DEGREES = 0.5;

    /** About ten centimetres. */
    private static final double BESIDE_DEGREES = 1e-6;

    private Sea() {}

    static List<Geometry> within(Envelope streets, List<LineString> coast) {
        if (coast.isEmpty()) {
            return List.of();
        }
        Envelope frame = streets.copy();
        frame.expandBy(MARGIN_DEGREES);
        List<Geometry> edges = new ArrayList<>(coast);
        edges.add(SHAPES.toGeometry(frame).getBoundary());
        looseEnds(coast).forEach(end -> edges.add(outwards(end, frame)));
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(edges));
        Geometry all = faces.getGeometry().norm();
        return IntStream.range(0, all.getNumGeometries())
                .mapToObj(all::getGeometryN)
                .filter(face -> frame.contains(face.getInteriorPoint().getCoordinate()) && isSea(face, coast))
                .toList();
    }

    /** Where an extract cuts the coast off. */
    private static Set<Coordinate> looseEnds(List<LineString> coast) {
        Set<Coordinate> loose = new TreeSet<>();
        for (LineString line : coast) {
            for (Coordinate end : List.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1))) {
                if (!loose.remove(end)) {
                    loose.add(end);
                }
            }
        }
        return loose;
    }

    /** Straight away from the middle and well across the frame. No two such lines cross. */
    private static LineString outwards(Coordinate end, Envelope frame) {
        LineSegment fromMiddle = new LineSegment(frame.centre(), end);
        double fraction = 1 + frame.getDiameter() / Math.max(BESIDE_DEGREES, fromMiddle.getLength());
        return SHAPES.createLineString(new Coordinate[] {end, fromMiddle.pointAlong(fraction)});
    }

    /** A face with land on both hands comes of a broken coast, and is better left blank than flooded. */
    private static boolean isSea(Geometry face, List<LineString> coast) {
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(face);
        int left = 0;
        int right = 0;
        for (LineString line : coast) {
            boolean near = line.getEnvelopeInternal().intersects(face.getEnvelopeInternal());
            for (int at = 1; near && at < line.getNumPoints(); at++) {
                LineSegment shore = new LineSegment(line.getCoordinateN(at - 1), line.getCoordinateN(at));
                if (shore.getLength() > 0) {
                    left += inside.locate(shore.pointAlongOffset(0.5, BESIDE_DEGREES)) == Location.INTERIOR ? 1 : 0;
                    right += inside.locate(shore.pointAlongOffset(0.5, -BESIDE_DEGREES)) == Location.INTERIOR ? 1 : 0;
                }
            }
        }
        return right > 10 * left;
    }
}
