package dev.milkrun.roads.locate;

import dev.milkrun.model.Barrier;
import dev.milkrun.model.Bearing;
import dev.milkrun.model.CurbApproach;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.Locating;
import dev.milkrun.model.Message;
import dev.milkrun.model.Problem;
import dev.milkrun.roads.cost.LinkSegment;
import dev.milkrun.roads.cost.Obstacle;
import dev.milkrun.roads.cost.RequestWeighting;
import dev.milkrun.roads.cost.Weighting;
import dev.milkrun.roads.network.LinkGeometry;
import dev.milkrun.roads.network.Network;
import dev.milkrun.roads.network.PackedPoint;
import dev.milkrun.roads.network.Streets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns a request's barriers into obstacles on links. */
public final class BarrierObstacles {
    /** A point barrier this near the end of its street is on the junction. */
    private static final int JUNCTION_TICKS = 5;

    private final Streets streets;
    private final Snapper snapper;
    private final Locating.Reach reach;
    private final Map<Integer, List<Obstacle>> obstacles = new HashMap<>();
    private final List<Message> warnings = new ArrayList<>();

    public BarrierObstacles(Network network, Weighting weighting, Problem problem) {

        streets = network.streets();
        snapper = new Snapper(new RequestWeighting(network, weighting, Map.of()));
        reach = problem.locating().pointBarriers();
        for (Barrier barrier : problem.barriers()) {
            place(barrier);
        }
    }

    /** By link. */
    public Map<Integer, List<Obstacle>> obstacles() {
        return obstacles;
    }

    public List<Message> warnings() {
        return warnings;
    }

    private void place(Barrier barrier) {
        if (barrier instanceof Barrier.BlockingPoint point) {
            for (LinkPosition spot : spots(barrier, point.point(), point.side(), point.bearing())) {
                int from = point.fullEdge() ? 0 : spot.offset();
                int to = point.fullEdge() ? streets.ticks(spot.link()) : spot.offset();
                add(spot.link(), new Obstacle.Closure(from, to));
            }
        } else if (barrier instanceof Barrier.CostlyPoint point) {
            double millis =
                    point.addedTime().toSeconds() * 1e3 + point.addedTime().toMillisPart();
            double ticks = point.addedMeters() / Streets.METERS_PER_TICK;
            for (LinkPosition spot : spots(barrier, point.point(), point.side(), point.bearing())) {
                add(spot.link(), new Obstacle.Surcharge(spot.offset(), millis, ticks));
            }
        } else if (barrier instanceof Barrier.BlockingShape shape) {
            for (LinkSegment part : partsIn(shape.shape())) {
                add(part.link(), new Obstacle.Closure(part.from(), part.to()));
            }
        } else if (barrier instanceof Barrier.ScaledArea area) {
            for (LinkSegment part : partsIn(area.area())) {
                add(
                        part.link(),
                        new Obstacle.Scaling(part.from(), part.to(), area.timeFactor(), area.distanceFactor()));
            }
        }
    }

    private void add(int link, Obstacle obstacle) {
        obstacles.computeIfAbsent(link, unused -> new ArrayList<>()).add(obstacle);
    }

    /** A barrier stays on its nearest street even if this vehicle may not use it: moved, it would close another. */
    private List<LinkPosition> spots(Barrier barrier, GeoPoint point, CurbApproach side, @Nullable Bearing bearing) {
        Snap snap = snapper.snap(point, bearing, reach.meters(), link -> true);
        if (snap == null) {
            String name = barrier.name().isEmpty()
                    ? "at " + point.longitude() + ", " + point.latitude()
                    : '"' + barrier.name() + '"';
            warnings.add(Message.warning("The point barrier " + name + " is near no street, so it has no effect."));
            return List.of();
        }
        LinkPosition spot = snap.spot();
        LinkPosition turned = spot.turned(streets);
        if (Math.min(spot.offset(), turned.offset()) <= JUNCTION_TICKS) {
            return endsAt(streets.start(spot.offset() < turned.offset() ? spot.link() : turned.link()));
        }
        boolean oneSided = side == CurbApproach.RIGHT || side == CurbApproach.LEFT;
        return oneSided && snap.sided() ? List.of(snap.having(side, streets)) : List.of(spot, turned);
    }

    /** Whoever crosses a junction comes in by one link, and so meets the barrier once. */
    private List<LinkPosition> endsAt(int junction) {
        return Arrays.stream(streets.exits(junction))
                .mapToObj(exit -> new LinkPosition(exit, 0).turned(streets))
                .toList();
    }

    /** The parts of links, in both directions, that a line or polygon meets. A crossing is a part of no length. */
    private List<LinkSegment> partsIn(Geometry given) {
        Geometry shape = given.isValid() ? given : GeometryFixer.fix(given);
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        List<LinkSegment> parts = new ArrayList<>();
        streets.within(shape.getEnvelopeInternal(), street -> {
            for (LinkSegment part : partsIn(prepared, street)) {
                int ticks = streets.ticks(part.link());
                parts.add(part);
                parts.add(new LinkSegment(Streets.reverse(part.link()), ticks - part.to(), ticks - part.from()));
            }
        });
        return parts;
    }

    private List<LinkSegment> partsIn(PreparedGeometry shape, int street) {
        int link = Streets.forward(street);
        LineString line = shape.getGeometry()
                .getFactory()
                .createLineString(Arrays.stream(streets.points(street))
                        .mapToObj(point -> PackedPoint.unpack(point).toCoordinate())
                        .toArray(Coordinate[]::new));
        if (!shape.intersects(line)) {
            return List.of();
        }
        if (line.getLength() == 0 || shape.containsProperly(line)) {
            return List.of(new LinkSegment(link, 0, streets.ticks(link)));
        }
        Geometry met = OverlayNGRobust.overlay(line, shape.getGeometry(), OverlayNG.INTERSECTION);
        LocationIndexedLine indexed = new LocationIndexedLine(line);
        LinkGeometry measured = streets.shape(link);
        List<LinkSegment> parts = new ArrayList<>();
        for (int i = 0; i < met.getNumGeometries() && !met.isEmpty(); i++) {
            var offsets = Arrays.stream(met.getGeometryN(i).getCoordinates())
                    .map(corner -> indexed.project(corner).toLowest(line))
                    .mapToInt((LinearLocation at) -> measured.offsetOf(at.getSegmentIndex(), at.getSegmentFraction()))
                    .summaryStatistics();
            parts.add(new LinkSegment(link, offsets.getMin(), offsets.getMax()));
        }
        return parts;
    }
}
